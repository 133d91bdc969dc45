//! The two sides of each equation as trees, with what is left to solve lit.
//!
//! A node is named by the path to it, so it keeps its name as the tree grows. A tree that has
//! outgrown the figure loses its top, so that what is drawn is the place where it is growing.

use schunif::{Equation, Term};

use super::label::{Face, Label, Tone};
use super::parts::{Figure, Line};
use super::tidy::Contour;

/// The most equations that are drawn, and the most symbols of them all.
const MAX_EQUATIONS: usize = 4;
const MAX_SYMBOLS: u64 = 60;
/// A side is given room for at least this many symbols, and for at most this many levels.
const MIN_SYMBOLS: u64 = 9;
const MAX_LEVELS: usize = 11;
const ROW: i32 = 36;
const MARGIN: i32 = 16;

/// What is lit.
#[derive(Clone, Copy)]
pub(crate) enum Focus<'a> {
    /// The sides of these equations, wherever they occur.
    Sides(&'a [Equation]),
    /// Where the two sides of an equation differ, in this tone.
    Differences(Tone),
}

impl Focus<'_> {
    fn key(self) -> [(Tone, &'static str); 3] {
        match self {
            Self::Sides(_) => [
                (Tone::Faded, "solved"),
                (Tone::Unsolved, "left to solve"),
                (Tone::Recursive, "unfolds next"),
            ],
            Self::Differences(tone) => {
                [(Tone::Faded, "the same"), (tone, "different"), (Tone::Unified, "made equal")]
            }
        }
    }
}

/// Equations, cut down and laid out. They can be lit in many ways.
pub(crate) struct Trees {
    roots: Vec<Node>,
    contour: Contour,
    /// How many equations there are, of which `roots` may be only the first.
    equations: usize,
}

struct Node {
    name: u64,
    label: Label,
    /// The whole subterm. A sign and a gap have none.
    term: Option<Term>,
    /// For a subterm, what stands at its place on the other side.
    opposite: Option<Term>,
    /// How far to the right of its parent it stands.
    offset: i32,
    children: Vec<Node>,
}

impl Trees {
    pub(crate) fn new(equations: &[Equation]) -> Self {
        let drawn = &equations[..equations.len().min(MAX_EQUATIONS)];
        let room = share(drawn.iter().flat_map(|sides| [sides.left.size(), sides.right.size()]));
        let tree = |(position, Equation { left, right, .. }): (usize, &Equation)| {
            let name = child_name(0, position);
            let sides = [(0, left, right), (1, right, left)]
                .map(|(at, term, opposite)| side(child_name(name, at), term, opposite, room));
            let [(left, contour), right] = sides;
            let sides = vec![(left, contour.padded(MARGIN)), right];
            let (root, contour) = Node::over(name, remark("≟"), sides);
            (root, contour.padded(2 * MARGIN))
        };
        let (mut roots, contours): (Vec<_>, Vec<_>) = drawn.iter().enumerate().map(tree).unzip();
        let (contour, offsets) = Contour::row(&contours);
        roots.iter_mut().zip(offsets).for_each(|(root, offset)| root.offset = offset);
        Self { roots, contour, equations: equations.len() }
    }

    pub(crate) fn figure(&self, focus: Focus) -> Figure {
        let mut figure = Figure::new("The two sides, as trees");
        let (left, right) = self.contour.extent();
        for root in &self.roots {
            root.draw(&mut figure, (MARGIN - left + root.offset, MARGIN), Tone::Faded, focus);
        }
        (figure.width, figure.height) = (right - left, ROW * self.contour.levels() as i32);
        if self.roots.len() < self.equations {
            let label = Label::words("and more equations", Tone::Quiet);
            figure.labels.insert(0, label.at(figure.width / 2, figure.height + 8));
            figure.height += 24;
        }
        for (tone, meaning) in focus.key() {
            figure.explain(tone, meaning);
        }
        figure.count(self.roots.len(), self.equations, "equations");
        if self.roots.iter().flat_map(|root| &root.children).any(|side| side.term.is_none()) {
            figure.cuts.push("⋮ stands for the top of a tall tree.".into());
        }
        figure
    }
}

/// The most symbols that one side may have, so that sides of these `sizes` fit together.
fn share(sizes: impl Iterator<Item = u64> + Clone) -> u64 {
    let fits = |&room: &u64| sizes.clone().map(|size| size.min(room)).sum::<u64>() <= MAX_SYMBOLS;
    (MIN_SYMBOLS..=MAX_SYMBOLS).rev().find(fits).unwrap_or(MIN_SYMBOLS)
}

