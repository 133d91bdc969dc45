//! Tokens to statements.

pub(crate) mod condition;
pub(crate) mod groups;
pub(crate) mod misfit;
pub(crate) mod parser;
pub(crate) mod prose;
pub(crate) mod sets;
pub(crate) mod statement;
pub(crate) mod subscripts;
pub(crate) mod tree;
