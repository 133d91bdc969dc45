//! Lays out terms and figures for the page, and writes them as SVG and HTML for export.
//!
//! Everything here is a pure function of the core's typed results. What the page draws stays data,
//! so that a component can show it, and no name from a problem is ever taken for markup.

pub mod figure;
mod glossary;
mod listing;
mod matching;
pub mod script;
pub mod snippet;
mod typeset;

pub use self::glossary::Linker;
pub use self::listing::Paged;
pub use self::matching::Paired;
pub use self::typeset::{Glyph, Look, Mark, Mention, Span, Typeset};
