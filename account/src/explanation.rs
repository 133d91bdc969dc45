//! A worked solution, as the command and the npm package give it.

use schunif::Verdict;
use serde::Serialize;

use crate::findings::Findings;
use crate::write::{Extent, Format};

/// A worked solution with its verdict. Its serde form is the JSON of `schunif explain`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Explanation {
    /// The verdict.
    #[serde(flatten)]
    pub verdict: Verdict,
    /// The name of the format.
    pub format: &'static str,
    /// The file.
    pub document: String,
}

impl Explanation {
    /// The worked solution of `findings`, in `format`.
    pub fn new(findings: &Findings, format: Format, extent: Extent) -> Self {
        let document = format.write(&findings.worked_solution(), extent);
        Self { verdict: findings.search().verdict(), format: format.name(), document }
    }
}
