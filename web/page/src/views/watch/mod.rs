//! The run as it happens: a caption, the store, and the two sides as trees.

mod caption;
mod finale;
mod objects;
mod store;

use leptos::prelude::*;
use schunif_account::Exhibit;
use schunif_render::figure;

use self::caption::Caption;
use self::finale::Repeat;
use self::objects::Objects;
use self::store::Store;
use super::run_notes::{HiddenFailure, NoStore, Preparation};
use crate::components::{Afresh, Sides};
use crate::state::{Entrance, Player, Session};

#[component]
pub(super) fn Watch() -> impl IntoView {
    let (session, player) = (expect_context::<Session>(), expect_context::<Player>());
    let repeat = Memo::new(move |_| match &player.moment.get()?.beat().finale {
        Some(Exhibit::Repeat(matching, _)) => Some(matching.clone()),
        _ => None,
    });
    let is_cut = move || player.moment.get().is_none_or(|moment| moment.entrance == Entrance::Cut);
    let motion = move || format!("{}ms", player.motion_time().as_millis());
    view! {
        <Show when=move || player.moment.read().is_some() fallback=move || view! { <NoStore instance=session.instance /> }>
            <div class="watch" class:cut=is_cut style=("--motion", motion)>
                <Caption />
                <Show when=move || repeat.read().is_none()><div class="panels"><Store /> <Picture /></div></Show>
                <Afresh some=move || repeat.get() let:matching><Repeat matching /></Afresh>
            </div>
            <HiddenFailure />
            <Preparation />
            <Show when=move || { !session.is_plain.get() && session.instance.get() < session.stores() }>
                <Objects />
            </Show>
        </Show>
    }
}

/// The two sides as trees, or at the end of Play the clash or the cycle.
#[component]
fn Picture() -> impl IntoView {
    let player = expect_context::<Player>();
    let failure = Memo::new(move |_| match &player.moment.get()?.beat().finale {
        Some(Exhibit::Failure(chain)) => Some(figure::chain(chain)),
        _ => None,
    });
    let trees = Signal::derive(move || player.moment.get()?.beat().trees.clone());
    let is_cued =
        Signal::derive(move || player.moment.get().is_some_and(|it| it.entrance == Entrance::Cued));
    view! { <Sides trees is_cued failure /> }
}
