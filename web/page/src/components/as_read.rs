//! The problem as it was read, with its class.

use leptos::prelude::*;
use schunif_account::Statement;

use super::formulas::Formulas;
use super::prose::Prose;
use super::topic::Topic;
use crate::state::Session;

#[component]
pub(crate) fn AsRead() -> impl IntoView {
    let session = expect_context::<Session>();
    let statement = session.select(|machine| Some(machine.snapshot()?.statement.clone()));
    let title = move || if session.has_errors() { "As last read" } else { "As read" };
    view! {
        <ShowLet some=statement let:statement>
            <div class="as-read" class:stale=move || session.is_stale()>
                <Topic title explanation=Statement::RULES>
                    <Formulas listing=statement.lines.clone() />
                    <p class="note"><Prose sentence=statement.kind() /></p>
                </Topic>
            </div>
        </ShowLet>
    }
}
