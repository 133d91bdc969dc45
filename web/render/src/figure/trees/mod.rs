//! The two sides of each equation as trees, which become the same as values are put in.
//!
//! `places` compares the sides, `fold` chooses the nodes to draw, and `tidy` spaces them. Nothing
//! here unifies: the [`Values`] come from the core.

mod fold;
mod places;
mod tidy;
mod values;

use schunif::Equation;

use self::fold::{Content, Depths, Node, child, fold};
use self::places::{Fit, Place, compare};
use self::tidy::Contour;
pub(crate) use self::values::Values;
use super::label::{Border, Face, Label, Tone};
use super::parts::{Figure, Line};

/// The most equations that are drawn.
const MAX_EQUATIONS: usize = 6;
/// What is solved is folded until the figure is no wider than this. Once all is solved, it may be wider.
const WIDTH: i32 = 420;
const SOLVED_WIDTH: i32 = 900;
const ROW: i32 = 38;
const MARGIN: i32 = 16;
/// The least room between the two sides, and between their roots, where the sign stands.
const GUTTER: i32 = 18;
const SIGN: i32 = 26;

const KEY: [(Tone, &str); 4] = [
    (Tone::Unified, "the same"),
    (Tone::Unsolved, "left to solve"),
    (Tone::Recursive, "unfolds next"),
    (Tone::Conflicting, "never equal"),
];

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

/// A [`Node`] with its labels and its place.
struct Placed {
    name: u64,
    label: Label,
    /// The variable whose value it is, which stands on its left.
    tag: Option<Label>,
    /// How far to the right of its parent it stands.
    offset: i32,
    children: Vec<Placed>,
}

impl Trees<'_> {
    /// The figure, unless the sides are too large to draw.
    pub(crate) fn figure(self) -> Option<Figure> {
        let drawn = self.equations.iter().take(MAX_EQUATIONS);
        let places = drawn.map(|equation| compare(equation, self.values, self.pending));
        let places = places.collect::<Option<Vec<_>>>()?;
        let is_solved = places.iter().all(|places| places[0].fit == Fit::Same);
        let widest = if is_solved { SOLVED_WIDTH } else { WIDTH };
        let draw = |depths| self.draw(&places, depths);
        let narrow = Depths::folding_solved().filter_map(draw).find(|it| it.width <= widest);
        narrow.or_else(|| Depths::folding_open().find_map(draw))
    }

    fn draw(self, places: &[Vec<Place>], depths: Depths) -> Option<Figure> {
        let (mut roots, mut contours) = (Vec::new(), Vec::new());
        for [left, right] in &fold(places, self.values, self.fails, depths)? {
            for (side, opposite, room) in [(left, right, GUTTER), (right, left, 2 * GUTTER)] {
                let (root, contour) =
                    Placed::new(side, Some(opposite).filter(|it| !it.children.is_empty()));
                roots.push(root);
                contours.push(contour.padded(room).padded_at_top(SIGN));
            }
        }

        let (contour, offsets) = Contour::row(&contours);
        let mut figure = Figure::new("The two sides, as trees");
        let xs: Vec<_> = offsets.iter().map(|it| MARGIN / 2 - contour.left() + it).collect();
        for (at, places) in places.iter().enumerate() {
            let [left, right] = [2 * at, 2 * at + 1].map(|side| (&roots[side], xs[side]));
            for ((root, x), (_, opposite)) in [(left, right), (right, left)] {
                root.draw(&mut figure, (x, MARGIN), opposite - x, false);
            }
            let sign = if places[0].fit == Fit::Same { "=" } else { "≟" };
            let gap = [left.1 + left.0.label.width / 2, right.1 - right.0.reach()];
            let label = Label::symbol(sign, Face::Upright, Tone::Quiet);
            figure.labels.insert(child(0, at), label.at(gap[0].midpoint(gap[1]), MARGIN));
        }
        Some(self.with_notes(figure, places.len()))
    }

    fn with_notes(self, mut figure: Figure, drawn: usize) -> Figure {
        let whole = figure.bounds(|_| true).unwrap_or_default();
        (figure.width, figure.height) = (whole.right + MARGIN / 2, whole.bottom + MARGIN / 4);
        let has = |tones: &[Tone]| figure.bounds(|label| tones.contains(&label.tone));
        figure.focus =
            has(&[Tone::Conflicting]).or_else(|| has(&[Tone::Unsolved, Tone::Recursive]));
        if drawn < self.equations.len() {
            let label = Label::words("and more equations", Tone::Quiet);
            figure.labels.insert(0, label.at(figure.width / 2, figure.height + 8));
            figure.height += 24;
        }
        for (tone, meaning) in KEY {
            figure.explain(tone, meaning);
        }
        figure.count(drawn, self.equations.len(), "equations");
        let mut letterings = figure.labels.values().flat_map(|label| &label.text);
        if letterings.any(|lettering| lettering.letters == "⋮") {
            figure.cuts.push("⋮ stands for levels that are the same on both sides.".into());
        }
        figure
    }
}

