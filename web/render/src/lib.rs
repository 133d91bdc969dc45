//! Lays out terms and figures for the page, and writes them as SVG, LaTeX and HTML for export.
//!
//! Everything here is a pure function of the core's typed results. What the page draws stays data,
//! so that a component can show it, and no name from a problem is ever taken for markup.

pub mod figure;
mod glossary;
mod ideas;
pub mod latex;
mod listing;
mod matching;
pub mod script;
pub mod snippet;
mod typeset;
mod words;

pub use self::glossary::Linker;
pub use self::ideas::proof_ideas;
pub use self::listing::Paged;
pub use self::matching::{Column, Matching};
pub use self::typeset::{Glyph, Look, Mark, Mention, Span, Typeset};
pub use schunif_account::Listing;
