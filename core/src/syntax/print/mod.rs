//! Problems and formulas to text.

pub(crate) mod latex;
pub(crate) mod notation;
pub(crate) mod typeset;
pub(crate) mod write;
