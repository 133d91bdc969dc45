//! The problem as it was read, with its class.

use leptos::prelude::*;
use schunif_account::Statement;

use super::afresh::Afresh;
use super::formulas::Formulas;
use super::prose::Prose;
use super::topic::Topic;
use crate::state::Session;

#[component]
pub(crate) fn AsRead() -> impl IntoView {
    let session = expect_context::<Session>();
    let statement = session.select(|machine| Some(machine.snapshot()?.statement.clone()));
    let title = move || if session.has_errors() { "As last read" } else { "As read" };
    let lines = Memo::new(move |_| statement.get().map(|it| it.lines).unwrap_or_default());
    view! {
        <Show when=move || statement.read().is_some()>
            <div class="as-read" class:stale=move || session.is_stale()>
                <Topic title explanation=Statement::RULES>
                    <Formulas listing=lines />
                    <Afresh some=move || statement.read().as_ref().map(Statement::kind) let:sentence>
                        <p class="note"><Prose sentence /></p>
                    </Afresh>
                </Topic>
            </div>
        </Show>
    }
}
