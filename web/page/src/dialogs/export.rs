//! Downloads of the worked solution, the problem and its run.

use leptos::ev::MouseEvent;
use leptos::prelude::*;
use schunif_account::Format;
use schunif_protocol::{self as protocol, Exported};

use super::coq::CoqDownload;
use super::list_files::{SheetFiles, VerdictFiles};
use crate::browser::focus;
use crate::components::{Afresh, Words};
use crate::state::{Errand, Session};

const SOLUTIONS: [(&str, &str, Format); 4] = [
    ("Solution as LaTeX", "solution.tex", Format::Latex),
    ("Solution as Markdown", "solution.md", Format::Markdown),
    ("Solution as HTML", "solution.html", Format::Html),
    ("Solution as text", "solution.txt", Format::Text),
];

#[component]
pub(super) fn Export() -> impl IntoView {
    let session = expect_context::<Session>();
    let obstacle = move || match session.snapshot.read().is_some() && !session.has_errors() {
        true => session.is_held_back.get().then_some("you have done the exercise, or given up"),
        false => Some("the text can be read"),
    };
    view! {
        <Show when=move || session.is_list.get()><VerdictFiles /></Show>
        <Afresh some=move || Some((obstacle()?, session.is_list.get())) let((obstacle, is_list))>
            <p class="note">{format!("There is nothing to export{} until {obstacle}.", if is_list { " of this problem" } else { "" })}</p>
        </Afresh>
        <Show when=move || obstacle().is_none()><Downloads /> <CoqDownload /></Show>
    }
}

/// One file is made at a time.
#[component]
fn Downloads() -> impl IntoView {
    let session = expect_context::<Session>();
    let (ordered, is_sheet) = (StoredValue::new(""), StoredValue::new(false));
    let errand = Errand::<protocol::Export>::new(session, move |exported| {
        if let Exported::File { text, .. } = exported {
            session.host().save(ordered.get_value(), text);
        }
    });
    let order = move |name, export| {
        ordered.set_value(name);
        is_sheet.set_value(matches!(export, protocol::Export::Sheet(..)));
        errand.order(export);
    };
    let solution = move |(label, name, format): (&'static str, _, _)| {
        view! { <button type="button" on:click=move |_| order(name, protocol::Export::Solution(format))>{label}</button> }
    };
    let part = move |label: &'static str, name, export: fn(u64) -> protocol::Export| {
        view! { <button type="button" on:click=move |_| order(name, export(session.instance.get()))>{label}</button> }
    };
    let cut = move || match &*errand.answer.get()? {
        Exported::File { cut, .. } => cut.clone(),
        Exported::Progress { .. } => None,
    };
    view! {
        <Show when=move || session.is_list.get()>
            <SheetFiles order=Callback::new(move |(name, export)| order(name, export)) />
            <h3>"The problem on show"</h3>
        </Show>
        <div class="files">{SOLUTIONS.map(solution)}</div>
        <p class="note">"A worked solution to hand out. The LaTeX compiles as it is, with no package."</p>
        <div class="files">
            {part("Problem as LaTeX", "problem.tex", |_| protocol::Export::Problem)}
            {part("This instance as LaTeX", "instance.tex", protocol::Export::Instance)}
            {part("Whole run as LaTeX", "run.tex", protocol::Export::Run)}
            {part("Whole run as JSON", "run.json", protocol::Export::Json)}
        </div>
        <p class="note">{protocol::Export::CAP} " The arrow beside a figure saves it as SVG or PNG."</p>
        <Show when=move || errand.is_slow.get()><Progress errand is_sheet /></Show>
        <Afresh some=cut let:cut><p class="trouble" role="alert">{cut}</p></Afresh>
    }
}

#[component]
fn Progress(errand: Errand<protocol::Export>, is_sheet: StoredValue<bool>) -> impl IntoView {
    let session = expect_context::<Session>();
    let progress = move || match *errand.answer.get()? {
        Exported::Progress { instances, percent } => Some((instances, percent)),
        Exported::File { .. } => None,
    };
    let words = move || match progress() {
        Some((count, _)) if is_sheet.get_value() => format!("{count} solutions written…"),
        Some((instances, _)) => format!("{instances} instances written…"),
        None => format!("Waiting for the search and the run: {} stores so far…", session.stores()),
    };
    let stop = move |event: MouseEvent| {
        // This button is about to go.
        focus::move_to_enclosing(&event, "dialog");
        errand.cancel();
    };
    view! {
        <div class="actions">
            <progress aria-label="Export" max="100" value=move || progress().map(|(_, percent)| percent)></progress>
            <span class="note"><Words text=words /></span>
            <button type="button" on:click=stop>"Stop the export"</button>
        </div>
    }
}
