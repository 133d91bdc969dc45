//! Downloads of a whole list: its verdicts, its sheet and its solutions.

use leptos::prelude::*;
use schunif_account::{Format, Survey};
use schunif_protocol::Export;
use schunif_session::Machine;

use crate::components::Afresh;
use crate::state::Session;

const FORMATS: [(&str, Format); 3] =
    [("LaTeX", Format::Latex), ("Markdown", Format::Markdown), ("HTML", Format::Html)];
/// The label of each kind of sheet, whether it has the solutions, and its file in each format.
const SHEETS: [(&str, bool, [&str; 3]); 2] = [
    ("Sheet", false, ["sheet.tex", "sheet.md", "sheet.html"]),
    ("Solutions", true, ["solutions.tex", "solutions.md", "solutions.html"]),
];

/// `order` has a file of that name made.
#[component]
pub(super) fn ListFiles(order: Callback<(&'static str, Export)>) -> impl IntoView {
    let session = expect_context::<Session>();
    let table = move |label: &'static str, name, write: fn(&Survey, &str) -> String| {
        let save = move |_| {
            let file = session.peek(|it| it.survey().map(|survey| write(survey, it.text())));
            file.inspect(|file| session.host().save(name, file));
        };
        view! { <button type="button" on:click=save>{label}</button> }
    };
    let sheet = move |(kind, has_solutions, names): (&'static str, bool, [&'static str; 3])| {
        let button = move |((label, format), name)| {
            let export = move |_| order.run((name, Export::Sheet(format, has_solutions)));
            view! { <button type="button" on:click=export>{format!("{kind} as {label}")}</button> }
        };
        FORMATS.into_iter().zip(names).map(button).collect_view()
    };
    let (is_held_back, no_sheet) = (session.select(is_held_back), session.select(why_no_sheet));
    view! {
        <h3>"The whole list"</h3>
        <Show
            when=move || !is_held_back.get()
            fallback=|| view! { <p class="note">"It can be exported once each exercise has ended."</p> }
        >
            <Show when=move || no_sheet.read().is_none()><div class="files three">{SHEETS.map(sheet)}</div></Show>
            <Afresh some=move || no_sheet.get() let:why><p class="note">{why}</p></Afresh>
            <div class="files">
                {table("Verdicts as CSV", "verdicts.csv", |survey, _| survey.to_csv())}
                {table("Verdicts as LaTeX", "verdicts.tex", |survey, text| Format::Latex.write_survey(survey, text))}
            </div>
        </Show>
    }
}

fn is_held_back(machine: &Machine) -> bool {
    let [exercises, ended, _] = machine.score();
    ended < exercises
}

fn why_no_sheet(machine: &Machine) -> Option<String> {
    let survey = machine.survey()?;
    if survey.count() > Export::MAX_SHEET {
        return Some(format!("A sheet from this page has at most {} problems.", Export::MAX_SHEET));
    }
    let position = survey.standings.iter().position(|it| it.finding.is_err())?;
    Some(format!(
        "There is no sheet while \"{}\" has an error.",
        survey.group(position)?.title(position)
    ))
}
