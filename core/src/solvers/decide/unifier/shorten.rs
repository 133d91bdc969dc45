//! Writes the same bindings with the smallest period and the shortest prefix.

use alloc::vec::Vec;

use hashbrown::HashMap;

use super::family::{Family, Stencils};
use crate::arena::term::{IndexMap, Symbol, Var};

/// Where a single binding leads to a variable with a single binding, takes that one's value.
pub(super) fn follow_variables(stencils: &Stencils, families: &mut [Family]) {
    let mut values = HashMap::new();
    // A class name is bound only after the variables that were bound to it.
    for family in families.iter_mut().rev().filter(|family| family.stride == 0) {
        let target = stencils.terms.as_var(family.stencil).map(|var| var.shifted(family.shift));
        if let Some(&value) = target.and_then(|var| values.get(&var)) {
            (family.stencil, family.shift) = value;
        }
        values.insert(family.first, (family.stencil, family.shift));
    }
}

/// Shortens two spellings of one unifier, and takes the shorter for each symbol.
pub(super) fn shorter_for_each_symbol(one: Vec<Family>, other: Vec<Family>) -> Vec<Family> {
    let shorter =
        |(one, other): (Vec<_>, Vec<_>)| if other.len() < one.len() { other } else { one };
    by_symbol(one).zip(by_symbol(other)).flat_map(shorter).collect()
}

/// The bindings of each symbol, shortened.
pub(super) fn by_symbol(families: Vec<Family>) -> impl Iterator<Item = Vec<Family>> {
    let mut sequences = IndexMap::<Symbol, Sequence>::default();
    for family in families {
        sequences.entry(family.first.symbol).or_default().add(family);
    }
    sequences.into_values().map(Sequence::shorten)
}

/// The bindings of one symbol.
#[derive(Default)]
struct Sequence {
    singles: IndexMap<Var, Family>,
    /// These have one stride, since all chains that mention a symbol move equally far in a period.
    families: Vec<Family>,
}

impl Sequence {
    fn add(&mut self, family: Family) {
        match family.stride {
            0 => drop(self.singles.insert(family.first, family)),
            _ => self.families.push(family),
        }
    }

    fn shorten(mut self) -> Vec<Family> {
        let families = core::mem::take(&mut self.families);
        let stride = families.first().map_or(1, |family| family.stride);
        let mut left: Vec<_> = families.into_iter().map(|family| self.extended(family)).collect();
        for parts in (2..=left.len() as u64).rev().filter(|parts| stride.is_multiple_of(*parts)) {
            let residue = |family: &Family| family.first.index % (stride / parts);
            left.sort_by_key(|family| (residue(family), family.first.index));
            let mut unmerged = Vec::new();
            for group in left.chunk_by(|a, b| residue(a) == residue(b)) {
                if group.len() as u64 != parts || self.merge(group).is_none() {
                    unmerged.extend(group);
                }
            }
            left = unmerged;
        }
        self.singles.into_values().chain(self.families).chain(left).collect()
    }

    /// `family`, with the single bindings that continue it backwards.
    fn extended(&mut self, mut family: Family) -> Family {
        while let Some(earlier) = family.earlier()
            && self.singles.get(&earlier.first) == Some(&earlier.member(0))
        {
            self.singles.swap_remove(&earlier.first);
            family = earlier;
        }
        family
    }

    /// Adds one family in place of `group`, if they interleave to one and that is no longer.
    fn merge(&mut self, group: &[Family]) -> Option<()> {
        let (parts, last) = (group.len() as u64, *group.last()?);
        let mut merged = Family { stride: last.stride / parts, drift: last.drift / parts, ..last };
        for _ in 1..parts {
            merged = merged.earlier()?;
        }
        // The members of `group` that come before the first of `merged` become single bindings.
        let early = |family: &Family| {
            merged.first.index.saturating_sub(family.first.index).div_ceil(family.stride)
        };
        let fits = |family: &Family| {
            let member = family.member(early(family));
            let k = (member.first.index - merged.first.index) / merged.stride;
            family.drift == merged.drift * parts && merged.member(k) == member
        };
        if group.iter().map(early).sum::<u64>() >= parts || !group.iter().all(fits) {
            return None;
        }
        for family in group {
            (0..early(family)).for_each(|k| self.add(family.member(k)));
        }
        let merged = self.extended(merged);
        self.families.push(merged);
        Some(())
    }
}
