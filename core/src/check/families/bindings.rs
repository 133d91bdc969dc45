//! Families of bindings in which no node is bound twice.

use alloc::{vec, vec::Vec};

use hashbrown::HashMap;
use num_integer::gcd;

use super::tracks::{Progression, select};
use crate::certificate::families::{Nodes, Track};
use crate::check::refusal::{Flaw, require};
use crate::fuel::Fuel;

/// How many bindings are followed from each side in the hope that the two meet.
const MAX_PATH: usize = 24;

#[derive(Debug, Default)]
pub(super) struct Bindings(HashMap<Track, Vec<(Nodes, Nodes)>>);

impl Bindings {
    pub(super) fn add(&mut self, from: Nodes, to: Nodes, fuel: &mut Fuel) -> Result<(), Flaw> {
        let others = self.0.entry(from.track).or_default();
        fuel.burn(others.len())?;
        require(!others.iter().any(|&(other, _)| overlap(from, other)), Flaw::Repeated)?;
        others.push((from, to));
        Ok(())
    }

    /// What `nodes` are bound to, if one family binds them all.
    pub(super) fn target(&self, nodes: Nodes, fuel: &mut Fuel) -> Result<Option<Nodes>, Flaw> {
        let families = self.0.get(&nodes.track).map_or(&[][..], Vec::as_slice);
        fuel.burn(1 + families.len())?;
        let target = |&(from, to)| Some(select(to, places(nodes, from)?));
        families.iter().find_map(target).transpose()
    }

    /// Requires that, for every k, bindings lead from `s` and from `t` to one node.
    pub(super) fn join(&self, s: Nodes, t: Nodes, fuel: &mut Fuel) -> Result<(), Flaw> {
        let (mut left, mut right) = (vec![s], vec![t]);
        for _ in 0..2 * MAX_PATH {
            let last = left[left.len() - 1];
            if right.contains(&last) {
                return Ok(());
            }
            // The two paths take turns to grow.
            core::mem::swap(&mut left, &mut right);
            left.extend(self.target(left[left.len() - 1], fuel)?);
        }
        Err(Flaw::NotJoined)
    }
}

/// The values of k at which `whole` has the members of `part`, if it has them all.
fn places(part: Nodes, whole: Nodes) -> Option<Progression> {
    let gap = part.offset.checked_sub(whole.offset)?;
    let fits = part.stride.is_multiple_of(whole.stride) && gap.is_multiple_of(whole.stride);
    fits.then(|| (part.stride / whole.stride.max(1), gap / whole.stride.max(1)))
}

/// Whether two progressions on one track have a node in common.
fn overlap(a: Nodes, b: Nodes) -> bool {
    match (a.stride, b.stride) {
        (0, _) => places(a, b).is_some(),
        (_, 0) => places(b, a).is_some(),
        _ => a.offset.abs_diff(b.offset).is_multiple_of(gcd(a.stride, b.stride)),
    }
}
