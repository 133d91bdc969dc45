//! A proof by heights, as `Heights.v` takes it.
//!
//! A class becomes a sort, with a coordinate for each gauge that gives it heights.

use alloc::{format, string::String, vec, vec::Vec};

use super::layout::{Coordinate, Layout, Placement, Shape, Vertex};
use crate::arena::term::{IndexMap, Symbol};
use crate::certificate::Numbering;
use crate::certificate::heights::{Call, Cell, GaugedClass, Heights};
use crate::check::Refusal;
use crate::check::heights::{Node, Samples, height};
use crate::fuel::Fuel;
use crate::problem::Problem;

pub(super) fn evidence(problem: &Problem, proof: &Heights) -> Result<String, Refusal> {
    let samples = Samples::gather(problem, proof, &mut Fuel(u64::MAX))?;
    let classes = Classes::new(proof);

    let mut shapes = IndexMap::default();
    for (node, head, args) in &samples.applications {
        shapes.entry(node.class).or_insert_with(|| classes.shape(node.class, *head, args));
    }
    let given = &samples.equations[..problem.equations.len()];
    let roots = given.iter().map(|&(s, t)| Ok([classes.vertex(s)?, classes.vertex(t)?]));
    let layout = Layout {
        indices: proof.indices,
        generations: proof.generations,
        shapes: shapes.into_values().collect(),
        placements: classes.placements(problem),
        roots: roots.collect::<Result<_, Refusal>>()?,
    };

    let mut script = layout.script(problem);
    let levels = proof.classes.iter().enumerate().filter(|(_, class)| class.level > 0);
    let levels = levels.map(|(sort, class)| format!("Level {sort} {}", class.level));
    script.define_list("all_levels", "level", levels);
    script.define("certificate", "Heights embedding (tabulate level_sort all_levels)");
    Ok(script.into())
}

struct Classes<'a> {
    proof: &'a Heights,
    /// For each class, its part of each gauge by level. The gauge of its own level comes first.
    gauges: Vec<IndexMap<u32, &'a GaugedClass>>,
}

impl<'a> Classes<'a> {
    fn new(proof: &'a Heights) -> Self {
        let mut gauges = vec![IndexMap::default(); proof.classes.len()];
        for gauge in &proof.gauges {
            for gauged in &gauge.classes {
                let class = gauged.class as usize;
                let is_own = proof.classes[class].level == gauge.level;
                let at = if is_own { 0 } else { gauges[class].len() };
                gauges[class].shift_insert(at, gauge.level, gauged);
            }
        }
        Self { proof, gauges }
    }

    fn vertex(&self, node: Node) -> Result<Vertex<i128>, Refusal> {
        let heights = self.gauges[node.class].values().map(|gauged| height(gauged, node));
        Ok(Vertex { sort: node.class, coordinates: heights.collect::<Result<_, _>>()? })
    }

    fn shape(&self, class: usize, head: Symbol, args: &[Node]) -> Shape {
        let edge = |(position, arg): (usize, &Node)| {
            let coordinate = |level| {
                let (source, _, above) =
                    self.gauges[class].get_full(level).expect("a gauge has all above its classes");
                Coordinate { source, factor: 1, summand: -i128::from(above.weights[position]) }
            };
            let coordinates = self.gauges[arg.class].keys().map(coordinate).collect();
            Vertex { sort: arg.class, coordinates }
        };
        Shape { sort: class, head, args: args.iter().enumerate().map(edge).collect() }
    }

    fn placements(&self, problem: &Problem) -> Vec<Placement> {
        let numbering = Numbering::new(problem);
        let placement = |sort: usize, at: usize, cell: Cell| {
            let (symbol, index, generation, chain) = match cell {
                Cell::Ordinary { symbol, index } => (numbering.symbol(symbol)?, index, 0, None),
                Cell::Recursive(Call { rule, index, generation, chain }) => {
                    (problem.schema.rules()[rule as usize].symbol, index, generation, chain)
                }
                Cell::Application { .. } => return None,
            };
            let forms = self.gauges[sort].values().map(|it| it.heights[at].map(i128::from));
            let vertex = Vertex { sort, coordinates: forms.collect() };
            Some(Placement { symbol, index, generation, chain, vertex })
        };
        let cells = self.proof.classes.iter().enumerate().flat_map(|(sort, class)| {
            class.cells.iter().enumerate().map(move |(at, &cell)| (sort, at, cell))
        });
        cells.filter_map(|(sort, at, cell)| placement(sort, at, cell)).collect()
    }
}
