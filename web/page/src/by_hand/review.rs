//! A practice that is over: what it has shown, its steps, and the ways to hand it in.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_account::Practice;
use schunif_link::Permalink;
use schunif_protocol::{Export, Review};
use schunif_session::View;

use super::desk::Desk;
use crate::components::{Afresh, CopyLatex, Omitted, Prose, Telling};
use crate::state::Session;

#[component]
pub(super) fn Ending(review: Review) -> impl IntoView {
    let (session, desk) = (expect_context::<Session>(), expect_context::<Desk>());
    let Review { ending, help, steps } = review;
    let practice = untrack(|| desk.part(|it| Some(it.practice.clone())))?;
    let (class, opening) =
        if help.is_some() { ("told", "Finished.") } else { ("grade right", "Right.") };
    let omitted = practice.moves.len() + 1 - steps.len();
    let step = |(title, told)| view! { <li><Telling class="told" opening=title told /></li> };
    Some(view! {
        <Telling class opening told=ending />
        {help.map(|sentence| view! { <p class="note"><Prose sentence /></p> })}
        // Whoever opens a finished one has come to read it.
        <details class="record" open=!desk.has_acted.get_value() && session.exercise.read_untracked().is_none()>
            <summary>"All the steps"</summary>
            <ol>{steps.into_iter().map(step).collect_view()}</ol>
            <Omitted count=omitted />
        </details>
        <div class="actions hand-in">
            {session.host().home().map(|_| view! { <CopyLink practice=practice.clone() /> })}
            <CopyLatex export=Signal::stored(Export::Practice(practice)) />
        </div>
    })
}

/// The link opens the moves under Try, also from an exercise.
#[component]
fn CopyLink(practice: Practice) -> impl IntoView {
    let session = expect_context::<Session>();
    // Whether the clipboard took the link, and the link.
    let copied = RwSignal::new(None);
    let copy = move |_| {
        let Practice { task, instance, moves } = practice.clone();
        let Permalink { text, notation, .. } = session.permalink();
        let view = View::ByHand(task).name().into();
        let permalink = Permalink { text, instance, view, moves, notation, ..Permalink::default() };
        spawn_local(async move {
            let url = session.url(&session.pack(&permalink).await);
            copied.try_set(Some((session.host().copies(&url).await, url)));
        });
    };
    view! {
        <div class="copy-view note">
            <button type="button" class="link" on:click=copy>"Copy a link to these steps"</button>
            <span aria-live="polite">
                <Afresh some=move || copied.get() let((is_taken, url))>
                    {match is_taken {
                        true => view! { <span>"Copied."</span> }.into_any(),
                        false => view! { <a href=url target="_blank" rel="noopener">"The browser would not copy it. Here it is."</a> }.into_any(),
                    }}
                </Afresh>
            </span>
        </div>
    }
}
