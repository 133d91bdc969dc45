//! Tokens to statements.
//!
//! [`layout`] takes away the conditions of rules, matches the brackets, and cuts the text into
//! clauses. [`parser`] makes a statement of each, and [`rows`] joins the terms that have no sign.

pub(crate) mod brackets;
pub(crate) mod clauses;
mod condition;
pub(crate) mod labels;
pub(crate) mod layout;
pub(crate) mod lexeme;
pub(crate) mod parser;
pub(crate) mod rows;
pub(crate) mod seams;
pub(crate) mod term;
pub(crate) mod tree;
