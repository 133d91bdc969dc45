//! HTML that needs no script and no other file.

use schunif::{Formula, Piece, Sign};

use super::layout::{Cells, Element, Line, Span};

const STYLE: &str = r#":root { color-scheme: light dark; }
body { max-width: 46em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word;
  font: 1.1em/1.45 "STIX Two Text", Cambria, Charter, "Times New Roman", serif; }
h1 { font-weight: normal; }
h2, h3 { margin-bottom: 0.4em; break-after: avoid; }
h3 { font-size: 1em; }
sub { line-height: 0; font-style: normal; }
table { width: 100%; margin: 1em 0; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.3em 0.6em 0.3em 0; border-bottom: 1px solid #8886; text-align: left; vertical-align: baseline; }
th { border-color: currentcolor; }
th:first-child { min-width: 5em; }
.lines { margin: 0.4em 0; padding-left: 1.2em; list-style: none; }
@media (width < 36em) { body { font-size: 1em; } table { table-layout: auto; overflow-wrap: anywhere; } th:first-child, td:first-child { overflow-wrap: normal; } }
"#;

pub(super) fn write(elements: &[Element], title: Option<&str>) -> String {
    let body: String = elements.iter().map(element).collect();
    match title.map(escape_html) {
        Some(title) => format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{STYLE}</style>\n\
             <main>\n<h1>{title}</h1>\n{body}</main>\n</html>\n"
        ),
        None => body,
    }
}

/// `text` as it stays text in HTML and SVG, also in an attribute.
pub fn escape_html(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn element(element: &Element) -> String {
    let items = |lines: &[Line]| -> String {
        lines.iter().map(|it| format!("<li>{}</li>\n", line(it))).collect()
    };
    match element {
        Element::Heading(heading) => format!("<h2>{}</h2>\n", escape_html(heading)),
        Element::Subheading(heading) => format!("<h3>{}</h3>\n", escape_html(heading)),
        Element::Typed(text) => format!("<pre translate=\"no\">{}</pre>\n", escape_html(text)),
        Element::Paragraph(it) => format!("<p>{}</p>\n", line(it)),
        Element::Points(lines) => format!("<ul>\n{}</ul>\n", items(lines)),
        Element::List(title, lines) => {
            let heading = (!title.is_empty()).then(|| format!("<h3>{}</h3>\n", escape_html(title)));
            format!("{}<ul class=\"lines\">\n{}</ul>\n", heading.unwrap_or_default(), items(lines))
        }
        Element::Table(columns, rows) => table(columns, rows),
    }
}

fn table(columns: &[(String, u8)], rows: &[Cells]) -> String {
    let heading = |(heading, share): &(String, u8)| {
        format!("<th scope=\"col\" style=\"width:{share}%\">{}</th>", escape_html(heading))
    };
    let row = |cells: &Cells| {
        let span = if cells.len() == 1 {
            format!(" colspan=\"{}\"", columns.len())
        } else {
            String::new()
        };
        let cell = |lines: &Vec<Line>| {
            format!(
                "<td{span}>{}</td>",
                lines.iter().map(|it| line(it)).collect::<Vec<_>>().join("<br>\n")
            )
        };
        format!("<tr>{}</tr>\n", cells.iter().map(cell).collect::<String>())
    };
    let head: String = columns.iter().map(heading).collect();
    let body: String = rows.iter().map(row).collect();
    format!("<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody>\n</table>\n")
}

fn line(spans: &[Span]) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) => escape_html(words),
        Span::Strong(words) => format!("<strong>{}</strong>", escape_html(words)),
        Span::Code(code) => format!("<code translate=\"no\">{}</code>", escape_html(code)),
        Span::Formulas(set) => set.iter().map(formula).collect::<Vec<_>>().join(" "),
    };
    spans.iter().map(span).collect()
}

fn formula(formula: &Formula) -> String {
    let piece = |piece: Piece| match piece {
        Piece::Variable(variable, index) => {
            let index = index.map(|index| format!("<sub>{index}</sub>")).unwrap_or_default();
            format!("<var>{}{index}</var>", escape_html(variable.name()))
        }
        Piece::Comma => ", ".into(),
        Piece::Sign(Sign::Equals) => " ≟ ".into(),
        _ => escape_html(&piece.to_string()),
    };
    format!("<span translate=\"no\">{}</span>", formula.pieces().map(piece).collect::<String>())
}
