//! Checks that a live state comes again, shifted, or runs out of recursive variables.
//!
//! The rounds are replayed. Every chain advances in each, so every equation of every instance is
//! added in the end. A fold only adds equations. At each checkpoint the system has no clash and no
//! cycle, and shrinks to the part that can still take part in one. If the last state is an earlier
//! one renamed, and the renaming carries the future of the one into the future of the other, then
//! the stretch between them repeats for ever, and it has no failure.

mod future;
mod state;

use hashbrown::HashMap;

use self::future::Future;
use self::state::State;
use super::chains::Groups;
use super::refusal::{Flaw, Place, Refusal, require};
use super::system::{Folded, System};
use crate::arena::term::{IndexMap, Symbol, Var};
use crate::certificate::Numbering;
use crate::certificate::repeat::{Fold, Repeat};
use crate::fuel::Fuel;
use crate::problem::Problem;

pub(super) fn check(problem: &Problem, proof: &Repeat, fuel: &mut Fuel) -> Result<(), Refusal> {
    let groups = Groups::new(&problem.schema);
    let chains = groups.chains(problem);
    let count = chains.values().max().map_or(0, |last| last + 1);
    require(proof.pace.len() >= count, Flaw::Incomplete)?;
    require(proof.pace.len() == count, Flaw::UnknownReference)?;
    require(proof.checkpoints.is_sorted_by(|a, b| a < b), Flaw::Repeated)?;
    let (&last, between) = proof.checkpoints.split_last().ok_or(Flaw::Incomplete)?;
    require(proof.earlier.is_none_or(|round| between.contains(&round)), Flaw::UnknownReference)?;
    fuel.burn(usize::try_from(last).unwrap_or(usize::MAX)).map_err(Flaw::from)?;

    let folded = match &proof.fold {
        Some(fold) => folded(problem, &groups, fold)?,
        None => Folded::nothing(),
    };
    let system = System::new(problem, &folded, |var| chains[&var], fuel);
    let system = system.map_err(|flaw| flaw.at(Place::Round(0)))?;
    let mut rounds = Rounds { proof, groups: &groups, folded: &folded, system, round: 0 };
    let mut earlier = None;
    for &round in between {
        let state = rounds.state_at(round, fuel).map_err(|flaw| flaw.at(Place::Round(round)))?;
        if proof.earlier == Some(round) {
            earlier = Some(state);
        }
    }
    let ends = rounds.state_at(last, fuel).and_then(|later| match earlier {
        None => require(later.frontier.is_empty(), Flaw::FrontierLeft),
        Some(earlier) => rounds.compare(earlier, &later, fuel),
    });
    ends.map_err(|flaw| flaw.at(Place::Round(last)))
}

/// The symbols of `fold`, and with them each branching group that mentions no others. Two of its
/// variables with one residue unfold to the same term, so one unfolding stands for both.
fn folded(problem: &Problem, groups: &Groups, fold: &Fold) -> Result<Folded, Flaw> {
    let numbering = Numbering::new(problem);
    let mut folded = Folded { indices: fold.indices, ..Folded::nothing() };
    for &number in &fold.symbols {
        let symbol = numbering.symbol(number).filter(|&it| !problem.schema.is_recursive(it));
        folded.symbols.insert(symbol.ok_or(Flaw::UnknownReference)?);
    }
    let mut is_covered = HashMap::new();
    for rule in problem.schema.rules() {
        let group = groups.of(rule.symbol);
        let covers = || group.branches && group.symbols.iter().all(|&it| folded.has(it));
        if *is_covered.entry(groups.position(rule.symbol)).or_insert_with(covers) {
            folded.symbols.insert(rule.symbol);
        }
    }
    Ok(folded)
}

struct Rounds<'a> {
    proof: &'a Repeat,
    groups: &'a Groups<'a>,
    folded: &'a Folded,
    system: System<'a>,
    round: u64,
}

