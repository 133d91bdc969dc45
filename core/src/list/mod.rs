//! One text that stands for many ordinary problems.
//!
//! The main type is [`ProblemList`]. `parts` cuts a text into the problems as they are written. One
//! with a `for` line is a `template`, which is written out for each value of its parameters. Either
//! way, what the reader gets is the text of one problem, and `excerpt` leads its errors back.

mod body;
mod comments;
mod doubts;
mod entry;
mod excerpt;
mod group;
mod labelled;
mod parts;
mod problems;
mod ranges;
mod source;
mod template;

pub use self::entry::Entry;
pub use self::group::{Group, Parameter};
pub use self::problems::ProblemList;
