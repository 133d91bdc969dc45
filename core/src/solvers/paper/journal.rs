//! Θ-unification notes its steps only when they are to be shown.

use alloc::vec::Vec;

use crate::results::derivation::{Inference, Step};

/// Where the steps of a derivation go, if anyone wants them.
pub(super) struct Journal<'a>(pub(super) Option<&'a mut Vec<Step>>);

impl Journal<'_> {
    pub(super) fn note(&mut self, rule: Inference, premises: &[usize], conclusions: &[usize]) {
        if let Some(steps) = &mut self.0 {
            steps.push(Step { rule, premises: premises.into(), conclusions: conclusions.into() });
        }
    }
}
