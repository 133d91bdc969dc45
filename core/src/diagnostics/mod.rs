//! What is said about a text, as data. The reader makes these, and a problem keeps them.

pub(crate) mod diagnostic;
pub(crate) mod reading;
pub(crate) mod reason;
