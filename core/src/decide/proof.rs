//! A proof as plain data: the live state at each round, and the two that match.

use alloc::{format, string::String, vec, vec::Vec};

use hashbrown::HashSet;
use serde::{Deserialize, Serialize};

use super::attempt::Recipe;
use super::graph::{Kind, NodeId};
use super::program::Program;
use super::replay::Replay;
use super::strategy::Strategy;
use crate::Comparison;
use crate::certificate::{Argument, Certificate};
use crate::syntax::print::Printer;
use crate::term::{Equation, TermId, Terms, Var, sides};

/// A long proof keeps this many states from its start, and the two that match.
const MAX_STATES: usize = 256;

/// The strongest idea that a proof uses. Each up to `Fold` may come with those listed before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// No recursive variable is left that constrains anything.
    Finite,
    /// The live state repeats, with every chain unfolded once a round.
    Lockstep,
    /// Some chains are unfolded more often than others.
    Paced,
    /// What lies far from the roots is hidden.
    Cut,
    /// Some sequences of variables are made periodic.
    Fold,
    /// Finitely many cells have no clash, and heights rule out every cycle.
    Heights,
    /// The bindings lie in arithmetic progressions, and a rank rules out every cycle.
    Families,
}

/// How a proof by heights sorts the subterms of all instances into cells.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cells {
    /// Indices below this one are told apart.
    pub start: u64,
    /// The others count modulo this.
    pub period: u64,
    /// Generations from this one on are not told apart.
    pub generations: u32,
    /// How many cells that makes.
    pub count: usize,
    /// How many classes are left once the cells are unified.
    pub classes: usize,
}

/// The equations `X[i+period] = X[i]` that a proof adds, for each symbol and every `i ≥ from`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Folding {
    /// The symbols.
    pub symbols: Vec<String>,
    /// The period.
    pub period: u64,
    /// The first index that repeats.
    pub from: u64,
}

/// All that later unfoldings can still touch.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LiveState {
    /// How many rounds came before it. In lockstep, this is the number of the instance.
    pub round: u64,
    /// The state. `□(…)` is a hidden term, with the parts of the state that it contains.
    pub bindings: Vec<String>,
}

/// Why every instance unifies.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Proof {
    /// The strongest idea used.
    pub method: Method,
    /// If paced: the first variable of each chain, and how many times a round it is unfolded.
    pub pace: Vec<(String, u64)>,
    /// If cut: the distance from the roots beyond which terms are hidden.
    pub cut: Option<u32>,
    /// If folded: how.
    pub fold: Option<Folding>,
    /// The state at each round. Large states are taken less often, and a long proof keeps only the
    /// first 256 and the two that match.
    pub states: Vec<LiveState>,
    /// The two states that match and μ, unless the proof ends for want of recursive variables.
    pub repeat: Option<Comparison>,
    /// If by heights: the cells.
    pub cells: Option<Cells>,
}

/// A proof that has no states, and a sentence that sums it up.
pub(super) fn describe(certificate: &Certificate) -> (Proof, String) {
    let (method, cells, summary) = match &certificate.argument {
        Argument::Heights(heights) => {
            let cells = Cells {
                start: heights.indices.start,
                period: heights.indices.period.get().into(),
                generations: heights.generations,
                count: heights.classes.iter().map(|class| class.cells.len()).sum(),
                classes: heights.classes.len(),
            };
            let summary = "Sorted into finitely many cells, the subterms of all instances have no \
                clash, and their heights show that none can contain itself.";
            (Method::Heights, Some(cells), summary)
        }
        _ => {
            let summary = "The bindings of all instances fall into families that have no clash, \
                and along which a rank falls, so no term can contain itself.";
            (Method::Families, None, summary)
        }
    };
    let (pace, states) = (Vec::new(), Vec::new());
    (Proof { method, pace, cut: None, fold: None, states, repeat: None, cells }, summary.into())
}

/// The proof, and a sentence that sums it up.
pub(super) fn explain(program: &Program, recipe: &Recipe) -> (Proof, String) {
    let &Recipe { ref strategy, round: last, earlier, .. } = recipe;
    let schema = &program.problem.schema;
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

    let count = snapshots.iter().map(|snapshot| snapshot.bindings.len()).sum();
    let printer = Printer::for_list(&terms, schema, count);
    let print =
        |snapshot: &Snapshot| snapshot.bindings.iter().map(|&e| printer.equation(e)).collect();
    let at = |round| snapshots.iter().find(|snapshot| snapshot.round == round);
    let repeat = at(last).zip(earlier.and_then(at)).map(|(later, earlier)| {
        let shown: HashSet<_> = terms.variables(sides(&later.bindings)).into_iter().collect();
        let pairs = later.variables.iter().zip(&earlier.variables);
        let pairs = pairs.filter(|(var, _)| shown.contains(*var));
        Comparison {
            later: later.round,
            earlier: earlier.round,
            later_store: print(later),
            earlier_store: print(earlier),
            mu: Some(pairs.map(|(&from, &to)| (printer.var(from), printer.var(to))).collect()),
            obstacle: None,
        }
    });
    let pace = program.chains.iter().zip(&strategy.pace).filter(|_| is_paced(strategy));
    let proof = Proof {
        method: method(recipe),
        pace: pace.map(|(chain, &times)| (printer.var(chain.start), times)).collect(),
        cut: strategy.cut,
        fold: strategy.fold.as_ref().map(|fold| Folding {
            symbols: fold.symbols.iter().map(|&symbol| terms.name(symbol).into()).collect(),
            period: fold.period,
            from: fold.from,
        }),
        states: snapshots
            .iter()
            .map(|p| LiveState { round: p.round, bindings: print(p) })
            .collect(),
        repeat,
        cells: None,
    };
    (proof, summary(recipe))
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

fn summary(recipe: &Recipe) -> String {
    let last = recipe.round;
    let (opening, unit) = match method(recipe) {
        Method::Finite => {
            return format!("Instance {last} unifies, and no later unfolding constrains anything.");
        }
        Method::Lockstep => ("What", "unfolding"),
        Method::Paced => ("With the rules unfolded at different speeds, what", "round"),
        Method::Cut => ("Apart from a tail that nothing reads again, what", "round"),
        _ => ("With some variables made periodic, what", "round"),
    };
    let fate = match recipe.earlier.map(|earlier| last - earlier) {
        None => format!("runs out by {unit} {last}"),
        Some(1) => format!("comes back, renamed, every {unit}"),
        Some(period) => format!("comes back, renamed, every {period} {unit}s"),
    };
    format!("{opening} is left to solve {fate}, so no instance can ever fail.")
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
