//! The finite system of cells, unified without the occurs check.

use alloc::{vec, vec::Vec};

use crate::arena::partition::Partition;
use crate::arena::term::{IndexSet, Symbol};
use crate::certificate::heights::{Call, Cell};
use crate::certificate::{Numbering, Residues};
use crate::fuel::Fuel;
use crate::results::tried::Stop;
use crate::solvers::decide::system::program::{Instruction, Program, Template};

/// The steps that a node or an edge counts for. Cells are hashed, which is slow.
const CELL_COST: usize = 4;

/// How finely the nodes are sorted into cells.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub(crate) indices: Residues,
    pub(crate) generations: u32,
}

/// A node as seen from the variable whose unfolding made it: its cell, and how much greater its
/// index and generation are. An ordinary variable has no generation.
#[derive(Clone, Copy, Debug)]
pub(super) struct Occurrence {
    pub(super) cell: usize,
    pub(super) offset: u64,
    pub(super) later: Option<u32>,
}

/// An equation of the problem, or the unfolding of `owner`.
#[derive(Debug)]
pub(super) struct Equality {
    pub(super) owner: Option<Call>,
    pub(super) sides: [Occurrence; 2],
}

#[derive(Debug)]
pub(super) struct Application {
    pub(super) owner: Option<Call>,
    pub(super) node: Occurrence,
    pub(super) head: Symbol,
    pub(super) args: Vec<Occurrence>,
}

#[derive(Debug)]
pub(super) struct Cells<'a> {
    program: &'a Program,
    numbering: Numbering,
    pub(super) grid: Grid,
    pub(super) cells: IndexSet<Cell>,
    pub(super) equalities: Vec<Equality>,
    pub(super) applications: Vec<Application>,
}

impl<'a> Cells<'a> {
    /// Every cell that some instance has a node in.
    pub(super) fn new(program: &'a Program, grid: Grid, fuel: &mut Fuel) -> Result<Self, Stop> {
        let numbering = Numbering::new(&program.problem);
        let (cells, equalities, applications) = Default::default();
        let mut this = Self { program, numbering, grid, cells, equalities, applications };
        fuel.burn(program.size)?;
        let sides = this.copy(&program.equations, None, fuel)?;
        let equation = |&sides: &[Occurrence; 2]| Equality { owner: None, sides };
        this.equalities.extend(sides.as_chunks().0.iter().map(equation));
        for cell in 0.. {
            let Some(&next) = this.cells.get_index(cell) else { break };
            let Cell::Recursive(call) = next else { continue };
            let symbol = program.problem.schema.rules()[call.rule as usize].symbol;
            let base = this.copy(program.base(symbol), Some(call), fuel)?[0];
            let variable = Occurrence { cell, offset: 0, later: Some(0) };
            this.equalities.push(Equality { owner: Some(call), sides: [variable, base] });
        }
        Ok(this)
    }

    /// Adds the cells of `template` under `owner`, and returns those of its roots.
    fn copy(
        &mut self,
        template: &Template,
        owner: Option<Call>,
        fuel: &mut Fuel,
    ) -> Result<Vec<Occurrence>, Stop> {
        fuel.burn(CELL_COST * template.size())?;
        let (program, Grid { indices, generations }) = (self.program, self.grid);
        let index = |offset| indices.least(offset + owner.map_or(0, |call| call.index));
        let mut made: Vec<Occurrence> = Vec::new();
        for (term, instruction) in &template.instructions {
            let (cell, offset, later) = match *instruction {
                Instruction::Application(..) => {
                    let subterm = self.numbering.of_subterm(*term);
                    (Cell::Application { subterm, owner }, 0, Some(0))
                }
                Instruction::Ordinary(var) => {
                    let symbol = self.numbering.of_symbol(var.symbol);
                    (Cell::Ordinary { symbol, index: index(var.index) }, var.index, None)
                }
                Instruction::Recursive(var) => {
                    let call = Call {
                        rule: program.rule(var.symbol),
                        index: index(var.index),
                        generation: owner.map_or(0, |call| generations.min(call.generation + 1)),
                        chain: match owner {
                            Some(call) => call.chain,
                            None => program.starts_alone(var).then_some(var.index),
                        },
                    };
                    (Cell::Recursive(call), var.index, Some(u32::from(owner.is_some())))
                }
            };
            let node = Occurrence { cell: self.cells.insert_full(cell).0, offset, later };
            if let Instruction::Application(head, args) = instruction {
                let args = template.args[args.clone()].iter().map(|&arg| made[arg]).collect();
                self.applications.push(Application { owner, node, head: *head, args });
            }
            made.push(node);
        }
        Ok(template.roots.iter().map(|&root| made[root]).collect())
    }

    /// The class of each cell, numbered densely, unless two heads clash.
    pub(super) fn classes(&self) -> Result<Vec<usize>, Stop> {
        let mut terms = vec![None; self.cells.len()];
        for application in &self.applications {
            terms[application.node.cell] = Some(application);
        }
        let mut partition = Partition::new(self.cells.len());
        let mut pending: Vec<_> = self.equalities.iter().map(|equality| equality.sides).collect();
        while let Some(sides) = pending.pop() {
            let [a, b] = sides.map(|side| partition.find(side.cell));
            match (terms[a], terms[b]) {
                _ if a == b => {}
                (None, _) => partition.join(a, b),
                (_, None) => partition.join(b, a),
                (Some(s), Some(t)) if s.head != t.head => return Err(Stop::Conflict),
                (Some(s), Some(t)) => {
                    partition.join(b, a);
                    pending.extend(s.args.iter().zip(&t.args).map(|(&s, &t)| [s, t]));
                }
            }
        }
        let mut roots = IndexSet::default();
        Ok((0..self.cells.len()).map(|cell| roots.insert_full(partition.find(cell)).0).collect())
    }
}
