//! Try: the board, and the instance at which it begins.

use leptos::prelude::*;
use schunif_session::Move;

use crate::by_hand::ByHand;
use crate::components::NumberField;
use crate::state::Session;

#[component]
pub(super) fn Try() -> impl IntoView {
    let session = expect_context::<Session>();
    let jump = move |instance| session.go(Move::Jump(instance));
    view! {
        <Show when=move || !session.is_plain.get()>
            <div class="dials"><NumberField label="Instance" value=session.instance on_input=jump /></div>
        </Show>
        <ByHand />
    }
}
