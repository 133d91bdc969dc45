//! The state of one playground or embed: signals that components read, and that the reader and the
//! worker write. [`provide`] makes each part, and a component takes what it needs from its context.

mod address;
mod asker;
mod links;
mod menu;
mod player;
mod session;
mod spotlight;
mod tasks;
mod view;

use leptos::prelude::provide_context;

pub(crate) use self::address::Address;
pub(crate) use self::menu::Menu;
pub(crate) use self::player::{Entrance, Player};
pub(crate) use self::session::{MAX_NUMBER, Session};
pub(crate) use self::spotlight::Spotlight;
pub(crate) use self::view::{Section, View};
use crate::browser::Host;

/// Puts a new [`Session`], [`Menu`], [`Player`] and [`Spotlight`] into the context.
pub(crate) fn provide(host: Host) -> Session {
    let session = Session::new(host);
    session.start_tasks();
    let menu = Menu::new(session);
    provide_context(session);
    provide_context(menu);
    provide_context(Player::new(session, menu));
    provide_context(Spotlight::new(session));
    session
}
