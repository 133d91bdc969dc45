//! A proof by families, as `Families.v` takes it.
//!
//! A track becomes a sort, with the position as its one coordinate.

use alloc::collections::BTreeSet;
use alloc::{format, string::String, vec, vec::Vec};

use super::layout::{Coordinate, Layout, Placement, Shape, Vertex};
use super::script::{integer, residues};
use crate::arena::term::{IndexSet, Symbol, sides};
use crate::certificate::families::{Families, Nodes, Rank, Source, Track};
use crate::certificate::{Numbering, Residues};
use crate::check::families::Tracks;
use crate::check::{Flaw, Groups};
use crate::fuel::Fuel;
use crate::problem::Problem;

/// Every position of a track, in order.
const ALL: (u64, u64) = (1, 0);

pub(super) fn evidence(problem: &Problem, proof: &Families) -> Result<String, Flaw> {
    let graph = Graph::new(problem, proof);
    let mut script = graph.layout(problem)?.script(problem);
    let progression = |Nodes { track, stride, offset }| {
        format!("(Progression {} {stride} {offset})", graph.sort(track))
    };
    let binding = |&(from, to)| format!("Bind {} {}", progression(from), progression(to));
    script.define_list("all_bindings", "binding", proof.bindings.iter().map(binding));
    let piece = |&Rank { track, position, level, slope, base }| {
        let (sort, slope, base) = (graph.sort(track), integer(slope), integer(base));
        format!("Piece {sort} {position} {level} {slope} {base}")
    };
    script.define_list("all_pieces", "piece", proof.ranks.iter().map(piece));
    let cases = residues(proof.cases);
    let certificate =
        format!("Families embedding all_bindings {cases} (tabulate first all_pieces)");
    script.define("certificate", &certificate);
    Ok(script.into())
}

struct Graph<'a> {
    tracks: Tracks<'a>,
    /// The tracks that have ranks, which are all that the equations reach. They keep their order,
    /// since an application may be bound only to an earlier one.
    sorts: IndexSet<Track>,
}

impl<'a> Graph<'a> {
    fn new(problem: &'a Problem, proof: &Families) -> Self {
        let sorts: BTreeSet<_> = proof.ranks.iter().map(|rank| rank.track).collect();
        Self { tracks: Tracks::new(problem), sorts: sorts.into_iter().collect() }
    }

    fn sort(&self, track: Track) -> usize {
        self.sorts.get_index_of(&track).expect("the equations reach the track")
    }

    fn vertex<C>(&self, nodes: Nodes, coordinate: C) -> Vertex<C> {
        Vertex { sort: self.sort(nodes.track), coordinates: vec![coordinate] }
    }

    fn layout(&self, problem: &Problem) -> Result<Layout, Flaw> {
        let root = |equation| {
            let (s, t) = self.tracks.sides(equation, &mut Fuel(u64::MAX))?;
            Ok([s, t].map(|side| self.vertex(side, side.offset.into())))
        };
        let shapes = self.sorts.iter().filter_map(|&track| self.shape(track).transpose());
        Ok(Layout {
            indices: Residues::new(0, 1),
            generations: 0,
            shapes: shapes.collect::<Result<_, _>>()?,
            placements: self.placements(problem)?,
            roots: problem.equations.iter().map(root).collect::<Result<_, Flaw>>()?,
        })
    }

    fn shape(&self, track: Track) -> Result<Option<Shape>, Flaw> {
        let Some(head) = self.tracks.head(track)? else { return Ok(None) };
        let (stride, offset) = ALL;
        let args = self.tracks.arguments(Nodes { track, stride, offset }, &mut Fuel(u64::MAX))?;
        let edge = |arg: Nodes| {
            self.vertex(
                arg,
                Coordinate { source: 0, factor: arg.stride, summand: arg.offset.into() },
            )
        };
        Ok(Some(Shape { sort: self.sort(track), head, args: args.into_iter().map(edge).collect() }))
    }

    fn placements(&self, problem: &Problem) -> Result<Vec<Placement>, Flaw> {
        let (numbering, groups) = (Numbering::new(problem), Groups::new(&problem.schema));
        let placement = |(symbol, chain): (Symbol, Option<u64>)| {
            let nodes = match problem.schema.position(symbol) {
                Some(rule) => {
                    let source = |index| Source::Chain { rule: rule as u32, index };
                    let (base, source) =
                        (problem.schema[symbol].base, chain.map_or(Source::Shifts, source));
                    self.tracks.copies(base, source, ALL, &mut Fuel(u64::MAX))?
                }
                None => Nodes {
                    track: Track::Variable(numbering.of_symbol(symbol)),
                    stride: 1,
                    offset: 0,
                },
            };
            // The positions of a chain are generations, and all others are indices.
            let (stride, offset) = (nodes.stride.into(), nodes.offset.into());
            let form = if chain.is_some() { [0, stride, offset] } else { [stride, 0, offset] };
            Ok(Placement {
                symbol,
                index: 0,
                generation: 0,
                chain,
                vertex: self.vertex(nodes, form),
            })
        };
        cells(problem, &groups).into_iter().map(placement).collect()
    }
}

/// The variable symbols that some instance has. That of a solitary rule comes once for each chain.
fn cells(problem: &Problem, groups: &Groups) -> IndexSet<(Symbol, Option<u64>)> {
    let schema = &problem.schema;
    let is_solitary = |symbol| schema.is_recursive(symbol) && !groups.of(symbol).branches;
    let written = problem.terms.variables(sides(&problem.equations)).into_iter();
    let mut cells: IndexSet<_> =
        written.map(|var| (var.symbol, is_solitary(var.symbol).then_some(var.index))).collect();
    for at in 0.. {
        let Some(&(symbol, chain)) = cells.get_index(at) else { break };
        let Some(rule) = schema.rule(symbol) else { continue };
        cells.extend(rule.calls.iter().map(|var| (var.symbol, chain)));
        cells.extend(rule.mentions.iter().map(|var| (var.symbol, None)));
    }
    cells
}
