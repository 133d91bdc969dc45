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

/// The verdicts, which need no problem to be free of errors.
#[component]
pub(super) fn VerdictFiles() -> impl IntoView {
    let session = expect_context::<Session>();
    let table = move |label: &'static str, name, write: fn(&Survey, &str) -> String| {
        let save = move |_| {
            let file = session.peek(|it| it.surveyed().map(|(text, survey)| write(survey, text)));
            file.inspect(|file| session.host().save(name, file));
        };
        view! { <button type="button" on:click=save>{label}</button> }
    };
    let no_sheet = session.select(why_no_sheet);
    view! {
        <h3>"The whole list"</h3>
        <Show
            when=move || !session.score.get().is_open()
            fallback=|| view! { <p class="note">"It can be exported once each exercise has ended."</p> }
        >
            <div class="files">
                {table("Verdicts as CSV", "verdicts.csv", |survey, _| survey.to_csv())}
                {table("Verdicts as LaTeX", "verdicts.tex", |survey, text| Format::Latex.write_survey(survey, text))}
            </div>
            <Afresh some=move || no_sheet.get() let:why><p class="note">{why}</p></Afresh>
        </Show>
    }
}

/// The sheet and its solutions. `order` has a file of that name made.
#[component]
pub(super) fn SheetFiles(order: Callback<(&'static str, Export)>) -> impl IntoView {
    let session = expect_context::<Session>();
    let sheet = move |(kind, has_solutions, names): (&'static str, bool, [&'static str; 3])| {
        let button = move |((label, format), name)| {
            let export = move |_| order.run((name, Export::Sheet(format, has_solutions)));
            view! { <button type="button" on:click=export>{format!("{kind} as {label}")}</button> }
        };
        FORMATS.into_iter().zip(names).map(button).collect_view()
    };
    let has_sheet = session.select(|it| !it.score().is_open() && why_no_sheet(it).is_none());
    view! { <Show when=move || has_sheet.get()><div class="files three">{SHEETS.map(sheet)}</div></Show> }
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
