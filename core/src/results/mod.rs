//! What the solvers find, as data. Terms stay terms and reasons are enums: the words for them are
//! in [`explain`](crate::explain).

pub(crate) mod comparison;
pub(crate) mod derivation;
pub(crate) mod instance;
pub(crate) mod outcome;
pub(crate) mod primitive;
pub(crate) mod unfolded;
