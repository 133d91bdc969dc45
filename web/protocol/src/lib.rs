//! What the page asks of the worker, and what it gets back.
//!
//! The two take turns. A [`Turn`] may bring an edit, a [`Goal`] to work towards, and questions. The
//! [`Reply`] has one [`Snapshot`], and answers that were all made under its revision.
//!
//! Each [`Question`] is a type that names its answer, and the worker implements [`Answers`] for each.
//! So a question without an answer, or with one of another type, does not compile.
//!
//! No turn takes long: a search, a run or an export goes a slice further in each. No answer on show is
//! large: long lists and terms are abridged.

mod exercise;
mod files;
mod practice;
mod question;
mod request;
mod snapshot;
mod text;
mod turn;
mod views;

pub use self::exercise::*;
pub use self::files::*;
pub use self::practice::*;
pub use self::question::*;
pub use self::request::*;
pub use self::snapshot::*;
pub use self::text::*;
pub use self::turn::*;
pub use self::views::*;
