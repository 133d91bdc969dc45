//! A sheet as elements.

use super::layout::{Element, line, message, of_blocks};
use crate::chapter::{Block, List};
use crate::chapters::Statement;
use crate::sheet::{Sheet, SheetProblem};

/// What all problems have in common is said once. Where they `are_live`, they stand as they are typed.
pub(super) fn elements(sheet: &Sheet, are_live: bool) -> Vec<Element> {
    let (problems, for_all) = (&sheet.problems, sheet.reading());
    let paragraph = |words: &str| Element::Paragraph(line(&words.into()));
    let is_asked_alike = problems.array_windows().all(|[one, next]| one.question == next.question);
    let mut elements = Vec::new();
    elements.extend(problems.first().filter(|_| is_asked_alike).map(|it| paragraph(&it.question)));
    elements.extend(for_all.iter().map(|it| Element::Paragraph(message(&it.to_string()))));
    if problems.iter().any(|it| !it.is_plain) {
        elements.extend([Statement::RULES, Statement::PAPER].map(paragraph));
    }
    for SheetProblem { heading, question, lines, typed, reading, warnings, solution, .. } in
        problems
    {
        elements.push(Element::Heading(heading.clone()));
        elements.extend((!is_asked_alike).then(|| paragraph(question)));
        elements.extend(match are_live {
            true => vec![Element::Typed(typed.clone())],
            false => of_blocks(&[Block::Lists(vec![List::new("", "", lines.clone())])]),
        });
        let reading = reading.as_ref().filter(|_| for_all.is_none()).map(ToString::to_string);
        elements.extend(reading.iter().chain(warnings).map(|it| Element::Paragraph(message(it))));
        for chapter in solution {
            elements.push(Element::Subheading(chapter.title.clone()));
            elements.extend(of_blocks(&chapter.blocks));
        }
    }
    elements
}
