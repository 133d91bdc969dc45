//! A failure drawn as a chain of terms, closed by an arrow for a cycle or by ≠ for a clash.

use schunif::decide::{Failure, FailureKind};

use super::svg::{self, Label};

/// A long chain shows this many terms at each end.
const END: usize = 5;
const ROW: i32 = 58;
/// The room on the left for the line that closes the chain.
const MARGIN: i32 = 60;

pub(crate) fn chain(failure: &Failure) -> String {
    // Each term, with how the one before it leads to it.
    let mut terms: Vec<(&str, &str)> = Vec::new();
    for link in &failure.links {
        if link.omitted_before > 0 || terms.last().is_none_or(|&(_, last)| last != link.left) {
            terms.push(("contains", &link.left));
        }
        terms.push(("=", &link.right));
    }
    if terms.len() > 2 * END + 1 {
        terms.drain(END..terms.len() - END);
        terms[END].0 = "and so on";
    }

    let labels: Vec<_> = terms.iter().map(|(_, term)| Label::new(term, 210)).collect();
    let widest = labels.iter().map(Label::box_width).max().unwrap_or(0).max(170);
    let x = MARGIN + widest / 2;
    let y = |row: usize| 20 + ROW * row as i32;
    let mut body = String::new();
    for (row, (label, (relation, _))) in labels.iter().zip(&terms).enumerate() {
        if row > 0 {
            let dashes = if *relation == "and so on" { "stroke-dasharray=\"2 4\"" } else { "" };
            body += &svg::path(&format!("M{x} {}V{}", y(row - 1) + 15, y(row) - 15), dashes);
            body += &format!(
                "<text x=\"{}\" y=\"{}\" font-size=\"15\">{relation}</text>",
                x + 9,
                y(row) - 24
            );
        }
        body += &label.boxed((x, y(row)), 6);
    }

    let last = labels.len() - 1;
    let (top, bottom) = (x - labels[0].box_width() / 2, x - labels[last].box_width() / 2);
    let middle = y(0).midpoint(y(last));
    body += "<g style=\"color:var(--bad,#a3281f)\">";
    body += &svg::path(
        &format!("M{bottom} {}H44q-14 0-14-14V34q0-14 14-14H{top}", y(last)),
        "stroke-width=\"2\"",
    );
    let (title, closing) = if failure.kind == FailureKind::Cycle {
        let arrow = svg::path(&format!("M{} 14l9 6l-9 6", top - 10), "stroke-width=\"2\"");
        let word = format!(
            "<text transform=\"translate(21 {middle}) rotate(-90)\" text-anchor=\"middle\" font-size=\"15\">contains</text>"
        );
        ("The cycle", arrow + &word)
    } else {
        ("The clash", Label::new("≠", 20).boxed((30, middle), 15))
    };
    svg::document(title, (MARGIN + widest + 4, y(last) + 20), &(body + &closing + "</g>"))
}
