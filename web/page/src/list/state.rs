//! How far the verdicts or the student have come, and what the signs mean.

use leptos::prelude::*;
use schunif_account::Survey;
use schunif_session::{Event, Machine, Score};

use crate::components::{Afresh, Words};
use crate::state::{Session, lasting};

#[component]
pub(super) fn State() -> impl IntoView {
    let session = expect_context::<Session>();
    let score = session.score;
    let tried =
        session.select(|it| it.survey().map_or((0, 0), |it| (it.standings.len(), it.count())));
    let is_stopped = session.select(Machine::is_survey_stopped);
    let is_unfinished = session.select(|it| it.survey().is_some_and(|it| !it.is_complete()));
    let is_slow = lasting(is_unfinished);
    let words = move || {
        let (Score { exercises, ended, solved }, (tried, count)) = (score.get(), tried.get());
        match exercises {
            0 if is_slow.get() => format!("{tried} of {count} tried"),
            0 => format!("{count} problem{}", if count == 1 { "" } else { "s" }),
            _ if ended == solved => format!("{solved} of {exercises} solved"),
            _ => format!("{solved} of {exercises} solved, {} given up", ended - solved),
        }
    };
    view! {
        <span class="note" aria-busy=move || (is_unfinished.get() && !is_stopped.get()).to_string()><Words text=words /></span>
        <Show when=move || { score.get().exercises > 0 }>
            <progress aria-label="Exercises done" max=move || score.get().exercises value=move || score.get().ended></progress>
        </Show>
        <Show when=move || is_slow.get()>
            <button type="button" on:click=move |_| session.send(Event::StoppedSurvey(!is_stopped.get()))>
                <Words text=move || if is_stopped.get() { "Go on with the table" } else { "Stop the table" } />
            </button>
        </Show>
    }
}

/// What the signs of a table mean, and how little the table proves.
#[component]
pub(super) fn Key() -> impl IntoView {
    let key = expect_context::<Session>().select(|machine| {
        let survey = machine.survey().filter(|it| it.has_parameters())?;
        Some(if machine.score().exercises == survey.count() { Vec::new() } else { survey.key() })
    });
    let entry = |(sign, meaning)| view! { <span><b translate="no">{sign}</b> " " {meaning}</span> };
    view! {
        <Afresh some=move || key.get() let:key>
            <p class="note signs">{key.into_iter().map(entry).collect_view()}</p>
            <p class="note">{Survey::LIMIT}</p>
        </Afresh>
    }
}
