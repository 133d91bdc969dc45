//! What the solvers find, as data. Terms stay terms and reasons are enums: the words for them are
//! in `explain`.

pub(crate) mod comparison;
pub(crate) mod derivation;
pub(crate) mod failure;
pub(crate) mod instance;
pub(crate) mod judgement;
pub(crate) mod moves;
pub(crate) mod outcome;
pub(crate) mod primitive;
pub(crate) mod proof;
pub(crate) mod solution;
pub(crate) mod solved_instance;
pub(crate) mod textbook;
pub(crate) mod tried;
pub(crate) mod unifier;
