//! A proof as plain data: the live state at each round, and the two that match.

use alloc::{vec, vec::Vec};

use hashbrown::HashSet;

use super::repeat::attempt::Recipe;
use super::repeat::replay::Replay;
use super::system::graph::{Kind, NodeId};
use super::system::program::Program;
use super::system::strategy::Strategy;
use crate::arena::term::{Equation, TermId, Terms, Var, sides};
use crate::certificate::{Argument, Certificate};
use crate::problem::export::Exporter;
use crate::results::comparison::StoreComparison;
use crate::results::proof::{Cells, Folding, LiveState, Method, Proof};

/// A long proof keeps this many states from its start, and the two that match.
const MAX_STATES: usize = 256;

/// The proof that a certificate of heights or families gives. It has no states.
pub(super) fn of_certificate(certificate: &Certificate) -> Proof {
    let cells = match &certificate.argument {
        Argument::Heights(heights) => Some(Cells {
            start: heights.indices.start,
            period: heights.indices.period.get().into(),
            generations: heights.generations,
            count: heights.classes.iter().map(|class| class.cells.len()).sum(),
            classes: heights.classes.len(),
        }),
        _ => None,
    };
    Proof {
        method: if cells.is_some() { Method::Heights } else { Method::Families },
        rounds: 0,
        pace: Vec::new(),
        cut: None,
        fold: None,
        states: Vec::new(),
        repeat: None,
        cells,
    }
}

/// The proof that replaying `recipe` gives.
pub(super) fn of_recipe(program: &Program, recipe: &Recipe) -> Proof {
    let &Recipe { ref strategy, round: last, earlier, .. } = recipe;
    let mut terms = program.problem.terms.clone();
    let mut replay = Replay::new(program, strategy);
    let mut snapshots = Vec::new();
    while let Some(round) = replay.advance() {
        replay.bindings.clear();
        if snapshots.len() < MAX_STATES || round == last || Some(round) == earlier {
            snapshots.push(Snapshot::new(round, &replay, &mut terms));
        }
        if round == last {
            break;
        }
    }

    let mut exporter = Exporter::new(&terms, &program.problem.schema);
    let at = |round| snapshots.iter().find(|snapshot| snapshot.round == round);
    let repeat = at(last).zip(earlier.and_then(at)).map(|(later, earlier)| {
        let shown: HashSet<_> = terms.variables(sides(&later.bindings)).into_iter().collect();
        let pairs = later.variables.iter().copied().zip(earlier.variables.iter().copied());
        StoreComparison {
            later: later.round,
            earlier: earlier.round,
            later_store: exporter.equations(&later.bindings),
            earlier_store: exporter.equations(&earlier.bindings),
            mu: Some(exporter.renaming(pairs.filter(|(var, _)| shown.contains(var)))),
            obstacle: None,
        }
    });
    let state = |snapshot: &Snapshot| LiveState {
        round: snapshot.round,
        bindings: exporter.equations(&snapshot.bindings),
    };
    let states = snapshots.iter().map(state).collect();
    let pace = program.chains.iter().zip(&strategy.pace).filter(|_| is_paced(strategy));
    Proof {
        method: method(recipe),
        rounds: last,
        pace: pace.map(|(chain, &times)| (exporter.variable(chain.start), times)).collect(),
        cut: strategy.cut,
        fold: strategy.fold.as_ref().map(|fold| Folding {
            symbols: fold.symbols.iter().map(|&symbol| terms.name(symbol).into()).collect(),
            period: fold.period,
            from: fold.from,
        }),
        states,
        repeat,
        cells: None,
    }
}

fn is_paced(strategy: &Strategy) -> bool {
    strategy.pace.iter().any(|&times| times > 1)
}

fn method(Recipe { strategy, earlier, .. }: &Recipe) -> Method {
    match strategy {
        Strategy { fold: Some(_), .. } => Method::Fold,
        Strategy { cut: Some(_), .. } => Method::Cut,
        _ if is_paced(strategy) => Method::Paced,
        _ if earlier.is_some() => Method::Lockstep,
        _ => Method::Finite,
    }
}

/// A live state as equations. Two states that match give the same lists, but for names.
struct Snapshot {
    round: u64,
    bindings: Vec<Equation>,
    variables: Vec<Var>,
}

impl Snapshot {
    fn new(round: u64, replay: &Replay, terms: &mut Terms) -> Self {
        let (system, graph) = (&replay.rounds.system, &replay.rounds.system.graph);
        let frontier = system.frontier.iter().map(|open| (open.var, open.node));
        let roots: Vec<_> =
            frontier.chain(replay.rounds.collector.roots.ordinary.iter().copied()).collect();
        let mut variables: Vec<_> = roots.iter().map(|&(var, _)| var).collect();

        // A class is written as its first root, or else its name, or else spelt out.
        let mut written: Vec<Option<TermId>> = vec![None; graph.len()];
        let is_first: Vec<_> = (roots.iter())
            .map(|&(var, node)| {
                let is_first = written[node.number()].is_none();
                written[node.number()].get_or_insert(terms.var(var));
                is_first
            })
            .collect();
        for (slot, name) in written.iter_mut().zip(&replay.names).filter(|(slot, _)| slot.is_none())
        {
            if let Some(var) = name.and_then(|name| name.origin.as_var(terms)) {
                *slot = Some(terms.var(var));
                variables.push(var);
            }
        }
        let mut bindings = Vec::new();
        for (&(var, node), is_first) in roots.iter().zip(is_first) {
            let value = match graph.kind(node) {
                _ if !is_first => written[node.number()],
                Kind::Variable => None,
                _ => Some(spell(replay, node, &mut written, terms)),
            };
            bindings.extend(value.map(|value| (terms.var(var), value)));
        }
        Self { round, bindings, variables }
    }
}

/// The application or opaque term `top`, with its arguments as they are `written`.
fn spell(
    replay: &Replay,
    top: NodeId,
    written: &mut [Option<TermId>],
    terms: &mut Terms,
) -> TermId {
    let graph = &replay.rounds.system.graph;
    let mut stack = vec![top];
    loop {
        let node = stack[stack.len() - 1];
        let depth = stack.len();
        // An argument that occurs many times is on the stack as often.
        if depth > 1 && written[node.number()].is_some() {
            stack.pop();
            continue;
        }
        stack.extend(graph.args(node).iter().filter(|arg| written[arg.number()].is_none()));
        if stack.len() > depth {
            continue;
        }
        let head =
            if graph.kind(node) == Kind::Opaque { terms.symbol("□") } else { graph.head(node) };
        let args: Vec<_> =
            graph.args(node).iter().filter_map(|arg| written[arg.number()]).collect();
        let term = terms.app(head, args);
        stack.pop();
        if stack.is_empty() {
            return term;
        }
        written[node.number()] = Some(term);
    }
}
