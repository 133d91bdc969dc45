//! One problem on someone else's page. It never touches the address or the storage.

use leptos::prelude::*;
use schunif_link::{Exercise, Part, Permalink, Progress};
use schunif_session::Event;

use crate::browser::Host;
use crate::components::{AsRead, Editor, Verdict};
use crate::exercise::CurrentExercise;
use crate::list::Problems;
use crate::stage::{Stage, handle_key};
use crate::state::{self, Player};

/// Opens `permalink`, and keeps that up to date with what the reader does.
#[component]
pub(crate) fn Embed(
    host: Host,
    permalink: ArcRwSignal<Permalink>,
    readonly: bool,
    /// How far a student has come with its exercise.
    progress: Option<Progress>,
) -> impl IntoView {
    let session = state::provide(host);
    let player = expect_context::<Player>();
    let parts = permalink.read_untracked().show;
    // Beside an editor the verdict has its room. Otherwise it would push the exercise away as it ends.
    let follows_exercise =
        !parts.has(Part::Editor) && permalink.read_untracked().exercise.is_some();
    session.send(Event::Opened(permalink.get_untracked()));
    progress.into_iter().for_each(|progress| session.send(Event::Resumed(progress)));
    Effect::new(move || permalink.set(session.permalink()));
    let progress = session.select(|machine| machine.exercise().map(|_| machine.progress()));
    Effect::new(move |_| progress.get().map(|progress| session.host().keep(&progress.to_string())));

    let fragment = session.fragment(Signal::derive(move || session.permalink()));
    let url = move || fragment.read().as_deref().map(|fragment| session.url(fragment));
    // Errors stand under the editor. So a text that has some brings the editor, which then stays.
    let has_editor =
        Memo::new(move |had| had == Some(&true) || parts.has(Part::Editor) || session.has_errors());
    let has_verdict = move || parts.has(Part::Verdict) && !session.is_held_back.get();
    // The other exercises show what they ask about themselves.
    let has_formulas = move || {
        !has_editor.get()
            && !session.is_list.get()
            && session.exercise.get() == Some(Exercise::Verdict)
    };
    let has_stage =
        [Part::Timeline, Part::Tabs, Part::View].into_iter().any(|part| parts.has(part));
    let stands_alone = !(parts.has(Part::Tabs) && parts.has(Part::View));
    let is_figure = move || stands_alone && !has_editor.get() && !parts.has(Part::Verdict);
    let has_playground = session.host().home().is_some();
    view! {
        <div
            class="embed"
            class:whole=!stands_alone
            on:keydown=move |event| untrack(|| handle_key(session, player, &event))
        >
            <div class="problem" inert=player.is_presenting>
                <Show when=move || has_editor.get()><div><Editor readonly /></div></Show>
                <Show when=has_formulas><AsRead /></Show>
                <Show when=move || has_verdict() && !follows_exercise><Verdict stands_alone /></Show>
            </div>
            <div class="result">
                <h2 class="unseen">"Result"</h2>
                <div class="whole-list" inert=player.is_presenting><Problems has_verdicts=parts.has(Part::Verdict) /></div>
                <CurrentExercise />
                <Show when=move || has_verdict() && follows_exercise><Verdict stands_alone /></Show>
                <Show when=move || has_stage && !session.is_held_back.get()><Stage parts /></Show>
            </div>
            <Show when=move || has_playground && !is_figure()>
                <p class="note away"><a href=url target="_blank" rel="noopener">"Open in the schunif playground"</a></p>
            </Show>
        </div>
    }
}
