//! What the page asks of the worker, and what it gets back.
//!
//! Each [`Question`] is a type that names its answer. The page writes one with [`encode`] and reads
//! the reply with [`split`] and [`decode`]; the worker implements [`Answers`] for each and calls [`dispatch`]. So
//! a question without an answer, or with one of another type, does not compile.
//!
//! Every question comes with the text that it is about, and the worker keeps the search and the run
//! of the last such text, or rebuilds them from a [`Checkpoint`].
//! No question takes long: a search or a run is asked for again and again, a
//! slice at a time. No answer is large: long lists and terms are abridged.

mod evidence;
mod exercise;
mod files;
mod question;
mod run;
mod text;
mod verdict;
mod wire;

pub use self::evidence::*;
pub use self::exercise::*;
pub use self::files::*;
pub use self::question::*;
pub use self::run::*;
pub use self::text::*;
pub use self::verdict::*;
pub use self::wire::*;
