//! Shows that the equations force every binding, so that the families are a most general unifier.
//!
//! A *demand* is an equation of the problem, or a pair of arguments of a forced binding. Bindings
//! lead from its two sides to one node, and if all but one of those are forced, so is that one.
//! The first members of each family are forced like this one by one. For the rest, the reasons of
//! two members a period apart are extended linearly, and a measure shows the induction to be sound.

use alloc::collections::VecDeque;
use alloc::{vec, vec::Vec};

use hashbrown::HashMap;

use super::pattern::Binding;
use super::ranks::{Span, require_fall};
use super::tracks::{Point, Tracks};
use crate::certificate::Residues;
use crate::certificate::families::{Families, Track};
use crate::fuel::Fuel;
use crate::results::tried::Stop;
use crate::solvers::decide::reserve::linear::Constraints;

/// The multiples of the period of the cases that are tried.
const MULTIPLES: [u32; 4] = [1, 2, 3, 12];

/// One binding: its family, and its k.
type Member = (usize, u64);

#[derive(Clone, Debug)]
struct Demand {
    /// The binding of which these are arguments, and their position.
    parent: Option<(Member, usize)>,
    /// The bindings from each side up to where the two meet.
    paths: [Vec<Member>; 2],
}

pub(super) fn all_are_forced(tracks: &Tracks, proof: &Families, fuel: &mut Fuel) -> bool {
    let Residues { start, period } = proof.cases;
    let Ok(mut forcing) = Forcing::new(tracks, &proof.bindings, fuel) else { return false };
    let mut all_cases = MULTIPLES.iter().map(|times| Residues::new(start, times * period.get()));
    all_cases.any(|cases| forcing.by_induction(cases, fuel).is_ok())
}

struct Forcing<'a> {
    tracks: &'a Tracks<'a>,
    bindings: &'a [Binding],
    families_of: HashMap<Track, Vec<usize>>,
    reasons: HashMap<Member, Demand>,
    pending: VecDeque<Demand>,
}

impl<'a> Forcing<'a> {
    fn new(tracks: &'a Tracks, bindings: &'a [Binding], fuel: &mut Fuel) -> Result<Self, Stop> {
        let (families_of, reasons, pending) = Default::default();
        let mut this = Self { tracks, bindings, families_of, reasons, pending };
        for (family, (from, _)) in bindings.iter().enumerate() {
            this.families_of.entry(from.track).or_default().push(family);
        }
        for (s, t) in tracks.equations(fuel)? {
            this.demand(None, [s, t], fuel)?;
        }
        Ok(this)
    }

    fn by_induction(&mut self, cases: Residues, fuel: &mut Fuel) -> Result<(), Stop> {
        let mut constraints = Constraints::default();
        for (family, (from, _)) in self.bindings.iter().enumerate() {
            for k in 0..if from.stride == 0 { 1 } else { cases.count() } {
                let stride = if from.stride == 0 { 0 } else { cases.stride(k) };
                let members = [(family, k), (family, k + stride)];
                let reasons = [self.reason(members[0], fuel)?, self.reason(members[1], fuel)?];
                if stride == 0 {
                    continue;
                }
                let spans = premises(&reasons).ok_or(Stop::NoPattern)?;
                let own = span(members).ok_or(Stop::NoPattern)?;
                let (found, others): (Vec<_>, Vec<_>) =
                    spans.into_iter().partition(|it| *it == own);
                if found.len() != 1 {
                    return Err(Stop::NoPattern);
                }
                // A premise that does not move was forced on the way to the first member.
                for premise in others.into_iter().filter(|premise| premise.stride > 0) {
                    require_fall(&mut constraints, own, premise)?;
                }
            }
            // The measure of a family never falls with k, so no descent is endless.
            constraints.at_least([(2 * family, 1)], 0)?;
        }
        constraints.solve(2 * self.bindings.len(), fuel).map(drop)
    }

    /// The demand that forces `wanted`.
    fn reason(&mut self, wanted: Member, fuel: &mut Fuel) -> Result<Demand, Stop> {
        let mut idle = 0;
        while !self.reasons.contains_key(&wanted) {
            let demand = self.pending.pop_front().filter(|_| idle <= self.pending.len());
            let demand = demand.ok_or(Stop::NotClosed)?;
            fuel.burn(demand.paths.iter().map(Vec::len).sum())?;
            let members = demand.paths.iter().flatten().copied();
            match members.filter(|it| !self.reasons.contains_key(it)).collect::<Vec<_>>()[..] {
                [] => {}
                [member] => {
                    self.force(member, demand, fuel)?;
                    idle = 0;
                }
                _ => {
                    self.pending.push_back(demand);
                    idle += 1;
                }
            }
        }
        Ok(self.reasons[&wanted].clone())
    }

    fn force(&mut self, member: Member, reason: Demand, fuel: &mut Fuel) -> Result<(), Stop> {
        self.reasons.insert(member, reason);
        let ((from, to), k) = (self.bindings[member.0], member.1);
        let pairs = self.tracks.argument_pairs(Point::of(from, k), Point::of(to, k), fuel)?;
        pairs.enumerate().try_for_each(|(at, (s, t))| self.demand(Some((member, at)), [s, t], fuel))
    }

    fn demand(
        &mut self,
        parent: Option<(Member, usize)>,
        mut sides: [Point; 2],
        fuel: &mut Fuel,
    ) -> Result<(), Stop> {
        let mut paths = [vec![], vec![]];
        // Each binding leads to a senior, so the junior side is the one to move.
        while sides[0] != sides[1] {
            let junior = usize::from(sides[0].seniority() < sides[1].seniority());
            let families =
                self.families_of.get(&sides[junior].track).map_or(&[][..], Vec::as_slice);
            fuel.burn(1 + families.len())?;
            let member = |&it: &usize| Some((it, sides[junior].place_in(self.bindings[it].0)?));
            let (family, k) = families.iter().find_map(member).ok_or(Stop::NotClosed)?;
            paths[junior].push((family, k));
            sides[junior] = Point::of(self.bindings[family].1, k);
        }
        self.pending.push_back(Demand { parent, paths });
        Ok(())
    }
}

/// The progressions through the bindings that two demands rest on, if the two are alike.
fn premises([first, second]: &[Demand; 2]) -> Option<Vec<Span>> {
    let ((parent, position), (next_parent, next_position)) = first.parent.zip(second.parent)?;
    let lengths = |demand: &Demand| demand.paths.each_ref().map(Vec::len);
    if position != next_position || lengths(first) != lengths(second) {
        return None;
    }
    let paths = first.paths.iter().flatten().zip(second.paths.iter().flatten());
    paths.chain([(&parent, &next_parent)]).map(|(&first, &second)| span([first, second])).collect()
}

fn span([(family, k), (next_family, next_k)]: [Member; 2]) -> Option<Span> {
    let stride = next_k.checked_sub(k).filter(|_| family == next_family)?;
    Some(Span { piece: family, stride, offset: k })
}
