//! Proving by a repeat: keep only the live part of the system, and wait for that to come back.

pub(super) mod attempt;
mod key;
mod live;
mod portfolio;
pub(super) mod prover;
pub(super) mod replay;
mod roots;
