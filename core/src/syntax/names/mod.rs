//! What each name means, and the problem that the statements then make.

pub(crate) mod build;
pub(crate) mod convention;
pub(crate) mod scope;
pub(crate) mod uses;
