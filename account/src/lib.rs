//! All that schunif says about one problem, as data.
//!
//! [`Findings`] holds what the solvers have found out. It tells that as a [`Summary`], and as a
//! [`Chapter`] on each [`Subject`]. Chapters make an [`Account`], which the page shows and which a
//! [`Format`] writes out. What to say is decided here, once. The page and the formats decide only
//! how it looks, so they cannot disagree.
//!
//! ```
//! use schunif::Search;
//! use schunif_account::{Extent, Findings, Format};
//!
//! let problem = "f(x) = f(a)".parse()?;
//! let mut search = Search::new(&problem);
//! search.run(Search::DEFAULT_BUDGET);
//! let findings = Findings::complete(problem, search);
//! let text = Format::Text.write(&findings.worked_solution(), Extent::Document);
//! assert!(text.contains("Unifiable. The sides become equal under `x := a`."));
//! # Ok::<(), schunif::Errors>(())
//! ```
//!
//! This crate serves the command, the npm package and the page. Its API may change in any release.

pub mod captions;
mod chapter;
mod chapters;
mod excerpt;
mod explanation;
mod finale;
mod findings;
mod generate;
mod grading;
mod listing;
mod mentions;
mod practice;
mod reasons;
mod sheet;
mod summary;
mod survey;
mod textbook;
mod unified;
mod words;
mod write;

pub use self::chapter::{
    Account, Block, Cell, Chain, Chapter, Forced, List, Matching, Row, Series, Table,
};
pub use self::chapters::{Derived, Statement, Step, Steps, Subject, no_bindings};
pub use self::explanation::Explanation;
pub use self::finale::{Exhibit, Likeness, Point};
pub use self::findings::{Budget, Findings};
pub use self::generate::{Kind, Recipe};
pub use self::grading::Grade;
pub use self::listing::{Listing, Room, Told, within};
pub use self::practice::{Action, Game, Made, Maker, Practice, Reaction, Sitting, Task, label};
pub use self::sheet::{Sheet, SheetProblem};
pub use self::summary::{Caveats, Finding, Summary};
pub use self::survey::{Standing, Survey};
pub use self::write::{Csv, Extent, Format, escape_html, fenced};
