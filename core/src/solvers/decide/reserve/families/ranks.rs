//! Finds ranks that fall along every binding, and from each unbound application to its arguments.

use alloc::collections::BTreeMap;
use alloc::{vec, vec::Vec};

use super::tracks::{Point, Tracks};
use crate::arena::term::IndexSet;
use crate::certificate::Residues;
use crate::certificate::families::{Families, Nodes, Rank};
use crate::fuel::Fuel;
use crate::results::tried::Stop;
use crate::solvers::decide::reserve::levels::levels;
use crate::solvers::decide::reserve::linear::Constraints;

/// Positions in arithmetic progression, all of which share the rank with the number `piece`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) piece: usize,
    pub(super) stride: u64,
    pub(super) offset: u64,
}

/// Requires that for every k the k-th rank of `from` is above that of `to`. Piece p has the slope
/// with number 2p, and the base with number 2p + 1.
pub(super) fn require_fall(
    constraints: &mut Constraints,
    from: Span,
    to: Span,
) -> Result<(), Stop> {
    let signed = [(from, 1), (to, -1)];
    constraints.at_least(signed.map(|(it, sign)| (2 * it.piece, sign * it.stride as i64)), 0)?;
    let first = |(it, sign): (Span, i64)| {
        [(2 * it.piece, sign * it.offset as i64), (2 * it.piece + 1, sign)]
    };
    constraints.at_least(signed.into_iter().flat_map(first), 1)
}

pub(super) fn find(tracks: &Tracks, proof: &Families, fuel: &mut Fuel) -> Result<Vec<Rank>, Stop> {
    let PieceGraph { pieces, edges, .. } = PieceGraph::new(tracks, proof, fuel)?;
    let levels = levels(pieces.len(), edges.iter().map(|(from, to)| (from.piece, to.piece)));
    let mut within = BTreeMap::<u32, Vec<_>>::new();
    for (from, to) in edges.into_iter().filter(|(from, to)| levels[from.piece] == levels[to.piece])
    {
        within.entry(levels[from.piece]).or_default().push((from, to));
    }

    let mut lines = vec![[0; 2]; pieces.len()];
    for edges in within.into_values() {
        let (mut constraints, mut own) = (Constraints::default(), IndexSet::default());
        let mut renumbered = |span: Span| Span { piece: own.insert_full(span.piece).0, ..span };
        for (from, to) in edges {
            require_fall(&mut constraints, renumbered(from), renumbered(to))?;
        }
        let values = constraints.solve(2 * own.len(), fuel)?;
        own.into_iter().zip(values.as_chunks().0).for_each(|(piece, line)| lines[piece] = *line);
    }
    let rank = |((Point { track, position }, level), [slope, base]): ((Point, u32), [i64; 2])| {
        Rank { track, position, level, slope, base }
    };
    Ok(pieces.into_iter().zip(levels).zip(lines).map(rank).collect())
}

/// The pieces that need a rank, each by its first point, and the edges between them.
struct PieceGraph {
    cases: Residues,
    pieces: IndexSet<Point>,
    edges: Vec<(Span, Span)>,
}

impl PieceGraph {
    fn new(tracks: &Tracks, proof: &Families, fuel: &mut Fuel) -> Result<Self, Stop> {
        let cases = proof.cases;
        let mut this = Self { cases, pieces: IndexSet::default(), edges: Vec::new() };
        for (s, t) in tracks.equations(fuel)? {
            this.span([s, s]);
            this.span([t, t]);
        }
        for &(from, to) in &proof.bindings {
            for k in 0..if from.stride == 0 { 1 } else { cases.count() } {
                fuel.burn(4)?;
                let pair = |nodes: Nodes| [k, k + cases.stride(k)].map(|k| Point::of(nodes, k));
                this.add_edge(pair(from), pair(to));
            }
        }
        for piece in 0.. {
            let Some(&first) = this.pieces.get_index(piece) else { break };
            let second = Point { position: first.position + cases.stride(first.position), ..first };
            fuel.burn(proof.bindings.len() / 8)?;
            let binds = |from| first.place_in(from).and(second.place_in(from)).is_some();
            if !proof.bindings.iter().any(|&(from, _)| binds(from)) {
                for (s, t) in tracks.argument_pairs(first, second, fuel)? {
                    this.add_edge([first, second], [s, t]);
                }
            }
        }
        Ok(this)
    }

    fn add_edge(&mut self, from: [Point; 2], to: [Point; 2]) {
        let edge = (self.span(from), self.span(to));
        self.edges.push(edge);
    }

    /// The progression with these first two members.
    fn span(&mut self, [first, second]: [Point; 2]) -> Span {
        let least = Point { position: self.cases.least(first.position), ..first };
        let piece = self.pieces.insert_full(least).0;
        Span { piece, stride: second.position - first.position, offset: first.position }
    }
}
