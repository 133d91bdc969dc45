//! Why two stores do or do not close the paper's run.

use alloc::format;

use super::sentence::{Explain, Sentence, sentence};
use crate::results::comparison::{Obstacle, StoreComparison};

/// The obstacle, or else that μ was found.
impl Explain for StoreComparison {
    fn explain(&self) -> Sentence {
        let (i, j) = (self.later, self.earlier);
        let Some(obstacle) = &self.obstacle else { return mu_found(i, j) };
        match obstacle {
            Obstacle::Size { later, earlier } => sentence![format!(
                "The normalized stores differ in size: {earlier} at instance {j}, and {later} at \
                 instance {i}."
            )],
            Obstacle::Shape(binding) => sentence![
                format!("Instance {j} has no binding left with the shape and the symbols of "),
                binding,
                "."
            ],
            Obstacle::Sharing => sentence![
                "The bindings have the same shapes, but repeat their variables in different places."
            ],
            Obstacle::Moved(variable) => sentence![
                variable,
                " occurs in both stores, so μ may not rename it, but a match would have to."
            ],
            Obstacle::Relevance(from, to) => sentence![
                from,
                format!(" is future relevant at instance {i}, but its counterpart "),
                to,
                format!(" is not at instance {j}.")
            ],
            Obstacle::TooEarly(variable) => sentence![
                "The stores match, but too early: ",
                variable,
                format!(" of instance {j} is still future relevant at instance {i}.")
            ],
            Obstacle::SameInstance => "An instance matches itself, which shows nothing.".into(),
            Obstacle::BudgetSpent => "The search for μ ran out of budget.".into(),
        }
    }
}

pub(super) fn mu_found(later: u64, earlier: u64) -> Sentence {
    format!("μ renames the store of instance {later} into that of instance {earlier}.").into()
}
