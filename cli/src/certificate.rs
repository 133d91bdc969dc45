//! Verifies a certificate that lies in a file.

use std::path::Path;

use schunif::{Certificate, MAX_CERTIFICATE_BYTES, Problem, Verdict};

use crate::input::{self, BadInput};

/// The verdict that the certificate at `path` proves for `problem`.
pub(crate) fn check(problem: &Problem, path: &Path, budget: u64) -> Result<Verdict, BadInput> {
    let json = input::bytes(path, MAX_CERTIFICATE_BYTES).map_err(|error| {
        BadInput::plain(format!("cannot read the certificate {}: {error}", path.display()))
    })?;
    Certificate::from_json(&json)
        .and_then(|certificate| certificate.check_within(problem, budget))
        .map_err(BadInput::plain)
}
