//! The sentences that say what the crate's reasons mean.

mod refusal;
mod tried;
