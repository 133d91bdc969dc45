//! Checks a proof by heights.
//!
//! **No clash.** Every node lies in one of finitely many cells, and the cells lie in classes. Both
//! sides of each equation and unfolding are in one class, and the applications of a class have one
//! head and their arguments in the same classes. So nodes that unification makes equal are always
//! in one class, and never have different heads.
//!
//! **No cycle.** No argument has a higher level than its application, so a cycle stays within one
//! level. That level's gauge gives heights to its nodes, and to all that contain them. Both sides
//! of an equation have one height, and an argument lies below its application by a weight that
//! depends only on class and position. So decomposition keeps equal nodes at equal height. Within
//! the level each weight is positive, and a cycle would lose height all the way round.
//!
//! Heights are linear in the index and generation of the variable that is unfolded. So an identity
//! that holds for one node of a cell, and for the next in each direction, holds for them all.

use alloc::{vec, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::chains::Groups;
use super::refusal::{Flaw, Place, Refusal, require};
use crate::arena::term::{Layer, Symbol, TermId, sides};
use crate::certificate::heights::{Call, Cell, Gauge, GaugedClass, Heights};
use crate::certificate::{MAX_NUMBER, Numbering};
use crate::fuel::Fuel;
use crate::problem::Problem;

pub(super) fn check(problem: &Problem, proof: &Heights, fuel: &mut Fuel) -> Result<(), Refusal> {
    let samples = Samples::gather(problem, proof, fuel)?;
    samples.check_classes()?;
    for (number, gauge) in proof.gauges.iter().enumerate() {
        samples.check_gauge(gauge, fuel).map_err(|flaw| flaw.at(Place::Gauge(number)))?;
    }
    Ok(())
}

/// A node: where its cell stands in the certificate, and the numbers that its height depends on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    pub(crate) class: usize,
    cell: usize,
    index: u64,
    generation: u64,
}

/// The recursive variable whose unfolding made a node, with its exact index and generation.
#[derive(Clone, Copy, Debug)]
struct Owner {
    call: Call,
    index: u64,
    generation: u64,
}

/// Enough equations and applications of the system to stand for all of it.
pub(crate) struct Samples<'a> {
    problem: &'a Problem,
    proof: &'a Heights,
    numbering: Numbering,
    groups: Groups<'a>,
    /// The class of each cell, and its position there.
    places: HashMap<Cell, (usize, usize)>,
    /// Those of the problem come first.
    pub(crate) equations: Vec<(Node, Node)>,
    pub(crate) applications: Vec<(Node, Symbol, Vec<Node>)>,
}

impl<'a> Samples<'a> {
    pub(crate) fn gather(
        problem: &'a Problem,
        proof: &'a Heights,
        fuel: &mut Fuel,
    ) -> Result<Self, Refusal> {
        let mut samples = Self::new(problem, proof)?;
        samples.add_equations(fuel)?;
        for (number, class) in proof.classes.iter().enumerate() {
            for cell in &class.cells {
                let Cell::Recursive(call) = *cell else { continue };
                samples.add_unfoldings(call, fuel).map_err(|flaw| flaw.at(Place::Class(number)))?;
            }
        }
        Ok(samples)
    }

    fn new(problem: &'a Problem, proof: &'a Heights) -> Result<Self, Refusal> {
        let mut places = HashMap::new();
        for (number, class) in proof.classes.iter().enumerate() {
            for (position, &cell) in class.cells.iter().enumerate() {
                if places.insert(cell, (number, position)).is_some() {
                    return Err(Flaw::Repeated.at(Place::Class(number)));
                }
            }
        }
        let (numbering, groups) = (Numbering::new(problem), Groups::new(&problem.schema));
        let (equations, applications) = (Vec::new(), Vec::new());
        Ok(Self { problem, proof, numbering, groups, places, equations, applications })
    }

    fn add_equations(&mut self, fuel: &mut Fuel) -> Result<(), Flaw> {
        for &(left, right) in &self.problem.equations {
            self.equations.push((self.node(left, None)?, self.node(right, None)?));
        }
        self.add_applications(sides(&self.problem.equations), None, fuel)
    }

    /// Unfolds the first variable of the cell `call`, and the next by index and by generation.
    fn add_unfoldings(&mut self, call: Call, fuel: &mut Fuel) -> Result<(), Flaw> {
        let rules = self.problem.schema.rules();
        let base = rules.get(call.rule as usize).ok_or(Flaw::UnknownReference)?.base;
        require(call.index <= MAX_NUMBER, Flaw::HugeNumber)?;
        let first = Owner { call, index: call.index, generation: call.generation.into() };
        let mut owners = vec![first];
        if call.index >= self.proof.indices.start {
            owners
                .push(Owner { index: call.index + self.proof.indices.stride(call.index), ..first });
        }
        if call.generation >= self.proof.generations {
            owners.push(Owner { generation: first.generation + 1, ..first });
        }
        for owner in owners {
            let variable = self.locate(Cell::Recursive(call), owner.index, owner.generation)?;
            self.equations.push((variable, self.node(base, Some(owner))?));
            self.add_applications([base], Some(owner), fuel)?;
        }
        Ok(())
    }

