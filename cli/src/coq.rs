//! A verdict as a file for Coq.

use schunif::{Search, Verdict};
use serde::Serialize;

#[derive(Debug, Serialize)]
pub(crate) struct Export {
    #[serde(flatten)]
    pub(crate) verdict: Verdict,
    #[serde(flatten)]
    pub(crate) text: Text,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Text {
    /// The whole file.
    Coq(String),
    /// Why there is none.
    Summary(String),
}

impl Export {
    pub(crate) fn new(search: &Search, budget: u64) -> Self {
        let text = match search.coq_proof(budget) {
            Ok(proof) => {
                Text::Coq(proof.to_file(schunif_coq::source).expect("the library is whole"))
            }
            Err(reason) => Text::Summary(reason.to_string()),
        };
        Self { verdict: search.verdict(), text }
    }
}
