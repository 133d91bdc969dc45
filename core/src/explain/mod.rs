//! The sentences that say what the crate's reasons mean.

mod advice;
mod fault;
mod phrases;
mod reading;
mod refusal;
mod tried;
