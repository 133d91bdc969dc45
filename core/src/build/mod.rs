//! A problem made from terms, without a text.

mod import;
mod validate;
