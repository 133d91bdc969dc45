//! The two sides of one equation, laid out.

use super::fold::{Content, Node};
use super::tidy::Contour;
use crate::figure::label::{Border, Face, Label, Tone};
use crate::figure::parts::{Figure, Line};

/// The height of a level.
const ROW: i32 = 38;
/// The least room between the two sides, and more between their roots, where the sign stands.
const GUTTER: i32 = 18;
const SIGN: i32 = 26;
/// Sides that are too wide stand above one another, if they have no more levels than this together.
const STACKED_LEVELS: i32 = 8;

/// The trees of an equation.
pub(super) struct Pair {
    /// Each with the place of its root.
    sides: [(Placed, (i32, i32)); 2],
    sign: (i32, i32),
    pub(super) size: (i32, i32),
}

impl Pair {
    /// `left` and `right` side by side. If that is wider than `widest`, they may be stacked instead.
    pub(super) fn new([left, right]: &[Node; 2], widest: i32) -> Self {
        let [(left, first), (right, second)] =
            [(left, right), (right, left)].map(|(side, opposite)| {
                Placed::new(side, Some(opposite).filter(|it| !it.children.is_empty()))
            });
        let (both, offsets) =
            Contour::row(&[first.clone().padded(GUTTER).padded_at_top(SIGN), second.clone()]);
        let (start, end) = both.extent();
        let levels = first.levels() + second.levels();
        if end - start <= widest || levels > STACKED_LEVELS {
            let (x, other_x) = (-start, offsets[1] - start);
            let sign = (x + left.label.width / 2).midpoint(other_x - right.reach());
            let sides = [(left, (x, 0)), (right, (other_x, 0))];
            return Self { sides, sign: (sign, 0), size: (end - start, ROW * both.levels()) };
        }
        let [(start, end), (other_start, other_end)] = [first.extent(), second.extent()];
        let (x, y) = (-start.min(other_start), ROW * first.levels());
        Self {
            sides: [(left, (x, 0)), (right, (x, y + SIGN))],
            sign: (x, y - 6),
            size: (x + end.max(other_end), ROW * levels + SIGN),
        }
    }

    /// Draws it from the point `(left, top)` on, with `sign` between the sides under its `name`.
    pub(super) fn draw(&self, figure: &mut Figure, (left, top): (i32, i32), sign: &str, name: u64) {
        let [first, second] = &self.sides;
        for ((root, (x, y)), (_, (other_x, other_y))) in [(first, second), (second, first)] {
            root.draw(figure, (left + x, top + y), (other_x - x, other_y - y), false);
        }
        let label = Label::symbol(sign, Face::Upright, Tone::Quiet);
        figure.labels.insert(name, label.at(left + self.sign.0, top + self.sign.1));
    }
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
    /// `across` from it.
    fn draw(&self, figure: &mut Figure, (x, y): (i32, i32), across: (i32, i32), is_in_value: bool) {
        let is_in_value = is_in_value || self.tag.is_some();
        for child in &self.children {
            let (to_x, to_y) = (x + child.offset, y + ROW);
            let is_gap = self.label.border == Border::None;
            // A line ends on top of its node, so that it passes over the nodes beside that.
            let (from_y, end) = (if is_gap { y + 12 } else { y }, to_y - Label::HEIGHT / 2);
            let path = format!("M{x} {from_y}L{to_x} {end}");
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
        let origin = is_in_value.then_some((x + across.0, y + across.1));
        figure.labels.insert(name, Label { origin, ..self.label.clone().at(x, y) });
    }
}
