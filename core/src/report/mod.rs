//! Results as text: the structs whose fields are strings, and whose serde form is the JSON.
//!
//! Nothing is computed here. Each struct is made from the [typed](crate::typed) one of its name.

pub(crate) mod comparison;
pub(crate) mod derivation;
pub(crate) mod failure;
pub(crate) mod instance;
pub(crate) mod outcome;
pub(crate) mod primitive;
pub(crate) mod proof;
pub(crate) mod run;
pub(crate) mod search;
pub(crate) mod solution;
mod text;
pub(crate) mod trace;
pub(crate) mod unfolded;
pub(crate) mod unifier;
