//! The state of one playground or embed. [`provide`] makes each part, and a component takes what it
//! needs from its context.

mod address;
mod lasting;
mod links;
mod motion;
mod player;
mod questions;
mod session;
mod shared;
mod spotlight;
mod student;

use leptos::prelude::provide_context;

pub(crate) use self::address::Address;
pub(crate) use self::lasting::lasting;
pub(crate) use self::player::{Entrance, Player};
pub(crate) use self::questions::Errand;
pub(crate) use self::session::Session;
pub(crate) use self::shared::shared;
pub(crate) use self::spotlight::Spotlight;
pub(crate) use self::student::Field;
use crate::browser::Host;

/// Puts a new [`Session`], [`Player`] and [`Spotlight`] into the context.
pub(crate) fn provide(host: Host) -> Session {
    let session = Session::new(host);
    provide_context(session);
    provide_context(Player::new(session));
    provide_context(Spotlight::new(session));
    session
}
