//! All that schunif says about one problem, as data.
//!
//! [`Findings`] holds what the solvers have found out. It tells that as a [`Summary`], and as a
//! [`Chapter`] on each [`Subject`]. Chapters make an [`Account`], which the page shows and which a
//! format writes out. What to say is decided here, once. The page and the formats decide only
//! how it looks, so they cannot disagree.
//!
//! This crate serves the command, the npm package and the page. Its API may change in any release.

pub mod captions;
mod chapter;
mod chapters;
mod finale;
mod findings;
mod listing;
mod reasons;
mod summary;
mod textbook;
mod words;

pub use self::chapter::{
    Account, Block, Cell, Chain, Chapter, Forced, List, Matching, Row, Series, Table,
};
pub use self::chapters::{Derived, Statement, Step, Steps, Subject};
pub use self::finale::{Exhibit, Phase, Point};
pub use self::findings::{Budget, Findings};
pub use self::listing::{Listing, Room, within};
pub use self::summary::{Caveats, Finding, Summary};
