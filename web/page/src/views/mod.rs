//! The views of a result, of which one is on show at a time.

mod chapters;
mod mu;
mod picture;
mod rules;
mod run_notes;
mod try_it;
mod watch;

use leptos::prelude::*;
use schunif_session::{Machine, View};

use self::chapters::Chapters;
use self::mu::Mu;
use self::picture::Picture;
use self::rules::Rules;
use self::try_it::Try;
use self::watch::Watch;
use crate::state::Session;

/// The view that is on show.
#[component]
pub(crate) fn ShownView() -> impl IntoView {
    let session = expect_context::<Session>();
    let subjects = session.select(Machine::subjects);
    move || match session.view.get() {
        View::Run => view! { <Watch /> }.into_any(),
        View::Rules => view! { <Rules /> }.into_any(),
        View::Picture => view! { <Picture /> }.into_any(),
        View::ByHand(_) => view! { <Try /> }.into_any(),
        View::Mu => view! { <Mu subjects /> }.into_any(),
        View::Proof | View::Failure | View::Primitive | View::Unifier | View::Unfolded => {
            view! { <Chapters subjects /> }.into_any()
        }
    }
}
