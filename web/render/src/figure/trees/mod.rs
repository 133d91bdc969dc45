//! The two sides of each equation as trees, which become the same as values are put in.
//!
//! `places` compares the sides, `fold` chooses the nodes to draw, and `placed` lays them out.
//! Nothing here unifies: the [`Values`] come from the core.

mod fold;
mod placed;
mod places;
mod tidy;
mod values;

use schunif::Equation;

use self::fold::{Depths, child, fold};
use self::placed::Pair;
use self::places::{Blame, Fit, Place, compare};
pub(crate) use self::values::Values;
use super::label::{Label, Tone};
use super::parts::Figure;

/// The most equations that are drawn.
const MAX_EQUATIONS: usize = 6;
/// What is solved is folded until the figure is no wider than this. Once all is solved, it may be wider.
const WIDTH: i32 = 420;
const SOLVED_WIDTH: i32 = 900;
const MARGIN: i32 = 8;
/// The room between two equations in a row.
const GUTTER: i32 = 36;

/// Equations at one moment of their unification.
#[derive(Clone, Copy)]
pub(crate) struct Trees<'a> {
    pub(crate) equations: &'a [Equation],
    /// The values that have been found.
    pub(crate) values: &'a Values,
    /// Equations that have yet to be taken apart.
    pub(crate) pending: &'a [Equation],
    /// Whether it has been found that there is no unifier.
    pub(crate) fails: bool,
}

impl Trees<'_> {
    /// The figure, unless the sides are too large to draw.
    pub(crate) fn figure(self) -> Option<Figure> {
        let drawn = self.equations.iter().take(MAX_EQUATIONS);
        let places = drawn.map(|equation| compare(equation, self.values, self.pending));
        let places = places.collect::<Option<Vec<_>>>()?;
        let blame = match self.fails {
            true => Blame::of(&places, self.values, places.len() == self.equations.len()),
            false => Blame::Nothing,
        };
        let is_solved = places.iter().all(|places| places[0].fit == Fit::Same);
        let widest = if is_solved { SOLVED_WIDTH } else { WIDTH };
        let draw = |depths| self.draw(&places, blame, depths);
        let narrow = Depths::folding_solved().filter_map(draw).find(|it| it.width <= widest);
        let figure = narrow.or_else(|| Depths::folding_open().find_map(draw))?;
        Some(self.with_notes(figure, places.len(), blame))
    }

    /// The equations follow one another like words, in as many rows as they need.
    fn draw(self, places: &[Vec<Place>], blame: Blame, depths: Depths) -> Option<Figure> {
        let mut figure = Figure::new("The two sides, as trees");
        let (mut x, mut y, mut below) = (MARGIN, 2 * MARGIN, 0);
        for (at, sides) in fold(places, self.values, blame, depths)?.iter().enumerate() {
            let pair = Pair::new(sides, WIDTH - 2 * MARGIN);
            if at > 0 && x + pair.size.0 + MARGIN > WIDTH {
                (x, y) = (MARGIN, below + MARGIN);
            }
            let sign = if places[at][0].fit == Fit::Same { "=" } else { "≟" };
            pair.draw(&mut figure, (x, y), sign, child(0, at));
            (x, below) = (x + pair.size.0 + GUTTER, below.max(y + pair.size.1));
        }
        let whole = figure.bounds(|_| true).unwrap_or_default();
        (figure.width, figure.height) = (whole.right + MARGIN, whole.bottom + MARGIN / 2);
        Some(figure)
    }

    fn with_notes(self, mut figure: Figure, drawn: usize, blame: Blame) -> Figure {
        let has = |tones: &[Tone]| figure.bounds(|label| tones.contains(&label.tone));
        figure.focus =
            has(&[Tone::Conflicting]).or_else(|| has(&[Tone::Unsolved, Tone::Recursive]));
        if drawn < self.equations.len() {
            let label = Label::words("and more equations", Tone::Quiet);
            figure.labels.insert(0, label.at(figure.width / 2, figure.height + 8));
            figure.height += 24;
        }
        figure.explain(Tone::Unified, "the same");
        figure.explain(Tone::Unsolved, "left to solve");
        figure.explain(Tone::Recursive, "unfolds next");
        let failure = if blame == Blame::Together { "never all equal" } else { "never equal" };
        figure.explain(Tone::Conflicting, failure);
        figure.count(drawn, self.equations.len(), "equations");
        let mut letterings = figure.labels.values().flat_map(|label| &label.text);
        if letterings.any(|lettering| lettering.letters == "⋮") {
            figure.cuts.push("⋮ stands for levels that are the same on both sides.".into());
        }
        figure
    }
}
