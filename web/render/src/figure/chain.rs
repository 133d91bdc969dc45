//! A failure drawn as a chain of terms, closed by an arrow for a cycle or by ≠ for a clash.

use schunif::Term;
use schunif_account::{Chain, Forced};

use super::label::{Border, Face, Label, Tone};
use super::parts::{Figure, Line};

/// A long chain shows this many terms at each end.
const END: usize = 4;
const ROW: i32 = 50;
/// The line that closes the chain runs down at this distance from the left edge.
const RETURN: i32 = 36;

/// How one term of the chain leads to the next.
#[derive(Clone, Copy, PartialEq)]
enum Joint {
    Equals,
    Contains,
    Omitted,
}

/// The clash or the cycle.
pub fn chain(&Chain { is_cycle, ref equations, .. }: &Chain) -> Figure {
    let mut figure = Figure::new(if is_cycle { "The cycle" } else { "The clash" });
    let terms = terms(equations);
    let label = |term: &Term| Label::term(term, 210).within(Border::Square);
    let labels: Vec<_> = terms.iter().map(|(_, term)| label(term)).collect();
    let (Some(first), Some(last)) = (labels.first(), labels.last()) else { return figure };

    let widest = labels.iter().fold(170, |widest, label| widest.max(label.width));
    let x = 2 * RETURN + widest / 2;
    let y = |row: usize| 20 + ROW * row as i32;
    let (top, bottom) = (y(0), y(labels.len() - 1));
    let (start, end) = (x - last.width / 2, x - first.width / 2);
    let closing = |path| Line::new(path, Tone::Conflicting).wide(2);
    figure.draw(closing(format!(
        "M{start} {bottom}H{}q-14 0-14-14V{}q0-14 14-14H{end}",
        RETURN + 14,
        top + 14
    )));
    let word = if is_cycle {
        figure.draw(closing(format!("M{} {}l9 6l-9 6", end - 10, top - 6)));
        Label::words("contains", Tone::Conflicting)
    } else {
        Label::symbol("≠", Face::Upright, Tone::Conflicting)
    };
    figure.write(word.within(Border::Round).at(RETURN, top.midpoint(bottom)));

    let count = labels.len();
    for (row, (label, &(joint, _))) in labels.into_iter().zip(&terms).enumerate() {
        if row > 0 {
            let line = Line::new(format!("M{x} {}V{}", y(row - 1), y(row)), Tone::Quiet);
            figure.draw(Line { is_dashed: joint == Joint::Omitted, ..line });
            let word = Label::words(joint.word(), Tone::Quiet);
            let beside = x + 6 + word.width / 2;
            figure.write(word.at(beside, y(row) - ROW / 2));
        }
        let tone = if row == 0 || row + 1 == count { Tone::Conflicting } else { Tone::Plain };
        figure.write(Label { tone, ..label.at(x, y(row)) });
    }
    figure.guide.push(match is_cycle {
        true => "Each term equals or contains the next, and the last contains the first.".into(),
        false => "Each term equals the next, but the first and the last can never be equal.".into(),
    });
    if terms.iter().any(|&(joint, _)| joint == Joint::Omitted) {
        figure.cuts.push("a dashed line stands for terms that are left out.".into());
    }
    Figure { width: 2 * RETURN + widest + 4, height: bottom + 20, ..figure }
}

/// Each term, with how the one before it leads to it.
fn terms(equations: &[Forced]) -> Vec<(Joint, &Term)> {
    let mut terms: Vec<(Joint, &Term)> = Vec::new();
    for Forced { gap, equation, .. } in equations {
        let left = &equation.left;
        if gap.is_some() {
            terms.push((Joint::Omitted, left));
        } else if terms.last().is_none_or(|&(_, last)| last != left) {
            terms.push((Joint::Contains, left));
        }
        terms.push((Joint::Equals, &equation.right));
    }
    if terms.len() > 2 * END + 1 {
        terms.drain(END..terms.len() - END);
        terms[END].0 = Joint::Omitted;
    }
    terms
}

impl Joint {
    fn word(self) -> &'static str {
        match self {
            Self::Equals => "equals",
            Self::Contains => "contains",
            Self::Omitted => "and so on",
        }
    }
}
