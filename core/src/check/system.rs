//! The equations, and the unfoldings that are added to them generation by generation.

use alloc::collections::BTreeMap;
use alloc::{vec, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::graph::{Graph, Node, NodeId};
use super::refusal::Flaw;
use crate::arena::term::{Layer, Symbol, TermId, Var, sides};
use crate::certificate::Residues;
use crate::fuel::Fuel;
use crate::problem::Problem;

/// The recursive variables not yet unfolded, each with its chain. Those of one chain are of one
/// generation.
pub(super) type Frontier = BTreeMap<(usize, Var), NodeId>;

/// The symbols whose variables are one node if their indices have one residue.
#[derive(Debug)]
pub(super) struct Folded {
    pub(super) symbols: HashSet<Symbol>,
    pub(super) indices: Residues,
}

impl Folded {
    pub(super) fn nothing() -> Self {
        Self { symbols: HashSet::new(), indices: Residues::new(0, 1) }
    }

    pub(super) fn has(&self, symbol: Symbol) -> bool {
        self.symbols.contains(&symbol)
    }

    fn apply(&self, var: Var) -> Var {
        if self.has(var.symbol) { Var { index: self.indices.least(var.index), ..var } } else { var }
    }
}

#[derive(Debug)]
pub(super) struct System<'a> {
    problem: &'a Problem,
    folded: &'a Folded,
    pub(super) graph: Graph,
    pub(super) frontier: Frontier,
    pub(super) ordinary: HashMap<Var, NodeId>,
    /// The subterms of each rule's base, arguments first.
    bases: Vec<Vec<TermId>>,
    /// For each subterm of the input, its latest copy.
    copies: Vec<NodeId>,
}

impl<'a> System<'a> {
    /// Instance 0, without the occurs check.
    pub(super) fn new(
        problem: &'a Problem,
        folded: &'a Folded,
        chain_of: impl Fn(Var) -> usize,
        fuel: &mut Fuel,
    ) -> Result<Self, Flaw> {
        let Problem { terms, equations, schema, .. } = problem;
        let mut system = Self {
            problem,
            folded,
            graph: Graph::default(),
            frontier: Frontier::new(),
            ordinary: HashMap::new(),
            bases: schema.rules().iter().map(|rule| terms.subterms([rule.base])).collect(),
            copies: vec![0; terms.ids_from(0).count()],
        };
        for term in terms.subterms(sides(equations)) {
            system.copy(term, 0, &chain_of, fuel)?;
        }
        for (left, right) in equations {
            system.graph.unify(system.copies[left.number()], system.copies[right.number()])?;
        }
        Ok(system)
    }

    /// Adds one generation to each chain that is `due`.
    pub(super) fn unfold(
        &mut self,
        due: impl Fn(usize) -> bool,
        fuel: &mut Fuel,
    ) -> Result<(), Flaw> {
        fuel.burn(1 + self.frontier.len())?;
        let schema = &self.problem.schema;
        let generation: Vec<_> =
            self.frontier.extract_if(.., |&(chain, _), _| due(chain)).collect();
        for ((chain, var), node) in generation {
            let rule = schema.position(var.symbol).expect("the frontier is recursive");
            for at in 0..self.bases[rule].len() {
                self.copy(self.bases[rule][at], var.index, |_| chain, fuel)?;
            }
            self.graph.unify(node, self.copies[schema[var.symbol].base.number()])?;
        }
        Ok(())
    }

    /// Makes the node for `term` shifted by `shift`, whose arguments were just copied.
    fn copy(
        &mut self,
        term: TermId,
        shift: u64,
        chain_of: impl Fn(Var) -> usize,
        fuel: &mut Fuel,
    ) -> Result<(), Flaw> {
        let Self { problem, graph, copies, .. } = self;
        fuel.burn(1 + problem.terms.args(term).len())?;
        copies[term.number()] = match problem.terms.get(term) {
            Layer::App(head, args) => {
                let args = args.iter().map(|arg| copies[arg.number()]).collect();
                graph.add(Node::Application(*head, args))
            }
            Layer::Var(written) => {
                let var = self.folded.apply(written.shifted(shift));
                let fresh = || graph.add(Node::Variable);
                if problem.schema.is_recursive(var.symbol) {
                    *self.frontier.entry((chain_of(*written), var)).or_insert_with(fresh)
                } else {
                    *self.ordinary.entry(var).or_insert_with(fresh)
                }
            }
        };
        Ok(())
    }
}
