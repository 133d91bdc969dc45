//! What the reader takes away.

use schunif::{CoqProof, Sentence};
use schunif_account::{Format, Practice, Subject};
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// The content of a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Export {
    /// The worked solution, as `schunif explain` writes it.
    Solution(Format),
    /// All problems of the list as `schunif sheet` writes them, with their solutions if this says so.
    Sheet(Format, bool),
    /// The problem, as LaTeX.
    Problem,
    /// This instance, as LaTeX.
    Instance(u64),
    /// The worked solution, and each instance to the end of the run and at least to this one, as LaTeX.
    Run(u64),
    /// The same run, as the JSON of `schunif trace`.
    Json(u64),
    /// What a view shows, as LaTeX to go into another document.
    View(Vec<Subject>),
    /// What a student has done by hand, likewise.
    Practice(Practice),
}

impl Export {
    /// A whole run ends after this many instances.
    pub const MAX_INSTANCES: u64 = 1_000;
    /// It also ends with the instance that takes it past this many bytes.
    pub const MAX_BYTES: usize = 2_000_000;
    /// The most problems of a sheet.
    pub const MAX_SHEET: usize = 200;
    /// The two caps, for the reader.
    pub const CAP: &str = "A whole run holds at most 1,000 instances, or about 2 MB of them.";
}

impl Question for Export {
    type Answer = Exported;

    fn is_partial(answer: &Exported) -> bool {
        matches!(answer, Exported::Progress { .. })
    }

    fn needs(&self) -> u64 {
        match *self {
            Self::Solution(_) | Self::Sheet(..) | Self::Problem | Self::Practice(_) => 0,
            Self::Instance(instance) => instance,
            Self::Run(through) | Self::Json(through) => through.min(Self::MAX_INSTANCES - 1),
            Self::View(ref subjects) => {
                subjects.iter().filter_map(|subject| subject.instance()).max().unwrap_or(0)
            }
        }
    }
}

/// A file, or how far it has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    /// Another slice is needed.
    Progress {
        /// How many instances are written, or problems of a sheet.
        instances: u64,
        /// How much of the file that is, in hundredths.
        percent: u64,
    },
    /// The file.
    File {
        /// Its content.
        text: String,
        /// Why it ends before the instance that was asked for, if it does.
        cut: Option<String>,
    },
}

/// The verdict as a theorem for Coq, or why there is none.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProveInCoq;

impl Question for ProveInCoq {
    type Answer = Result<CoqProof, Sentence>;
}
