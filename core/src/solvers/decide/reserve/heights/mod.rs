//! Looks for a proof by heights, which needs no state to repeat.
//!
//! The nodes are sorted into finitely many cells, and the cells are unified. Each strongly
//! connected part of the result then needs heights, and finding those is a linear programme.

mod cells;
mod gauge;

use alloc::collections::BTreeSet;
use alloc::{vec, vec::Vec};

use self::cells::Cells;
pub(super) use self::cells::Grid;
use super::levels::levels;
use crate::certificate::Residues;
use crate::certificate::heights::{CellClass, Heights};
use crate::fuel::Fuel;
use crate::results::tried::Stop;
use crate::solvers::decide::system::program::{Instruction, Program};

const CELL_PERIODS: [u32; 9] = [1, 2, 3, 4, 5, 6, 7, 10, 12];
/// How many indices and generations stay exact.
const EXACT: [(u64, u32); 4] = [(0, 0), (0, 2), (8, 3), (20, 6)];

/// The grids that are worth trying, the coarsest first.
pub(super) fn grids(program: &Program) -> Vec<Grid> {
    let written =
        program.equations.instructions.iter().filter_map(|(_, instruction)| match instruction {
            Instruction::Ordinary(var) | Instruction::Recursive(var) => Some(var.index),
            Instruction::Application(..) => None,
        });
    let far = written.max().filter(|&index| index > 12).map(|index| (index + 8, 3));
    let with_period = |(start, generations)| {
        CELL_PERIODS.map(|period| Grid { indices: Residues::new(start, period), generations })
    };
    EXACT.into_iter().chain(far).flat_map(with_period).collect()
}

/// The cells in their classes, and the classes on their levels.
struct Quotient<'a> {
    cells: Cells<'a>,
    class_of: Vec<usize>,
    /// For each class, its cells and the classes that have it as an argument.
    members: Vec<Vec<usize>>,
    parents: Vec<BTreeSet<usize>>,
    levels: Vec<u32>,
}

impl<'a> Quotient<'a> {
    fn new(cells: Cells<'a>) -> Result<Self, Stop> {
        let class_of = cells.classes()?;
        let count = class_of.iter().max().map_or(0, |last| last + 1);
        let (mut members, mut parents) = (vec![Vec::new(); count], vec![BTreeSet::new(); count]);
        for (cell, &class) in class_of.iter().enumerate() {
            members[class].push(cell);
        }
        for application in &cells.applications {
            for arg in &application.args {
                parents[class_of[arg.cell]].insert(class_of[application.node.cell]);
            }
        }
        let edges = (0..count).flat_map(|child| parents[child].iter().map(move |&it| (it, child)));
        Ok(Self { levels: levels(count, edges), cells, class_of, members, parents })
    }

    /// The levels within which some class has an argument.
    fn looping_levels(&self) -> BTreeSet<u32> {
        let classes = self.levels.iter().zip(&self.parents);
        let loops =
            classes.filter(|&(&level, above)| above.iter().any(|&it| self.levels[it] == level));
        loops.map(|(&level, _)| level).collect()
    }
}

pub(super) fn prove(program: &Program, grid: Grid, fuel: &mut Fuel) -> Result<Heights, Stop> {
    let quotient = Quotient::new(Cells::new(program, grid, fuel)?)?;
    let gauge = |level| gauge::find(&quotient, level, fuel);
    let gauges = quotient.looping_levels().into_iter().map(gauge).collect::<Result<_, _>>()?;
    let class = |(members, &level): (&Vec<usize>, &u32)| CellClass {
        level,
        cells: members.iter().map(|&cell| quotient.cells.cells[cell]).collect(),
    };
    let classes = quotient.members.iter().zip(&quotient.levels).map(class).collect();
    Ok(Heights { indices: grid.indices, generations: grid.generations, classes, gauges })
}
