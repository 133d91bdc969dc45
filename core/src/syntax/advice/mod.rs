//! What a statement that the grammar has refused probably meant.
//!
//! The parser says only which token it did not expect. These guesses run after it has failed, so
//! they never decide what a text means.

pub(crate) mod misfit;
pub(crate) mod prose;
pub(crate) mod subscripts;
