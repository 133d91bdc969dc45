//! Certificates as JSON.

use alloc::string::{String, ToString};

use serde::Deserialize;

use super::refusal::{Flaw, Refusal};
use crate::certificate::{Certificate, VERSION};

/// The most bytes that a certificate may have as JSON.
pub const MAX_CERTIFICATE_BYTES: usize = 128 << 20;
/// The JSON reader quotes what it did not expect, which may be long.
const MAX_MESSAGE_CHARS: usize = 200;

impl Certificate {
    /// The certificate as one line of JSON. Every later release reads it.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a certificate has only lists, numbers and named fields")
    }

    /// Reads what [`Self::to_json`] wrote. This does not check it.
    ///
    /// # Errors
    ///
    /// If `json` is damaged, of an unknown version, or past [`MAX_CERTIFICATE_BYTES`].
    pub fn from_json(json: &[u8]) -> Result<Self, Refusal> {
        #[derive(Deserialize)]
        #[serde(expecting = "a certificate")]
        struct Header {
            version: u64,
        }

        if json.len() > MAX_CERTIFICATE_BYTES {
            return Err(Flaw::TooLong.into());
        }
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        match serde_json::from_slice(json).map_err(malformed)? {
            Header { version: VERSION } => serde_json::from_slice(json).map_err(malformed),
            Header { version } => Err(Flaw::UnknownVersion(version).into()),
        }
    }
}

fn malformed(error: serde_json::Error) -> Refusal {
    let message = error.to_string();
    let message = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let cause = message.chars().filter(|c| !c.is_control()).take(MAX_MESSAGE_CHARS).collect();
    Flaw::Malformed { cause, line: error.line(), column: error.column() }.into()
}
