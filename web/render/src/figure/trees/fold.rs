//! Which nodes of the two sides are drawn. What is solved is folded first.

use std::ops::Range;

use schunif::Term;

use super::places::{Blame, Fit, Place};
use super::values::Values;
use crate::figure::label::Tone;

/// The most nodes that are drawn.
const MAX_NODES: usize = 240;
/// The most arguments that are drawn of one function, and the most once what is solved is folded.
const MAX_ARGS: usize = 12;
const FEW_ARGS: usize = 4;
/// Of a long way down to what is left to solve, only this many of the last levels are drawn.
const WAY_DOWN: usize = 5;
/// The numbers of levels that are tried for a subterm, before the rest of it is folded.
const DEPTHS: [usize; 6] = [16, 6, 3, 2, 1, 0];

/// A node of one side.
#[derive(Clone)]
pub(super) struct Node<'a> {
    /// Stands for the path to it, so it keeps its name as the tree grows.
    pub(super) name: u64,
    pub(super) content: Content<'a>,
    /// The variable whose value it is.
    pub(super) variable: Option<&'a Term>,
    pub(super) tone: Tone,
    pub(super) children: Vec<Node<'a>>,
}

#[derive(Clone, Copy)]
pub(super) enum Content<'a> {
    /// The symbol at the top of this term.
    Head(&'a Term),
    /// All of this term, in one node.
    Folded(&'a Term),
    /// A sign for what is left out.
    Gap(&'static str),
}

/// How many levels are drawn below the top of a solved subterm, and below that of an open one.
#[derive(Clone, Copy)]
pub(super) struct Depths {
    solved: usize,
    open: usize,
}

impl Depths {
    /// Ever more of what is solved is folded, though not all of it.
    pub(super) fn folding_solved() -> impl Iterator<Item = Self> {
        DEPTHS.into_iter().filter(|&it| it > 0).map(|solved| Self { solved, open: DEPTHS[0] })
    }

    /// All of that is folded, and ever more of what is open.
    pub(super) fn folding_open() -> impl Iterator<Item = Self> {
        DEPTHS.into_iter().map(|open| Self { solved: 0, open })
    }
}

/// The nodes of both sides of each equation, unless there are too many.
pub(super) fn fold<'a>(
    equations: &[Vec<Place<'a>>],
    values: &'a Values,
    blame: Blame,
    depths: Depths,
) -> Option<Vec<[Node<'a>; 2]>> {
    let mut folder = Folder { values, blame, depths, room: MAX_NODES };
    let mut side = |places, at, side| folder.place(places, 0, side, child(child(0, at), side));
    let trees = equations.iter().enumerate();
    trees.map(|(at, places)| Some([side(places, at, 0)?, side(places, at, 1)?])).collect()
}

/// The name of the argument at `position` of the node `parent`.
pub(super) fn child(parent: u64, position: usize) -> u64 {
    (parent.rotate_left(23) ^ (position as u64 + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// One try. It recurses, but no deeper than there is room for nodes.
struct Folder<'a> {
    values: &'a Values,
    blame: Blame,
    depths: Depths,
    /// How many more nodes may be drawn.
    room: usize,
}

impl<'a> Folder<'a> {
    /// The tree of one `side`, from the place `at` down.
    fn place(&mut self, all: &[Place<'a>], at: usize, side: usize, name: u64) -> Option<Node<'a>> {
        let way: Vec<_> = way_down(all, at, name).collect();
        if let Some(&(at, below)) =
            way.len().checked_sub(WAY_DOWN).filter(|&it| it > 1).map(|it| &way[it])
        {
            let children = vec![self.place(all, at, side, below)?];
            return Some(Node { children, ..self.gap("⋮", !name)? });
        }
        let Place { sides, fit } = &all[at];
        match fit {
            Fit::Same => self.term(sides[side], name, Tone::Unified, self.depths.solved),
            Fit::Open if self.blame.falls_on(*sides, self.values) => {
                self.term(sides[side], name, Tone::Conflicting, self.depths.open)
            }
            Fit::Open => self.term(sides[side], name, Tone::Unsolved, self.depths.open),
            Fit::Alike(args) => {
                let node = self.head(sides[side], name, Tone::Unified)?;
                let is_open = |arg: usize| all[arg].fit != Fit::Same;
                let (first, last) =
                    (args.clone().position(is_open)?, args.clone().rposition(is_open)?);
                let most =
                    if self.depths.solved == 0 { FEW_ARGS.max(last + 1 - first) } else { MAX_ARGS };
                let most = most.min(MAX_ARGS).min(args.len());
                let start = first.min(args.len() - most);
                self.with_args(node, args.len(), start..start + most, |this, position, name| {
                    this.place(all, args.start + position, side, name)
                })
            }
        }
    }

    /// The tree of `term`, as far as `depth` levels below its top.
    fn term(&mut self, term: &'a Term, name: u64, tone: Tone, depth: usize) -> Option<Node<'a>> {
        let (node, value) = (self.head(term, name, tone)?, self.values.resolve(term));
        match (value.args(), depth.checked_sub(1)) {
            ([], _) => Some(node),
            (_, None) => Some(Node { content: Content::Folded(value), ..node }),
            (args, Some(depth)) => {
                self.with_args(node, args.len(), 0..MAX_ARGS, |this, position, name| {
                    this.term(&args[position], name, tone, depth)
                })
            }
        }
    }

    /// `node` over those of its `count` arguments that are `drawn`, with a gap for any before or after.
    fn with_args(
        &mut self,
        mut node: Node<'a>,
        count: usize,
        drawn: Range<usize>,
        mut arg: impl FnMut(&mut Self, usize, u64) -> Option<Node<'a>>,
    ) -> Option<Node<'a>> {
        for position in drawn.start.saturating_sub(1)..count.min(drawn.end + 1) {
            let name = child(node.name, position);
            node.children.push(match drawn.contains(&position) {
                true => arg(self, position, name)?,
                false => self.gap("…", name)?,
            });
        }
        Some(node)
    }

    fn head(&mut self, term: &'a Term, name: u64, tone: Tone) -> Option<Node<'a>> {
        let value = self.values.get(term);
        let (variable, shown) = (value.map(|_| term), value.unwrap_or(term));
        let unfolds = shown.as_variable().is_some_and(|variable| variable.is_recursive());
        let tone = if unfolds && tone != Tone::Conflicting { Tone::Recursive } else { tone };
        Some(Node { content: Content::Head(shown), variable, tone, ..self.gap("", name)? })
    }

    fn gap(&mut self, sign: &'static str, name: u64) -> Option<Node<'a>> {
        self.room = self.room.checked_sub(1)?;
        let content = Content::Gap(sign);
        Some(Node { name, content, variable: None, tone: Tone::Quiet, children: Vec::new() })
    }
}

/// The places from `at` down, with their names, for as long as only one argument is not solved.
fn way_down(all: &[Place], at: usize, name: u64) -> impl Iterator<Item = (usize, u64)> {
    std::iter::successors(Some((at, name)), |&(at, name)| {
        let Fit::Alike(args) = &all[at].fit else { return None };
        let mut unsolved = args.clone().filter(|&arg| all[arg].fit != Fit::Same);
        let only = unsolved.next().filter(|_| unsolved.next().is_none())?;
        Some((only, child(name, only - args.start)))
    })
}
