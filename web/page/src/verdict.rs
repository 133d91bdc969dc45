//! The verdict, what the paper's procedure makes of it, and the ways to go on from it.

use leptos::prelude::*;
use schunif::syntax::Diagnostic;

use crate::model::Model;
use crate::solver::{Finding, Query};
use crate::text::html;
use crate::views::Tab;
use crate::views::mu::paper_pair;
use crate::widgets::{all, block, button, live, markup, nothing, say};

const MAX_WARNINGS: usize = 3;

pub(crate) fn verdict(model: Model) -> AnyView {
    let tone = move || match model.finding().filter(|_| !model.is_searching()) {
        Some(Finding::Unifiable) => "verdict good",
        Some(Finding::FailsAt(_)) => "verdict bad",
        _ => "verdict",
    };
    // A memo, so that a screen reader hears the status once and not at every slice of the search.
    let status = Memo::new(move |_| status(model));
    let words = move || {
        let (word, sentence) = status.get()?;
        let stale = "Stale: this is for the last text that could be read.";
        let stale = if model.is_stale() && model.source.read().is_some() {
            say("stale", stale)
        } else {
            nothing()
        };
        Some(all([say("word", &word), say("why", &sentence), stale]))
    };
    let both_ended =
        move || model.finding().is_some() && !model.is_searching() && model.outcome().is_some();
    let dissent = model.follow::<String>(move || both_ended().then_some(Query::Dissent));
    view! {
        <div class=tone>
            <div role="status">{live(words)}{live(move || as_read(model))}</div>
            {block("actions", [progress(model), live(move || action(model))])}
            {live(move || Some(say("dissent", &dissent.get()?)))}
        </div>
    }
    .into_any()
}

/// Which names are variables, and the first warnings. The editor lists them all.
fn as_read(model: Model) -> Option<AnyView> {
    let marks = model.marks.get().filter(|marks| !marks.are_errors)?;
    let names = marks.names.iter().map(|names| markup("reading", html::verbatim(names)));
    let warnings = marks.list.value.iter().take(MAX_WARNINGS);
    let warn =
        |it: &Diagnostic| markup("warning", html::verbatim(&format!("Warning: {}.", it.message)));
    Some(all(names.chain(warnings.map(warn))))
}

/// A word and a sentence.
fn status(model: Model) -> Option<(String, String)> {
    if let Some(message) = model.crash.get() {
        let sentence = format!(
            "The solver stopped on an internal error, and your text is kept. {}",
            message.replace('`', "'")
        );
        return Some(("No answer".into(), sentence));
    }
    if model.source.read().is_none() {
        return model
            .is_stale()
            .then(|| ("No answer yet".into(), "The text cannot be read as it stands.".into()));
    }
    if model.is_searching() {
        return Some((
            "Searching…".into(),
            "Looking for a proof and for a failing instance.".into(),
        ));
    }
    let Some(searched) = model.searched.get() else {
        return Some(("Undecided".into(), "The search was stopped before it began.".into()));
    };
    let stopped = if searched.percent.is_some() { "Stopped. " } else { "" };
    Some((searched.word.clone(), format!("{stopped}{}", searched.summary)))
}

fn progress(model: Model) -> AnyView {
    live(move || {
        let searched = model.searched.get().filter(|_| model.is_searching())?;
        let Finding::CheckedTo(checked_to) = searched.finding else { return None };
        let percent = searched.percent?.to_string();
        let bar = view! { <progress aria-label="Budget spent" max="100" value=percent></progress> };
        Some(all([say("note", &format!("checked to instance {checked_to}")), bar.into_any()]))
    })
}

/// At most one button, so that it keeps the focus as its meaning changes.
fn action(model: Model) -> Option<AnyView> {
    if model.is_searching() {
        return Some(button("Stop", move || model.stopped.set(true)));
    }
    model.source.read().as_ref().filter(|_| model.crash.read().is_none())?;
    match model.finding() {
        Some(Finding::Unifiable) => {
            let repeats = model.searched.get()?.proof.as_ref()?.value.repeat.is_some();
            repeats.then(|| {
                button("Show μ", move || {
                    model.compare.set(None);
                    model.reveal(if untrack(|| paper_pair(model)).is_some() {
                        Tab::Mu
                    } else {
                        Tab::Proof
                    });
                })
            })
        }
        Some(Finding::FailsAt(instance)) => {
            Some(button(format!("Jump to instance {instance}"), move || {
                model.instance.set(instance);
                model.reveal(Tab::Failure);
            }))
        }
        _ => Some(button("Search further", move || model.search_further())),
    }
}
