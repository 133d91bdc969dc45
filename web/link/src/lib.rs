//! The URL fragment that holds a problem and a place in its run.
//!
//! The main type is [`Permalink`]. `docs/sharing.md` gives both formats. A fragment of version 1 is all
//! letters and digits after its prefix, so no Markdown, chat or LaTeX can mistake it for markup, and
//! its zlib checksum tells when it was cut short.

mod detail;
mod error;
mod fragment;
mod handwritten;
mod moves;
mod options;
mod permalink;
mod progress;

pub use self::detail::{Detail, Step};
pub use self::error::Error;
pub use self::options::{Exercise, Part, Parts};
pub use self::permalink::Permalink;
pub use self::progress::{Attempted, Progress};