/// The tree of one side, with a gap in place of its top if it is too large.
fn side(root: u64, whole: &Term, opposite: &Term, room: u64) -> (Node, Contour) {
    let (mut name, mut term, mut opposite) = (root, whole, Some(opposite));
    while (term.size() > room || levels(term) > MAX_LEVELS)
        && let Some((at, arg)) = term.args().iter().enumerate().max_by_key(|(_, arg)| arg.size())
        && (term.size() - arg.size() <= room && arg.size() >= room / 2 || term.args().len() == 1)
    {
        (name, term, opposite) = (child_name(name, at), arg, counterpart(term, opposite, at));
    }
    let tree = Node::of_term(name, &term.abridged(room as usize), term, opposite);
    if name == root { tree } else { Node::over(!root, remark("⋮"), vec![tree]) }
}

/// How many levels a small term has.
fn levels(term: &Term) -> usize {
    1 + term.args().iter().map(levels).max().unwrap_or(0)
}

/// What stands opposite the argument of `term` at `position`, if the heads above agree.
fn counterpart<'a>(term: &Term, opposite: Option<&'a Term>, position: usize) -> Option<&'a Term> {
    opposite.filter(|opposite| have_one_head(term, opposite))?.args().get(position)
}

fn have_one_head(s: &Term, t: &Term) -> bool {
    (s.name(), s.as_variable(), s.args().len()) == (t.name(), t.as_variable(), t.args().len())
}

fn child_name(parent: u64, position: usize) -> u64 {
    (parent.rotate_left(23) ^ (position as u64 + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

fn remark(symbol: &str) -> Label {
    Label::symbol(symbol, Face::Upright, Tone::Quiet)
}

impl Node {
    fn over(name: u64, label: Label, children: Vec<(Self, Contour)>) -> (Self, Contour) {
        let (mut children, contours): (Vec<_>, Vec<_>) = children.into_iter().unzip();
        let (contour, offsets) = Contour::above(label.width, &contours);
        children.iter_mut().zip(offsets).for_each(|(child, offset)| child.offset = offset);
        (Self { name, label, term: None, opposite: None, offset: 0, children }, contour)
    }

    /// The tree of `drawn`, which is `whole` abridged.
    fn of_term(name: u64, drawn: &Term, whole: &Term, opposite: Option<&Term>) -> (Self, Contour) {
        let args = drawn.args().iter().zip(whole.args()).enumerate();
        let children = args.map(|(at, (drawn, arg))| {
            Self::of_term(child_name(name, at), drawn, arg, counterpart(whole, opposite, at))
        });
        let (node, contour) = Self::over(name, Label::head(drawn), children.collect());
        (Self { term: Some(whole.clone()), opposite: opposite.cloned(), ..node }, contour)
    }

    fn tone(&self, above: Tone, focus: Focus) -> Tone {
        let Some(term) = &self.term else { return self.shared_tone(above, focus) };
        match focus {
            _ if term.as_variable().is_some_and(|variable| variable.is_recursive()) => {
                Tone::Recursive
            }
            Focus::Sides(open) if open.iter().any(|it| it.left == *term || it.right == *term) => {
                Tone::Unsolved
            }
            Focus::Differences(tone)
                if !self.opposite.as_ref().is_some_and(|other| have_one_head(term, other)) =>
            {
                tone
            }
            _ => above,
        }
    }

    /// What a sign or a gap hands down to the terms beneath it.
    fn shared_tone(&self, above: Tone, focus: Focus) -> Tone {
        match (focus, &self.children[..]) {
            (Focus::Differences(_), [left, right]) if left.term == right.term => {
                left.term.as_ref().map_or(above, |_| Tone::Unified)
            }
            _ => above,
        }
    }

    /// Draws the tree with its root at `(x, y)`, under a node in the tone `above`.
    fn draw(&self, figure: &mut Figure, (x, y): (i32, i32), above: Tone, focus: Focus) {
        let tone = self.tone(above, focus);
        for child in &self.children {
            let (to_x, to_y) = (x + child.offset, y + ROW);
            let line = match self.term {
                Some(_) => Line::new(format!("M{x} {y}L{to_x} {to_y}"), tone),
                None => {
                    let start = x + child.offset.signum() * 9;
                    let path = format!("M{start} {}L{to_x} {to_y}", y + 10);
                    Line { is_dashed: true, ..Line::new(path, Tone::Faded) }
                }
            };
            figure.lines.insert(child.name, line);
            child.draw(figure, (to_x, to_y), tone, focus);
        }
        let tone = if self.term.is_some() { tone } else { Tone::Quiet };
        figure.labels.insert(self.name, Label { tone, ..self.label.clone().at(x, y) });
    }
}
