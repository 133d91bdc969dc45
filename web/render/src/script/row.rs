//! An equation on the stage, and the ways in which it can stand out.

use schunif::{Equation, Formula, Term, Variable};
use schunif_account::within;

use super::beat::Scene;
use crate::typeset::{Look, Mark, Spot, Typeset};

/// The most symbols that are shown of each side.
const MAX_SIDE: usize = 48;
/// About the most symbols of a scene that is played.
pub(super) const PLAYED: u64 = 260;

#[derive(Clone)]
pub(super) struct Row {
    pub(super) equation: Equation,
    /// The tags of the glyphs of each side start with these.
    pub(super) tags: [String; 2],
}

/// What stands out in a [`Row`].
#[derive(Clone, Copy)]
pub(super) enum Emphasis<'a> {
    Nothing,
    Whole(Mark),
    /// The left side for 0, and the right for 1.
    Side(usize, Mark),
    /// The function at the top of each side, with its brackets and commas.
    Heads(Mark),
    /// The variables that pass a test.
    Variables(&'a dyn Fn(&Variable) -> bool, Mark),
    /// What stands where the recursive variables stood in an earlier equation.
    GrownFrom(&'a Equation),
    /// The sides are copies of those with these tags.
    CopyOf(&'a [String; 2]),
    /// What stands where a variable stood in an earlier equation is a copy of its value.
    ValueOf {
        binding: &'a Row,
        before: &'a Equation,
    },
}

impl Row {
    /// A row whose tags start with `name`.
    pub(super) fn new(equation: Equation, name: impl std::fmt::Display) -> Self {
        Self { equation, tags: ["l", "r"].map(|side| format!("{name}{side}")) }
    }

    /// The row for `equation`, whose sides are the arguments at `position` of the sides of this.
    pub(super) fn arguments(&self, equation: Equation, position: usize) -> Self {
        Self { equation, tags: self.tags.each_ref().map(|tag| format!("{tag}.{position}")) }
    }

    pub(super) fn turned(&self) -> Self {
        let Equation { left, right, .. } = self.equation.clone();
        let [left_tag, right_tag] = self.tags.clone();
        Self { equation: Equation::new(right, left), tags: [right_tag, left_tag] }
    }

    fn formula(&self) -> Formula {
        Formula::from(&self.equation).abridged(MAX_SIDE)
    }

    pub(super) fn typeset(&self, emphasis: Emphasis) -> Typeset {
        let look = |spot: Spot| {
            let tag = match spot.side {
                Some(side) => tag(&self.tags[side], spot.path, spot),
                None => self.tags.join("="),
            };
            Look { tag: Some(tag), ..emphasis.look(spot) }
        };
        Typeset::with_looks(&self.formula(), &look)
    }
}

/// The first of `rows`, up to about `room` symbols, each with the emphasis for its position.
pub(super) fn scene<'a>(
    rows: &[Row],
    room: u64,
    emphasis: impl Fn(usize) -> Emphasis<'a>,
) -> Scene {
    let shown = within(room, rows.iter().map(Row::formula)).count();
    Scene {
        rows: (0..shown).map(|at| rows[at].typeset(emphasis(at))).collect(),
        omitted: rows.len() - shown,
        left_behind: Vec::new(),
    }
}

/// The tag of the glyph at `spot`, which lies at `path` below a side with the tag `side`.
fn tag(side: &str, path: &[usize], spot: Spot) -> String {
    let path: String = path.iter().map(|position| format!(".{position}")).collect();
    let kind = if spot.variable.is_some() { 'v' } else { 'f' };
    format!("{side}{path}{kind}{}", spot.part as isize)
}

impl Emphasis<'_> {
    fn look(self, spot: Spot) -> Look {
        let copy = |original| Look { copy_of: Some(original), ..Some(Mark::Arriving).into() };
        match (self, spot.side) {
            (Self::Whole(mark), _) => Some(mark).into(),
            (Self::Side(lit, mark), Some(side)) if side == lit => Some(mark).into(),
            (Self::Heads(mark), Some(_)) if spot.path.is_empty() => Some(mark).into(),
            (Self::Variables(passes, mark), _) if spot.variable.is_some_and(passes) => {
                Some(mark).into()
            }
            (Self::GrownFrom(before), Some(side)) => {
                let (variable, below) = variable_above(before, side, spot.path);
                variable
                    .is_some_and(Variable::is_recursive)
                    .then_some(Mark::Grown(below.len()))
                    .into()
            }
            (Self::CopyOf(originals), Some(side)) => copy(tag(&originals[side], spot.path, spot)),
            (Self::ValueOf { binding, before }, Some(side)) => {
                match variable_above(before, side, spot.path) {
                    (variable @ Some(_), below)
                        if variable == binding.equation.left.as_variable() =>
                    {
                        copy(tag(&binding.tags[1], below, spot))
                    }
                    _ => Look::default(),
                }
            }
            _ => Look::default(),
        }
    }
}

/// Follows `path` into one side as far as that goes. Returns the variable there, if it is one, and
/// the rest of the path.
fn variable_above<'a, 'b>(
    equation: &'a Equation,
    side: usize,
    mut path: &'b [usize],
) -> (Option<&'a Variable>, &'b [usize]) {
    let mut term: &Term = [&equation.left, &equation.right][side];
    while let [position, rest @ ..] = path
        && let Some(arg) = term.args().get(*position)
    {
        (term, path) = (arg, rest);
    }
    (term.as_variable(), path)
}
