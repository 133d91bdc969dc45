//! A failure drawn as a chain of terms, closed by an arrow for a cycle or by ≠ for a clash.

use schunif::Term;
use schunif_account::{Chain, Forced};

use super::label::{Border, Face, Label, Tone};
use super::parts::{Figure, Line};

/// A long chain shows this many terms at each end.
const END: usize = 4;
const ROW: i32 = 48;
/// The height of the first row, under the line that closes the chain.
const TOP: i32 = 56;
/// The least width of a column, which has words beside its line, and the room between the two.
const COLUMN: i32 = 132;
const GUTTER: i32 = 16;

/// How one term of the chain leads to the next.
#[derive(Clone, Copy, PartialEq)]
enum Joint {
    Equals,
    Contains,
    Omitted,
}

/// The clash or the cycle. It runs down on the left and back up on the right, so its ends meet.
pub fn chain(&Chain { is_cycle, ref equations, .. }: &Chain) -> Figure {
    let mut figure = Figure::new(if is_cycle { "The cycle" } else { "The clash" });
    let terms = terms(equations);
    let label = |term: &Term| Label::term(term, 150).within(Border::Square);
    let labels: Vec<_> = terms.iter().map(|(_, term)| label(term)).collect();
    let Some(last) = labels.len().checked_sub(1) else { return figure };

    let column = labels.iter().fold(COLUMN, |widest, label| widest.max(label.width + 4));
    let (left, right, turn) = (column / 2, column * 3 / 2 + GUTTER, labels.len().div_ceil(2));
    let place = |at: usize| match at < turn {
        true => (left, TOP + ROW * at as i32),
        false => (right, TOP + ROW * (last - at) as i32),
    };
    let bottom = place(turn - 1).1 + 32;
    for (at, (label, &(joint, _))) in labels.into_iter().zip(&terms).enumerate() {
        let (x, y) = place(at);
        if let Some((from_x, from_y)) = at.checked_sub(1).map(place) {
            let word = Label::words(joint.word(), Tone::Quiet);
            let beside = x + 2 + word.width / 2;
            let (path, word) = match from_x == x {
                true => (format!("M{x} {from_y}V{y}"), word.at(beside, from_y.midpoint(y))),
                false => (
                    bend((from_x, from_y), bottom, (x, y)),
                    word.at(from_x.midpoint(x), bottom + 10),
                ),
            };
            figure
                .draw(Line { is_dashed: joint == Joint::Omitted, ..Line::new(path, Tone::Quiet) });
            figure.write(word);
        }
        let tone = if at == 0 || at == last { Tone::Conflicting } else { Tone::Plain };
        figure.write(Label { tone, ..label.at(x, y) });
    }

    let closing = |path| Line::new(path, Tone::Conflicting).wide(2);
    figure.draw(closing(bend((left, TOP), 16, (right, TOP))));
    let word = if is_cycle {
        figure.draw(closing(format!("M{} {}l6 9l6-9", left - 6, TOP - 23)));
        Label::words("contains", Tone::Conflicting)
    } else {
        Label::symbol("≠", Face::Upright, Tone::Conflicting)
    };
    figure.write(word.within(Border::Round).at(left.midpoint(right), 16));
    figure.focus = figure.bounds(|label| label.tone == Tone::Conflicting);
    figure.explain(Tone::Conflicting, if is_cycle { "closes the cycle" } else { "never equal" });
    figure.guide.push(match is_cycle {
        true => "Each term equals or contains the next, and the last contains the first.".into(),
        false => "Each term equals the next, but the first and the last can never be equal.".into(),
    });
    if terms.iter().any(|&(joint, _)| joint == Joint::Omitted) {
        figure.cuts.push("a dashed line stands for terms that are left out.".into());
    }
    Figure { width: 2 * column + GUTTER, height: bottom + 20, ..figure }
}

/// The path that goes up or down to the height `level`, along it to the right, and back.
fn bend((from_x, from_y): (i32, i32), level: i32, (to_x, to_y): (i32, i32)) -> String {
    let before = level + 12 * (from_y - level).signum();
    let (start, end) = (from_x + 12, to_x - 12);
    format!(
        "M{from_x} {from_y}V{before}Q{from_x} {level} {start} {level}H{end}Q{to_x} {level} {to_x} {before}V{to_y}"
    )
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
    if terms.len() > 2 * END {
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
