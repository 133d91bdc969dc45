//! The views of a result, of which one is on show at a time.

mod failure;
mod mu;
mod picture;
mod primitive;
mod proof;
mod rules;
mod run_notes;
mod unfolded;
mod unifier;
mod watch;

use leptos::prelude::*;
use schunif_session::View;

use self::failure::Failure;
use self::mu::Mu;
use self::picture::Picture;
use self::primitive::Primitive;
use self::proof::Proof;
use self::rules::Rules;
use self::unfolded::Unfolded;
use self::unifier::Unifier;
use self::watch::Watch;
use crate::state::Session;

/// The view that is on show.
#[component]
pub(crate) fn ShownView() -> impl IntoView {
    let session = expect_context::<Session>();
    move || match session.view.get() {
        View::Run => view! { <Watch /> }.into_any(),
        View::Rules => view! { <Rules /> }.into_any(),
        View::Picture => view! { <Picture /> }.into_any(),
        View::Mu => view! { <Mu /> }.into_any(),
        View::Proof => view! { <Proof /> }.into_any(),
        View::Failure => view! { <Failure /> }.into_any(),
        View::Primitive => view! { <Primitive /> }.into_any(),
        View::Unifier => view! { <Unifier /> }.into_any(),
        View::Unfolded => view! { <Unfolded /> }.into_any(),
    }
}
