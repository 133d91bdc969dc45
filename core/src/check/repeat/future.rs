//! The ordinary variables that later unfoldings may mention. Too many would do no harm.

use alloc::collections::BTreeMap;

use hashbrown::{HashMap, HashSet};

use crate::arena::term::{Symbol, Var};
use crate::check::chains::Groups;
use crate::check::refusal::Flaw;
use crate::check::system::Folded;
use crate::fuel::{Fuel, LOOKUPS_PER_STEP};

pub(super) struct Future<'a> {
    folded: &'a Folded,
    /// What the chains that stand still mention.
    pins: HashSet<Var>,
    /// What the others may mention: by symbol, stride and residue, every index from this one on.
    progressions: HashMap<Symbol, BTreeMap<u64, HashMap<u64, u64>>>,
}

impl<'a> Future<'a> {
    /// A descendant of `L_j` has an index of j plus a multiple of the stride, and a rule of the
    /// same group. So it mentions only what that group does, shifted by so much.
    pub(super) fn new(
        frontier: impl Iterator<Item = Var>,
        groups: &Groups,
        folded: &'a Folded,
        fuel: &mut Fuel,
    ) -> Result<Self, Flaw> {
        // Among the variables of one group and residue, the least has the future of them all.
        let mut leaders = HashMap::new();
        for var in frontier {
            let residue = var.index.checked_rem(groups.of(var.symbol).stride).unwrap_or(var.index);
            let leader = leaders.entry((groups.position(var.symbol), residue)).or_insert(var);
            leader.index = leader.index.min(var.index);
        }
        let mut future = Self { folded, pins: HashSet::new(), progressions: HashMap::new() };
        for leader in leaders.into_values() {
            let group = groups.of(leader.symbol);
            fuel.burn(group.mentions.len())?;
            for var in &group.mentions {
                future.add(var.shifted(leader.index), group.stride);
            }
        }
        Ok(future)
    }

    fn add(&mut self, first: Var, stride: u64) {
        if stride == 0 {
            self.pins.insert(first);
            return;
        }
        let starts = self.progressions.entry(first.symbol).or_default().entry(stride).or_default();
        let start = starts.entry(first.index % stride).or_insert(first.index);
        *start = first.index.min(*start);
    }

    pub(super) fn pins(&self) -> impl Iterator<Item = Var> {
        self.pins.iter().copied()
    }

    /// Pays for asking about `count` variables: each is tried against every stride of its symbol.
    pub(super) fn charge(&self, count: usize, fuel: &mut Fuel) -> Result<(), Flaw> {
        let strides = self.progressions.values().map(BTreeMap::len).max().unwrap_or(0);
        Ok(fuel.burn(count.saturating_mul(strides / LOOKUPS_PER_STEP))?)
    }

    /// Whether a chain that moves may mention `var`.
    pub(super) fn moves_over(&self, var: Var) -> bool {
        self.progressions.get(&var.symbol).into_iter().flatten().any(|(stride, starts)| {
            starts.get(&(var.index % stride)).is_some_and(|&start| start <= var.index)
        })
    }

    pub(super) fn contains(&self, var: Var) -> bool {
        let comes_round = self.folded.has(var.symbol) && var.index >= self.folded.indices.start;
        comes_round || self.pins.contains(&var) || self.moves_over(var)
    }
}
