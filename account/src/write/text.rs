//! Plain text. Formulas are as they are typed, and stand between backticks among words.

use super::layout::{Cells, Element, Line, Span, lines_of};

/// A cell with more characters than this does not widen its column.
const WIDEST_COLUMN: usize = 60;
const GUTTER: usize = 3;

pub(super) fn write(elements: &[Element], title: Option<&str>) -> String {
    let title = title.map(|title| underlined(title, "="));
    title.into_iter().chain(elements.iter().map(element)).collect::<Vec<_>>().join("\n")
}

fn element(element: &Element) -> String {
    let each = |lines: &[Line], margin: &str| -> String {
        lines.iter().map(|it| format!("{margin}{}\n", line(it))).collect()
    };
    match element {
        Element::Heading(heading) => underlined(heading, "-"),
        Element::Subheading(heading) => underlined(heading, "."),
        Element::Typed(text) => text.lines().map(|line| format!("  {line}\n")).collect(),
        Element::Paragraph(it) => line(it) + "\n",
        Element::Points(lines) => each(lines, "- "),
        Element::List(title, lines) if title.is_empty() => each(lines, "  "),
        Element::List(title, lines) => format!("{title}:\n{}", each(lines, "  ")),
        Element::Table(columns, rows) => table(columns, rows),
    }
}

fn underlined(words: &str, rule: &str) -> String {
    format!("{words}\n{}\n", rule.repeat(words.chars().count()))
}

fn table(columns: &[(String, u8)], rows: &[Cells]) -> String {
    let mut lines: Vec<Vec<_>> = vec![columns.iter().map(|(heading, _)| heading.clone()).collect()];
    lines.extend(rows.iter().flat_map(lines_of).map(|cells| cells.into_iter().map(line).collect()));
    let width = |column: usize| {
        let cells =
            lines.iter().filter(|cells| cells.len() > 1).map(|cells| cells[column].chars().count());
        cells.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
    };
    let widths: Vec<_> = (0..columns.len()).map(width).collect();
    let aligned = |cells: &Vec<String>| {
        let cells =
            cells.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}{:GUTTER$}", ""));
        format!("  {}\n", cells.collect::<String>().trim_end())
    };
    lines.iter().map(aligned).collect()
}

fn line(spans: &[Span]) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) | Span::Strong(words) => words.clone(),
        Span::Code(code) => format!("`{code}`"),
        Span::Formulas(set) => {
            let typed = set.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ");
            if spans.len() == 1 { typed } else { format!("`{typed}`") }
        }
    };
    spans.iter().map(span).collect()
}
