//! Markdown as pandoc, GitHub and Jupyter read it: with tables, and with LaTeX between dollars.

use schunif::{Formula, Notation, Piece};

use super::latex::SIGNS;
use super::layout::{Cells, Element, Line, Span, lines_of};

/// What some dialect of Markdown takes for markup, wherever it stands.
const MARKUP: &str = "\\`*_[]<>|$&#~^{}@";
/// What pandoc turns into curly quotes and dashes.
const TYPOGRAPHY: &str = "'\"-.";
/// What the names of operators are made of.
const OPERATORS: &str = "+-*/:>→×·∘¬";

pub(super) fn write(elements: &[Element], title: Option<&str>) -> String {
    let title = title.map(|title| format!("# {}\n", escape(title)));
    title.into_iter().chain(elements.iter().map(element)).collect::<Vec<_>>().join("\n")
}

/// `text` as a code block, which `embed.js` brings to life.
pub fn fenced(text: &str) -> String {
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}schunif\n{}\n{fence}", text.trim_end_matches('\n'))
}

fn element(element: &Element) -> String {
    let points =
        |lines: &[Line]| -> String { lines.iter().map(|it| format!("- {}\n", line(it))).collect() };
    match element {
        Element::Heading(heading) => format!("## {}\n", escape(heading)),
        Element::Subheading(heading) => format!("### {}\n", escape(heading)),
        Element::Typed(text) => fenced(text) + "\n",
        Element::Paragraph(it) => line(it) + "\n",
        Element::Points(lines) => points(lines),
        Element::List(title, lines) if title.is_empty() => points(lines),
        Element::List(title, lines) => format!("**{}**\n\n{}", escape(title), points(lines)),
        Element::Table(columns, rows) => table(columns, rows),
    }
}

fn table(columns: &[(String, u8)], rows: &[Cells]) -> String {
    let row = |mut cells: Vec<String>| {
        cells.resize(columns.len(), String::new());
        format!("| {} |\n", cells.join(" | "))
    };
    let headings = columns.iter().map(|(heading, _)| escape(heading)).collect();
    // pandoc shares out the width by the lengths of these.
    let rules = columns.iter().map(|&(_, share)| "-".repeat(usize::from(share / 4))).collect();
    let lines = rows.iter().flat_map(lines_of).map(|cells| cells.into_iter().map(line).collect());
    [headings, rules].into_iter().chain(lines).map(row).collect()
}

fn line(spans: &[Span]) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) => escape(words),
        Span::Strong(words) => format!("**{}**", escape(words)),
        Span::Code(code) => format!("`{code}`"),
        Span::Formulas(set) => set.iter().map(formula).collect::<Vec<_>>().join(" "),
    };
    spans.iter().map(span).collect()
}

/// A formula with a name that LaTeX cannot spell is plain text, where any letter will do.
fn formula(formula: &Formula) -> String {
    let is_spelt = |piece: Piece| {
        let name = match piece {
            Piece::Function(name) | Piece::Prefix(name) | Piece::Postfix(name) => name.trim(),
            Piece::Variable(variable, _) => variable.name(),
            _ => "",
        };
        let is_letter =
            |c: char| c.is_ascii_alphanumeric() || matches!(c, 'α'..='ω' | '_' | '\'' | '…' | '□');
        name.chars().all(is_letter) || name.chars().all(|c| OPERATORS.contains(c))
    };
    if !formula.pieces().all(is_spelt) {
        return escape_also(TYPOGRAPHY, &Notation::Paper.typeset(formula));
    }
    let math = Notation::Latex.typeset(formula).replace(r"\allowbreak", "");
    // Some dialects take the backslash of `\{` for their own, even between dollars.
    format!("${}$", math.replace(r"\{", r"\lbrace ").replace(r"\}", r"\rbrace").trim_end())
}

fn escape(words: &str) -> String {
    // pandoc makes a PDF through TeX.
    SIGNS.iter().fold(escape_also("", words), |words, &(sign, math)| words.replace(sign, math))
}

fn escape_also(others: &str, text: &str) -> String {
    let is_special = |c| MARKUP.contains(c) || others.contains(c);
    text.chars().flat_map(|c| is_special(c).then_some('\\').into_iter().chain([c])).collect()
}
