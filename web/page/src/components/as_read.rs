//! The problem as it was read, with its class.

use leptos::context::Provider;
use leptos::prelude::*;
use schunif_account::Statement;

use super::afresh::Afresh;
use super::formulas::Formulas;
use super::prose::Prose;
use super::switch::Switches;
use super::topic::Topic;
use crate::state::Session;

#[component]
pub(crate) fn AsRead() -> impl IntoView {
    let session = expect_context::<Session>();
    let statement = session.select(|machine| Some(machine.snapshot()?.statement.clone()));
    let title = move || if session.has_errors() { "As last read" } else { "As read" };
    let lines = Memo::new(move |_| statement.get().map(|it| it.lines).unwrap_or_default());
    let switches = Switches::new(session);
    view! {
        <Show when=move || statement.read().is_some()>
            <div class="as-read" class:stale=move || session.is_stale()>
                <Topic title explanation=Statement::RULES>
                    <Provider value=switches><Formulas listing=lines /></Provider>
                    <Afresh some=move || statement.read().as_ref().map(Statement::kind) let:sentence>
                        <p class="note"><Prose sentence /></p>
                    </Afresh>
                    <Show when=move || !switches.is_empty()>
                        <p class="note">"Click a name to switch it between variable and constant."</p>
                    </Show>
                </Topic>
            </div>
        </Show>
    }
}
