//! What the solvers find, as data. Terms stay terms and reasons are enums: the words for them are
//! in [`explain`](crate::explain).

pub(crate) mod unfolded;
