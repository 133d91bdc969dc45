//! The verdict, its reason, and the one way to go on from it.

use leptos::prelude::*;
use schunif::Sentence;
use schunif_protocol::Finding;

use super::prose::{Prose, Verbatim};
use crate::state::{Menu, Section, Session, View};

/// The most warnings that stand beside the verdict. The editor lists them all.
const MAX_WARNINGS: usize = 3;

/// What is said of the problem.
#[derive(Clone, PartialEq)]
struct Status {
    word: &'static str,
    /// How the paper's procedure differs, if it does.
    disagreement: Option<Sentence>,
    reason: Sentence,
}

/// What the one button does. There is only one, so that it keeps the focus as its meaning changes.
#[derive(Clone, Copy, PartialEq)]
enum Action {
    Stop,
    SearchFurther,
    JumpTo(u64),
    Open(Section),
}

#[component]
pub(crate) fn Verdict(
    /// Whether there are no tabs to which its button could lead.
    #[prop(optional)]
    stands_alone: bool,
) -> impl IntoView {
    let session = expect_context::<Session>();
    // A memo, so that a screen reader hears the status once and not at every slice of the search.
    let status = Memo::new(move |_| status(session));
    let is_good = move || session.finding() == Some(Finding::Unifiable);
    let is_bad = move || session.failing_instance().is_some();
    view! {
        <div
            class="verdict"
            class:good=is_good
            class:bad=is_bad
            class:stale=move || session.is_stale()
            aria-busy=move || session.is_behind().to_string()
        >
            <div role="status">
                <ShowLet some=status let:status>
                    <p class="headline">
                        <span class="word">{status.word}</span>
                        <Show when=move || is_good() || is_bad()>
                            <span class="checked" title="A separate checker has accepted the proof.">" ✓ checked"</span>
                        </Show>
                    </p>
                    {status.disagreement.map(|sentence| view! { <p class="disagreement"><Prose sentence /></p> })}
                    <p class="reason"><Prose sentence=status.reason /></p>
                </ShowLet>
                <Caveats />
            </div>
            <div class="actions"><NextAction stands_alone /> <Progress /></div>
        </div>
    }
}

fn status(session: Session) -> Option<Status> {
    let say = |word, reason: Sentence| Some(Status { word, disagreement: None, reason });
    if let Some(message) = session.asker.crash.get() {
        let reason = "The solver stopped on an internal error, and your text is kept.";
        return say("No answer", format!("{reason} {message}").into());
    }
    if session.as_read().is_none() {
        return say("No answer yet", "The text cannot be read as it stands.".into())
            .filter(|_| session.is_stale());
    }
    if session.is_searching() {
        return say("Searching…", "Looking for a proof, and for an instance that fails.".into());
    }
    let Some(searched) = session.searched.get() else {
        return say("Undecided", "The search was stopped before it began.".into());
    };
    let word = match searched.finding {
        Finding::Unifiable => "Unifiable",
        Finding::FailsAt(_) => "Not unifiable",
        Finding::CheckedTo(_) => "Undecided",
    };
    match session.story.get() {
        _ if searched.percent.is_some() => {
            say(word, Sentence::from("Stopped. ").then(searched.summary.clone()))
        }
        Some(story) => Some(Status {
            word,
            disagreement: story.disagreement.clone(),
            reason: story.reason.clone(),
        }),
        // The reason may be the paper's μ, so it waits for the run.
        None if searched.finding == Finding::Unifiable || session.is_plain() => {
            say(word, Sentence::default())
        }
        None => say(word, searched.summary.clone()),
    }
}

/// What the verdict is about, where that could be another problem than the writer meant.
#[component]
pub(crate) fn Caveats() -> impl IntoView {
    let session = expect_context::<Session>();
    let reading = Memo::new(move |_| session.last_parsed()?.problem.as_ref()?.convention.clone());
    let warnings = move || {
        let parsed = session.last_parsed().filter(|parsed| parsed.problem.is_some());
        let warnings = parsed.iter().flat_map(|parsed| &parsed.notices).take(MAX_WARNINGS);
        warnings
            .map(|warning| format!("Warning: {}.", warning.fault))
            .enumerate()
            .collect::<Vec<_>>()
    };
    view! {
        <Show when=move || session.is_stale() && session.as_read().is_some()>
            <p class="warning-of-age">"Stale: this is for the last text that could be read."</p>
        </Show>
        <ShowLet some=reading let:text>
            <p class="reading"><Verbatim text /></p>
        </ShowLet>
        <For each=warnings key=Clone::clone let((_, text))>
            <p class="warning"><Verbatim text /></p>
        </For>
    }
}

#[component]
fn Progress() -> impl IntoView {
    let session = expect_context::<Session>();
    let progress = move || {
        let searched = session.searched.get().filter(|_| session.is_searching())?;
        let Finding::CheckedTo(instance) = searched.finding else { return None };
        Some((instance, searched.percent?))
    };
    view! {
        <ShowLet some=progress let((instance, percent))>
            <progress aria-label="Budget spent" max="100" value=percent></progress>
            <span class="note">"checked to instance " {instance}</span>
        </ShowLet>
    }
}

#[component]
fn NextAction(stands_alone: bool) -> impl IntoView {
    let (session, menu) = (expect_context::<Session>(), expect_context::<Menu>());
    let action = Memo::new(move |_| {
        session.as_read().filter(|_| session.asker.crash.read().is_none())?;
        let action = match (session.finding(), session.is_plain()) {
            _ if session.is_searching() => Action::Stop,
            (Some(Finding::Unifiable), true) => Action::Open(Section::Solution),
            (Some(Finding::Unifiable), false) | (Some(Finding::FailsAt(_)), true) => {
                Action::Open(Section::Why)
            }
            (Some(Finding::FailsAt(instance)), false) => Action::JumpTo(instance),
            _ => Action::SearchFurther,
        };
        let leads_away = matches!(action, Action::Open(_) | Action::JumpTo(_));
        (!(leads_away && stands_alone)).then_some(action)
    });
    let act = move |_| match action.get() {
        Some(Action::Stop) => session.is_stopped.set(true),
        Some(Action::SearchFurther) => session.search_further(),
        Some(Action::JumpTo(instance)) => {
            session.instance.set(instance);
            menu.reveal(View::Failure);
        }
        Some(Action::Open(section)) => {
            session.compare.set(None);
            menu.open(section);
            menu.revealed.notify();
        }
        None => {}
    };
    view! {
        <Show when=move || action.read().is_some()>
            <button type="button" on:click=act>{move || action.get().map(Action::label)}</button>
        </Show>
    }
}

impl Action {
    fn label(self) -> String {
        match self {
            Self::Stop => "Stop".into(),
            Self::SearchFurther => "Search further".into(),
            Self::JumpTo(instance) => format!("Jump to instance {instance}"),
            Self::Open(Section::Solution) => "See the unifier".into(),
            Self::Open(_) => "See why".into(),
        }
    }
}
