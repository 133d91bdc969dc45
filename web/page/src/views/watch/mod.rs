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
use crate::components::{Afresh, Drawing, Topic};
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
                <Show when=move || repeat.read().is_none()><div class="panels"><Store /> <Sides /></div></Show>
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
fn Sides() -> impl IntoView {
    let player = expect_context::<Player>();
    let failure = Memo::new(move |_| match &player.moment.get()?.beat().finale {
        Some(Exhibit::Failure(chain)) => Some(figure::chain(chain)),
        _ => None,
    });
    // During a cue nothing has happened yet, so the trees of the beat before stay.
    let trees = Memo::new(move |before: Option<&Option<_>>| match (player.moment.get()?, before) {
        (moment, Some(before)) if moment.entrance == Entrance::Cued => before.clone(),
        (moment, _) => moment.beat().trees.clone(),
    });
    let figure = Memo::new(move |_| failure.get().or_else(|| trees.get()).unwrap_or_default());
    let title = move || failure.get().map_or("The two sides".into(), |figure| figure.title);
    view! {
        <div class="sides card">
            <Topic
                title
                explanation="The two sides of each equation, as trees. A variable steps aside for its value, so \
                    what is solved is the same on both sides. In a large tree that part is folded, and the picture \
                    follows what is left to solve."
            >
                <Show when=move || failure.read().is_none() fallback=move || view! { <Drawing name="failure" figure /> }>
                    <Show when=move || trees.read().is_some() fallback=|| view! { <p class="empty">"They are too large to draw."</p> }>
                        <Drawing name="trees" figure />
                    </Show>
                </Show>
            </Topic>
        </div>
    }
}
