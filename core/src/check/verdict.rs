//! The answer to a problem.

use serde::Serialize;

/// Whether every instance of a problem is unifiable. A verdict is never wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// There is a proof that every instance unifies.
    Unifiable,
    /// Some instance fails.
    #[non_exhaustive]
    NotUnifiable {
        /// The least instance that fails.
        instance: u64,
    },
    /// The budget ran out first.
    #[non_exhaustive]
    Undecided {
        /// Every instance up to this one unifies.
        checked_to: u64,
    },
}
