//! The three answers, and how many problems of a sheet have each.

use schunif::{FailureKind, Solution};

use super::dice::Dice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Answer {
    Unifiable,
    Clash,
    Cycle,
}

impl Answer {
    pub(super) const ALL: [Self; 3] = [Self::Unifiable, Self::Clash, Self::Cycle];

    /// The search's answer, if it has one.
    pub(super) fn of(solution: &Solution) -> Option<Self> {
        match solution {
            Solution::Unifiable(_) => Some(Self::Unifiable),
            Solution::NotUnifiable(failure) => match failure.conflict.kind() {
                FailureKind::Clash => Some(Self::Clash),
                FailureKind::Cycle => Some(Self::Cycle),
                _ => None,
            },
            Solution::Undecided(_) => None,
        }
    }

    /// The answers of a sheet in their order: four in ten unify, and half of the rest clash.
    ///
    /// One or two are dealt from all three, since a fixed quota would tell what they are.
    pub(super) fn deal(count: u32, dice: &mut Dice) -> Vec<Self> {
        let deck = count.max(3) as usize;
        let unifiable = (4 * deck + 5) / 10;
        let cycles = (deck - unifiable) / 2;
        let quotas = [unifiable, deck - unifiable - cycles, cycles];
        let mut answers: Vec<_> =
            Self::ALL.into_iter().zip(quotas).flat_map(|(it, quota)| vec![it; quota]).collect();
        dice.shuffle(&mut answers);
        answers.truncate(count as usize);
        answers
    }
}