    fn add_applications(
        &mut self,
        terms: impl IntoIterator<Item = TermId>,
        owner: Option<Owner>,
        fuel: &mut Fuel,
    ) -> Result<(), Flaw> {
        for term in self.problem.terms.subterms(terms) {
            fuel.burn(1 + self.problem.terms.args(term).len())?;
            let Layer::App(head, args) = self.problem.terms.get(term) else { continue };
            let args = args.iter().map(|&arg| self.node(arg, owner)).collect::<Result<_, _>>()?;
            self.applications.push((self.node(term, owner)?, *head, args));
        }
        Ok(())
    }

    /// The subterm `term` of what `owner` unfolds to, or of the equations.
    fn node(&self, term: TermId, owner: Option<Owner>) -> Result<Node, Flaw> {
        let (shift, generation) = owner.map_or((0, 0), |owner| (owner.index, owner.generation));
        let call = owner.map(|owner| owner.call);
        let Layer::Var(written) = self.problem.terms.get(term) else {
            let cell = Cell::Application { subterm: self.numbering.of_subterm(term), owner: call };
            return self.locate(cell, shift, generation);
        };
        let exact = written.index + shift;
        let index = self.proof.indices.least(exact);
        let Some(rule) = self.problem.schema.position(written.symbol) else {
            let symbol = self.numbering.of_symbol(written.symbol);
            return self.locate(Cell::Ordinary { symbol, index }, exact, 0);
        };
        let (generation, chain) = match call {
            Some(call) => (generation + 1, call.chain),
            None => (0, (!self.groups.of(written.symbol).branches).then_some(written.index)),
        };
        let counted = generation.min(self.proof.generations.into()) as u32;
        let call = Call { rule: rule as u32, index, generation: counted, chain };
        self.locate(Cell::Recursive(call), exact, generation)
    }

    fn locate(&self, cell: Cell, index: u64, generation: u64) -> Result<Node, Flaw> {
        let &(class, cell) = self.places.get(&cell).ok_or(Flaw::Incomplete)?;
        Ok(Node { class, cell, index, generation })
    }

    fn level(&self, node: Node) -> u32 {
        self.proof.classes[node.class].level
    }

    /// Requires that the classes are closed under unification, and that levels leave no cycle to a
    /// level without a gauge.
    fn check_classes(&self) -> Result<(), Refusal> {
        if let Some((node, _)) = self.equations.iter().find(|(s, t)| s.class != t.class) {
            return Err(Flaw::NotUnified.at(Place::Class(node.class)));
        }
        let gauged: HashSet<_> = self.proof.gauges.iter().map(|gauge| gauge.level).collect();
        let mut first_of_class = HashMap::new();
        let mut check = |node: Node, head: Symbol, args: &[Node]| {
            let classes: Vec<_> = args.iter().map(|arg| arg.class).collect();
            let first = first_of_class.entry(node.class).or_insert((head, classes.clone()));
            require(first.0 == head, Flaw::Clash)?;
            require(first.1 == classes, Flaw::NotUnified)?;
            let level = self.level(node);
            let falls = |&arg: &Node| {
                self.level(arg) < level || (self.level(arg) == level && gauged.contains(&level))
            };
            require(args.iter().all(falls), Flaw::DoesNotFall)
        };
        self.applications.iter().try_for_each(|(node, head, args)| {
            check(*node, *head, args).map_err(|flaw| flaw.at(Place::Class(node.class)))
        })
    }

    fn check_gauge(&self, gauge: &Gauge, fuel: &mut Fuel) -> Result<(), Flaw> {
        fuel.burn(self.equations.len())?;
        let classes: HashMap<_, _> =
            gauge.classes.iter().map(|it| (it.class as usize, it)).collect();
        let gauged = |node: Node| classes.get(&node.class).copied();
        for &(s, t) in &self.equations {
            if let Some(class) = gauged(s) {
                require(height(class, s)? == height(class, t)?, Flaw::HeightsDiffer)?;
            }
        }
        for (node, _, args) in &self.applications {
            fuel.burn(1 + args.len())?;
            for (position, &arg) in args.iter().enumerate() {
                let stays = self.level(*node) == gauge.level && self.level(arg) == gauge.level;
                let Some(below) = gauged(arg) else {
                    require(!stays, Flaw::Incomplete)?;
                    continue;
                };
                let above = gauged(*node).ok_or(Flaw::Incomplete)?;
                let weight = *above.weights.get(position).ok_or(Flaw::Incomplete)?;
                let drop = height(above, *node)? - height(below, arg)?;
                require(drop == weight.into(), Flaw::HeightsDiffer)?;
                require(!stays || weight > 0, Flaw::DoesNotFall)?;
            }
        }
        Ok(())
    }
}

pub(crate) fn height(class: &GaugedClass, node: Node) -> Result<i128, Flaw> {
    let [a, b, c] = class.heights.get(node.cell).ok_or(Flaw::Incomplete)?.map(i128::from);
    Ok(a * i128::from(node.index) + b * i128::from(node.generation) + c)
}