impl Placed {
    /// A node takes as much room as the one `opposite` does, so that equal trees look alike.
    fn new(node: &Node, opposite: Option<&Node>) -> (Self, Contour) {
        let opposite = opposite.filter(|it| it.tone == Tone::Unified || it.tone == Tone::Quiet);
        let children = node.children.iter().enumerate();
        let (mut children, contours): (Vec<_>, Vec<_>) = children
            .map(|(at, child)| Self::new(child, opposite.and_then(|it| it.children.get(at))))
            .unzip();
        let placed = Self::alone(node);
        let reach = placed.reach().max(opposite.map_or(0, |it| Self::alone(it).reach()));
        let (contour, offsets) = Contour::above((-reach, placed.label.width / 2), &contours);
        children.iter_mut().zip(offsets).for_each(|(child, offset)| child.offset = offset);
        (Self { children, ..placed }, contour)
    }

    fn alone(node: &Node) -> Self {
        let label = match node.content {
            Content::Head(term) => Label::head(term),
            Content::Folded(term) => Label::term(&term.abridged(1), 120).within(Border::Round),
            Content::Gap(sign) => Label::symbol(sign, Face::Upright, Tone::Quiet),
        };
        let (label, tag) = (Label { tone: node.tone, ..label }, node.variable.map(Label::tag));
        Self { name: node.name, label, tag, offset: 0, children: Vec::new() }
    }

    /// How far it extends to the left of its centre.
    fn reach(&self) -> i32 {
        self.label.width / 2 + self.tag.as_ref().map_or(0, |tag| tag.width)
    }

    /// Draws the tree with its root at `(x, y)`. A value comes in from the other side, which lies
    /// `across` to the right.
    fn draw(&self, figure: &mut Figure, (x, y): (i32, i32), across: i32, is_in_value: bool) {
        let is_in_value = is_in_value || self.tag.is_some();
        for child in &self.children {
            let (to_x, to_y) = (x + child.offset, y + ROW);
            let is_gap = self.label.border == Border::None;
            let path = format!("M{x} {}L{to_x} {to_y}", if is_gap { y + 12 } else { y });
            let tone = if is_gap { Tone::Unified } else { self.label.tone };
            figure.lines.insert(child.name, Line { is_dashed: is_gap, ..Line::new(path, tone) });
            child.draw(figure, (to_x, to_y), across, is_in_value);
        }
        // The variable keeps the name of the node, and so is seen to step aside for its value.
        let mut name = self.name;
        if let Some(tag) = self.tag.clone() {
            let centre = x - self.reach() + tag.width / 2;
            figure.labels.insert(name, tag.at(centre, y));
            name = name.reverse_bits();
        }
        let origin = is_in_value.then_some((x + across, y));
        figure.labels.insert(name, Label { origin, ..self.label.clone().at(x, y) });
    }
}
