//! The linear programme for the heights of one level.

use alloc::{vec, vec::Vec};

use super::Quotient;
use super::cells::{Application, Equality, Occurrence};
use crate::arena::term::{IndexMap, IndexSet};
use crate::certificate::heights::{Call, Gauge, GaugedClass};
use crate::fuel::Fuel;
use crate::results::tried::Stop;
use crate::solvers::decide::reserve::linear::Constraints;

pub(super) fn find(quotient: &Quotient, level: u32, fuel: &mut Fuel) -> Result<Gauge, Stop> {
    let Quotient { cells, class_of, members, levels, .. } = quotient;
    fuel.burn(cells.cells.len())?;
    let classes = above(quotient, level);
    let is_gauged = |node: &Occurrence| classes.contains(&class_of[node.cell]);
    let unknowns = Unknowns::new(quotient, &classes);

    let mut constraints = Constraints::default();
    for Equality { owner, sides } in cells.equalities.iter().filter(|it| is_gauged(&it.sides[0])) {
        for sum in unknowns.identity(*owner, *sides, None) {
            constraints.zero(sum, fuel)?;
        }
    }
    for Application { owner, node, args, .. } in &cells.applications {
        for (position, arg) in args.iter().enumerate().filter(|(_, arg)| is_gauged(arg)) {
            let weight = unknowns.weights[&class_of[node.cell]].start + position;
            for sum in unknowns.identity(*owner, [*node, *arg], Some(weight)) {
                constraints.zero(sum, fuel)?;
            }
            if levels[class_of[node.cell]] == level {
                constraints.at_least([(weight, 1)], 1)?;
            }
        }
    }

    let values = constraints.solve(unknowns.count(), fuel)?;
    let gauged = |&class: &usize| GaugedClass {
        class: class as u32,
        weights: values[unknowns.weights[&class].clone()].to_vec(),
        heights: members[class]
            .iter()
            .map(|&it| unknowns.height(it).map(|at| values[at]))
            .collect(),
    };
    Ok(Gauge { level, classes: classes.iter().map(gauged).collect() })
}

/// The classes of `level`, and all that have one of them as a subterm.
fn above(quotient: &Quotient, level: u32) -> IndexSet<usize> {
    let mut classes: IndexSet<_> =
        (0..quotient.levels.len()).filter(|&class| quotient.levels[class] == level).collect();
    for at in 0.. {
        let Some(&class) = classes.get_index(at) else { break };
        classes.extend(&quotient.parents[class]);
    }
    classes
}

/// Numbers the weights, and after them the `a`, `b` and `c` of each cell.
struct Unknowns<'a> {
    quotient: &'a Quotient<'a>,
    /// For each gauged class, one for each argument position. Each has an application.
    weights: IndexMap<usize, core::ops::Range<usize>>,
    first_height: usize,
}

impl<'a> Unknowns<'a> {
    fn new(quotient: &'a Quotient, classes: &IndexSet<usize>) -> Self {
        let (mut weights, mut next) = (IndexMap::default(), 0);
        for Application { node, args, .. } in &quotient.cells.applications {
            let class = quotient.class_of[node.cell];
            if classes.contains(&class) && !weights.contains_key(&class) {
                weights.insert(class, next..next + args.len());
                next += args.len();
            }
        }
        Self { quotient, weights, first_height: next }
    }

    fn count(&self) -> usize {
        self.first_height + 3 * self.quotient.class_of.len()
    }

    fn height(&self, cell: usize) -> [usize; 3] {
        [0, 1, 2].map(|part| self.first_height + 3 * cell + part)
    }

    /// Sums that are all zero if, under every variable of the cell `owner`, the first node stands
    /// `weight` higher than the second: one for the first variable, and one for each way to move on.
    fn identity(
        &self,
        owner: Option<Call>,
        nodes: [Occurrence; 2],
        weight: Option<usize>,
    ) -> [Vec<(usize, i64)>; 3] {
        let grid = self.quotient.cells.grid;
        let (index, generation) = owner.map_or((0, 0), |call| (call.index, call.generation));
        let (mut by_index, mut by_generation, mut at_first) = (vec![], vec![], vec![]);
        for (node, sign) in nodes.into_iter().zip([1, -1]) {
            let [a, b, c] = self.height(node.cell);
            at_first.extend([(c, sign), (a, sign * (index + node.offset) as i64)]);
            at_first.extend(node.later.map(|later| (b, sign * i64::from(generation + later))));
            if owner.is_some() && index >= grid.indices.start {
                by_index.push((a, sign));
            }
            if owner.is_some() && generation == grid.generations && node.later.is_some() {
                by_generation.push((b, sign));
            }
        }
        at_first.extend(weight.map(|weight| (weight, -1)));
        [by_index, by_generation, at_first]
    }
}
