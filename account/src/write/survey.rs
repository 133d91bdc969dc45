//! The verdicts of a list as elements: a grid for each problem with parameters, and a table of the rest.

use std::collections::BTreeSet;

use schunif::{Group, Parameter};

use super::layout::{Cells, Element, Line, Span, message};
use crate::survey::{Standing, Survey};

/// The most values that run across a page. A wider grid goes on in another table.
const COLUMNS: usize = 10;
/// The shares of the width, for the title of a row and for each value.
const SHARES: [u8; 2] = [18, 8];
/// The most errors and warnings that are told.
const MAX_REMARKS: usize = 20;

pub(super) fn elements(survey: &Survey, text: &str) -> Vec<Element> {
    let mut elements = Vec::new();
    let are_bare =
        |one: &Group, next: &Group| one.parameters.is_empty() && next.parameters.is_empty();
    for groups in survey.groups.chunk_by(are_bare) {
        let Some(across) = groups[0].parameters.last() else {
            elements.push(table(survey, groups));
            continue;
        };
        elements
            .extend((survey.groups.len() > 1).then(|| Element::Heading(groups[0].label.clone())));
        elements.push(Element::Typed(text[groups[0].span.clone()].trim().into()));
        let firsts = (0..across.count()).step_by(COLUMNS);
        elements.extend(firsts.map(|first| grid(survey, &groups[0], across, first)));
    }
    if survey.has_parameters() {
        let key = Vec::from_iter(survey.key().iter().map(|(sign, it)| format!("{sign}: {it}.")));
        elements.extend([&key.join(" "), Survey::LIMIT].map(|it| Element::Paragraph(words(it))));
    }
    let remarks = survey.standings.iter().flat_map(|it| {
        let error = it.finding.as_ref().err().map(|error| ("Error:", error));
        error.into_iter().chain(it.warnings.iter().map(|warning| ("Warning:", warning)))
    });
    let remarks = BTreeSet::from_iter(remarks).into_iter().take(MAX_REMARKS);
    elements
        .extend(remarks.map(|(kind, it)| Element::Paragraph(message(&format!("{kind} {it}.")))));
    elements
}

fn words(words: impl Into<String>) -> Line {
    vec![Span::Words(words.into())]
}

fn row(cells: impl IntoIterator<Item = String>) -> Cells {
    cells.into_iter().map(|it| vec![words(it)]).collect()
}

fn table(survey: &Survey, groups: &[Group]) -> Element {
    let verdict = |it: &Group| survey.standings.get(it.positions.start).map(Standing::to_string);
    let rows =
        groups.iter().map(|it| row([it.label.clone(), verdict(it).unwrap_or("Not tried".into())]));
    Element::Table(vec![("Problem".into(), 60), ("Verdict".into(), 40)], rows.collect())
}

/// The columns of the grid of `group` from the `first` on, as many as fit.
fn grid(survey: &Survey, group: &Group, across: &Parameter, first: usize) -> Element {
    let values = across.values.clone().skip(first).take(COLUMNS);
    let corner = (format!("{} =", across.name), SHARES[0]);
    let columns = [corner].into_iter().chain(values.map(|it| (it.to_string(), SHARES[1])));
    let sign = |at| survey.standings.get(at).map_or(Standing::UNTRIED.into(), Standing::sign);
    let rows = Survey::rows(group).map(|positions| {
        let title = Survey::row_title(group, positions.start);
        row([title].into_iter().chain(positions.skip(first).take(COLUMNS).map(sign)))
    });
    Element::Table(columns.collect(), rows.collect())
}