impl Rounds<'_> {
    /// Unfolds up to `round`, and goes on from the live state there.
    fn state_at(&mut self, round: u64, fuel: &mut Fuel) -> Result<State, Flaw> {
        let pace = |chain: usize| self.proof.pace[chain].get();
        for _ in self.round..round {
            let turns = self.system.frontier.keys().map(|&(chain, _)| pace(chain)).max();
            for turn in 0..turns.unwrap_or(0) {
                self.system.unfold(|chain| turn < pace(chain), fuel)?;
            }
        }
        self.round = round;
        self.system.graph.occurs_check()?;
        let state = State::of(&self.system, self.groups, self.folded, self.proof.cut, fuel)?;
        state.replace(&mut self.system);
        Ok(state)
    }

    /// Requires that `later` is `earlier` under a renaming that their futures respect.
    fn compare(&self, mut earlier: State, later: &State, fuel: &mut Fuel) -> Result<(), Flaw> {
        // Each chain has moved as far as its first variable has.
        let mut chain_shifts = IndexMap::default();
        for (&((chain, from), _), &((_, to), _)) in earlier.frontier.iter().zip(&later.frontier) {
            let shift = to.index.checked_sub(from.index).ok_or(Flaw::StatesDiffer);
            chain_shifts.entry(chain).or_insert((from.symbol, shift?));
        }
        let future = Future::new(earlier.recursive(), self.groups, self.folded, fuel)?;
        future.charge(earlier.ordinary.len() + future.pins().count(), fuel)?;
        let symbol_shifts = self.symbol_shifts(chain_shifts.values(), fuel)?;
        let rename = |var: Var| match symbol_shifts.get(&var.symbol) {
            Some(&shift) if future.moves_over(var) => var.shifted(shift),
            _ => var,
        };
        // A chain that stands still goes on mentioning the same variables, so those must stay.
        require(future.pins().all(|pin| rename(pin) == pin), Flaw::ShiftsDisagree)?;

        require(earlier.frontier.len() == later.frontier.len(), Flaw::StatesDiffer)?;
        for ((chain, var), _) in &mut earlier.frontier {
            let (_, shift) = chain_shifts[&*chain];
            require(shift == 0 || self.may_move(*var, shift, fuel)?, Flaw::ShiftsDisagree)?;
            *var = var.shifted(shift);
        }
        for (var, _) in &mut earlier.ordinary {
            *var = rename(*var);
        }
        require(earlier == *later, Flaw::StatesDiffer)
    }

    /// A symbol that is not folded moves with every moving chain that mentions it.
    fn symbol_shifts<'c>(
        &self,
        chains: impl Iterator<Item = &'c (Symbol, u64)>,
        fuel: &mut Fuel,
    ) -> Result<HashMap<Symbol, u64>, Flaw> {
        let mut shifts = HashMap::new();
        for &(rule, shift) in chains.filter(|(rule, _)| self.groups.of(*rule).stride > 0) {
            let symbols = &self.groups.of(rule).symbols;
            fuel.burn(symbols.len())?;
            for &symbol in symbols.iter().filter(|&&symbol| !self.folded.has(symbol)) {
                require(*shifts.entry(symbol).or_insert(shift) == shift, Flaw::ShiftsDisagree)?;
            }
        }
        Ok(shifts)
    }

    /// Whether the recursive variable `var` may be renamed to the one `shift` later. Folded symbols
    /// are not renamed, so a chain that mentions one must come back to the same residue.
    fn may_move(&self, var: Var, shift: u64, fuel: &mut Fuel) -> Result<bool, Flaw> {
        let (group, indices) = (self.groups.of(var.symbol), self.folded.indices);
        if group.stride == 0 || self.folded.has(var.symbol) {
            return Ok(false);
        }
        if indices.least(var.index + shift) == indices.least(var.index) {
            return Ok(true);
        }
        fuel.burn(group.symbols.len())?;
        Ok(!group.symbols.iter().any(|&symbol| self.folded.has(symbol)))
    }
}
