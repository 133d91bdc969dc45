//! The roots of the live state, and the labels by which two states are compared.
//!
//! The main type is [`Roots`]. A root is a variable of the frontier, or an ordinary variable that a
//! later unfolding may mention. Labels are relative, so that they survive a shift.

use alloc::vec::Vec;

use hashbrown::HashMap;

use super::key::{Key, Offset};
use crate::arena::future::Future;
use crate::arena::term::{Symbol, Var};
use crate::fuel::{Fuel, LOOKUPS_PER_STEP, Spent};
use crate::solvers::decide::system::Open;
use crate::solvers::decide::system::graph::NodeId;
use crate::solvers::decide::system::program::Program;
use crate::solvers::decide::system::strategy::Fold;

/// What the indices of one symbol are measured from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Anchor {
    /// From the hindmost chain that mentions the symbol.
    Moving(u64),
    /// From 0: the symbol is folded, or a chain has yet to pass one of its pinned variables.
    Fixed,
}

#[derive(Debug, Default)]
pub(crate) struct Roots {
    /// The ordinary variables that are roots, sorted.
    pub(crate) ordinary: Vec<(Var, NodeId)>,
    /// What the chains that move may mention.
    moving: Future,
    /// What the chains that stand still may mention.
    pinned: Future,
    anchors: HashMap<Symbol, Anchor>,
    /// Enough of the frontier to mention all that the whole of it does.
    leaders: Vec<Open>,
}

/// The frontier, chain by chain, with the least index of each.
fn chains(frontier: &[Open]) -> impl Iterator<Item = (usize, u64, &[Open])> {
    frontier.chunk_by(|a, b| a.chain == b.chain).map(|opens| {
        (
            opens[0].chain,
            opens.iter().fold(u64::MAX, |least, open| least.min(open.var.index)),
            opens,
        )
    })
}

impl Roots {
    /// Forgets the ordinary variables that `frontier` can never mention.
    pub(super) fn narrow(
        &mut self,
        program: &Program,
        frontier: &[Open],
        fold: Option<&Fold>,
        fuel: &mut Fuel,
    ) -> Result<(), Spent> {
        // Of a group's variables with one residue, the least reaches all that the others do.
        let residue = |open: &Open| {
            let (group, index) = (program.chains[open.chain].group, open.var.index);
            (group, index.checked_rem(program.group(open.chain).stride).unwrap_or(index))
        };
        self.leaders.clear();
        self.leaders.extend(frontier);
        self.leaders.sort_by_key(|open| (residue(open), open.var.index));
        self.leaders.dedup_by_key(|open| residue(open));

        let mentions = self.leaders.iter().map(|open| program.group(open.chain).mentions.len());
        fuel.burn(mentions.fold(self.ordinary.len() + frontier.len(), usize::saturating_add))?;
        self.moving.clear();
        self.pinned.clear();
        for open in &self.leaders {
            let group = program.group(open.chain);
            let future = if group.stride == 0 { &mut self.pinned } else { &mut self.moving };
            group
                .mentions
                .iter()
                .for_each(|var| future.insert(var.shifted(open.var.index), group.stride));
        }
        fuel.burn(self.ordinary.len().saturating_mul(self.moving.lookups() / LOOKUPS_PER_STEP))?;
        self.ordinary.retain(|&(var, _)| {
            let repeats = fold.is_some_and(|fold| fold.has(var.symbol) && var.index >= fold.from);
            repeats || self.moving.contains(var) || self.pinned.contains(var)
        });
        Ok(())
    }

    /// Writes the labels of all roots, and the offset of each chain to each symbol it mentions.
    ///
    /// If two states agree on these, one shift for each chain and one for each symbol carry the
    /// future of the first into the future of the second.
    pub(super) fn label(
        &mut self,
        program: &Program,
        frontier: &[Open],
        fold: Option<&Fold>,
        key: &mut Key,
    ) {
        self.anchor(program, frontier, fold);
        for (chain, least, opens) in chains(frontier) {
            let group = program.group(chain);
            let least = if group.stride == 0 { 0 } else { least };
            for Open { var, .. } in opens {
                key.frontier.push((chain, var.symbol, var.index - least));
            }
            key.offsets
                .extend(fold.filter(|fold| fold.covers(group)).map(|_| Offset::Fixed(least)));
            for symbol in group.symbols.iter().filter(|_| group.stride > 0) {
                key.offsets.push(match (self.anchors[symbol], fold) {
                    (_, Some(fold)) if fold.has(*symbol) => Offset::Fixed(fold.index(least)),
                    (Anchor::Fixed, _) => Offset::Fixed(least),
                    (Anchor::Moving(anchor), _) => Offset::Relative(least - anchor),
                });
            }
        }
        for &(var, _) in &self.ordinary {
            let offset = match self.anchors.get(&var.symbol) {
                Some(Anchor::Moving(anchor)) if self.moving.contains(var) => {
                    Offset::Relative(var.index - anchor)
                }
                _ => Offset::Fixed(var.index),
            };
            key.ordinary.push((var.symbol, offset));
        }
    }

    fn anchor(&mut self, program: &Program, frontier: &[Open], fold: Option<&Fold>) {
        self.anchors.clear();
        for open in self.leaders.iter().filter(|open| program.group(open.chain).stride == 0) {
            let pins =
                program.group(open.chain).mentions.iter().map(|var| var.shifted(open.var.index));
            let ahead = pins.filter(|&pin| self.moving.contains(pin));
            self.anchors.extend(ahead.map(|pin| (pin.symbol, Anchor::Fixed)));
        }
        for (chain, least, _) in
            chains(frontier).filter(|&(chain, ..)| program.group(chain).stride > 0)
        {
            let group = program.group(chain);
            for &symbol in &group.symbols {
                let anchor = self.anchors.entry(symbol).or_insert(Anchor::Moving(least));
                *anchor = match *anchor {
                    Anchor::Moving(other) if !fold.is_some_and(|fold| fold.has(symbol)) => {
                        Anchor::Moving(least.min(other))
                    }
                    _ => Anchor::Fixed,
                };
            }
        }
    }
}
