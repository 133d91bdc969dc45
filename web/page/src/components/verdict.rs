//! The verdict, its reason, and the one way to go on from it.

use leptos::prelude::*;
use schunif_account::{Finding, Summary};
use schunif_protocol::Phase;
use schunif_session::{Event, Freshness, Move, Section, Status, View};

use super::afresh::{Afresh, Words};
use super::prose::{Prose, Verbatim};
use crate::state::Session;

/// The most warnings that stand beside the verdict. The editor lists them all.
const MAX_WARNINGS: usize = 3;
const CRASH: &str = "The solver stopped on an internal error, and your text is kept.";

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
    let finding = move || session.status.read().finding();
    view! {
        <div
            class="verdict"
            class:good=move || finding() == Some(Finding::Unifiable)
            class:bad=move || matches!(finding(), Some(Finding::FailsAt(_)))
            class:stale=move || session.is_stale()
            aria-busy=move || (session.freshness.get() == Freshness::Behind).to_string()
        >
            <div role="status">
                <Afresh some=move || session.title.get() let:title><p class="about">{title}</p></Afresh>
                <Afresh some=move || Some(session.status.get()) children=headline />
                <Caveats />
            </div>
            <div class="actions"><NextAction stands_alone /> <Progress /></div>
        </div>
    }
}

fn headline(status: Status) -> AnyView {
    let (word, reason) = match status {
        Status::Waiting => return ().into_any(),
        Status::Told(summary) => return view! { <Told summary /> }.into_any(),
        Status::Crashed(message) => ("No answer", format!("{CRASH} {message}")),
        Status::Unreadable => ("No answer yet", "The text cannot be read as it stands.".into()),
        Status::Searching => {
            ("Searching…", "Looking for a proof, and for an instance that fails.".into())
        }
    };
    view! {
        <p class="headline"><span class="word">{word}</span></p>
        <p class="reason"><Prose sentence=reason /></p>
    }
    .into_any()
}

#[component]
fn Told(summary: Summary) -> impl IntoView {
    let Summary { finding, disagreement, reason, second_reason } = summary;
    let session = expect_context::<Session>();
    let reasons = move || {
        view! {
            {disagreement.clone().map(|sentence| view! { <p class="disagreement"><Prose sentence /></p> })}
            <p class="reason"><Prose sentence=reason.clone() /></p>
            {second_reason.clone().map(|sentence| view! { <p class="second-reason"><Prose sentence /></p> })}
        }
    };
    view! {
        <p class="headline">
            <span class="word">{finding.to_string()}</span>
            <Show when=move || finding.is_decided() && !session.is_stale()>
                <span class="checked" title=Finding::CHECKED>" ✓ checked"</span>
            </Show>
        </p>
        <Show when=move || is_kept_back(session) fallback=reasons>
            <p class="note">"The reason is left for you to find, while Try is open."</p>
        </Show>
    }
}

/// Whether the reason for the verdict is what the reader is trying to find.
fn is_kept_back(session: Session) -> bool {
    let is_decided = session.status.read().finding().is_some_and(Finding::is_decided);
    is_decided && session.view.get().section() == Section::Try
}

/// What the verdict is about, where that could be another problem than the writer meant.
#[component]
pub(crate) fn Caveats() -> impl IntoView {
    let session = expect_context::<Session>();
    let caveats = Memo::new(move |_| {
        let snapshot = session.snapshot.get().filter(|_| !session.has_errors());
        snapshot.map(|snapshot| snapshot.caveats.clone()).unwrap_or_default()
    });
    let warnings = move || caveats.get().warnings.into_iter().take(MAX_WARNINGS).enumerate();
    view! {
        <Show when=move || session.has_errors() && session.snapshot.read().is_some()>
            <p class="warning-of-age">"Stale: this is for the last text that could be read."</p>
        </Show>
        <For each=move || caveats.get().reading key=Clone::clone let(text)>
            <p class="reading"><Verbatim text /></p>
        </For>
        <For each=warnings key=Clone::clone let((_, text))>
            <p class="warning"><Verbatim text /></p>
        </For>
    }
}

#[component]
fn Progress() -> impl IntoView {
    let progress = expect_context::<Session>().select(|machine| {
        let snapshot = machine.snapshot().filter(|_| machine.is_searching())?;
        match (snapshot.summary.finding, snapshot.phase) {
            (Finding::CheckedTo(instance), Phase::Searching(percent)) => Some((instance, percent)),
            _ => None,
        }
    });
    view! {
        <Show when=move || progress.read().is_some()>
            <progress aria-label="Budget spent" max="100" value=move || progress.get().map(|(_, percent)| percent)></progress>
            <span class="note"><Words text=move || format!("checked to instance {}", progress.get().unwrap_or_default().0) /></span>
        </Show>
    }
}

#[component]
fn NextAction(stands_alone: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    let action = Memo::new(move |_| {
        let status = session.status.get();
        let action = match (status.finding(), session.is_plain.get()) {
            (None, _) => return (status == Status::Searching).then_some(Action::Stop),
            (Some(Finding::Unifiable), true) => Action::Open(Section::Solution),
            (Some(Finding::Unifiable), false) | (Some(Finding::FailsAt(_)), true) => {
                Action::Open(Section::Why)
            }
            (Some(Finding::FailsAt(instance)), false) => Action::JumpTo(instance),
            (Some(Finding::CheckedTo(_)), _) => return Some(Action::SearchFurther),
        };
        (!stands_alone && !is_kept_back(session)).then_some(action)
    });
    let act = move |_| match action.get() {
        Some(Action::Stop) => session.send(Event::Stopped),
        Some(Action::SearchFurther) => session.send(Event::SearchedFurther),
        Some(Action::JumpTo(instance)) => {
            session.go(Move::Instance(instance));
            session.reveal(View::Failure);
        }
        Some(Action::Open(section)) => {
            session.go(Move::Compare(None));
            session.open(section);
            session.revealed.notify();
        }
        None => {}
    };
    view! {
        <Show when=move || action.read().is_some()>
            <button type="button" on:click=act><Words text=move || action.get().map(Action::label).unwrap_or_default() /></button>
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
