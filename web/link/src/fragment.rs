//! A link as the fragment of an address, also after a mail program or a script has had it.

use data_encoding::BASE32_NOPAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::percent_decode_str;
use schunif::MAX_TEXT_BYTES;

use crate::error::Error;
use crate::handwritten;
use crate::permalink::Permalink;

/// Room for the line of options that comes before the text.
const MAX_OPTIONS_BYTES: usize = 1 << 16;
/// Longer texts are compressed less thoroughly, so that sharing them does not stall the page.
const LONG_TEXT_BYTES: usize = 1 << 15;

impl Permalink {
    /// The fragment for this link, without the `#`.
    pub fn encode(&self) -> String {
        let level = if self.text.len() > LONG_TEXT_BYTES { 1 } else { 8 };
        let packed = BASE32_NOPAD.encode(&compress_to_vec_zlib(self.payload().as_bytes(), level));
        format!("v1.{}", packed.to_ascii_lowercase())
    }

    /// Reads a fragment, without the `#`.
    ///
    /// ```
    /// let link = schunif_link::Permalink::decode("problem=X%5B0%5D%20=%20a&instance=2")?;
    /// assert_eq!((link.text.as_str(), link.instance), ("X[0] = a", 2));
    /// # Ok::<(), schunif_link::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it is not a whole link of a known version, within the size limit.
    pub fn decode(fragment: &str) -> Result<Self, Error> {
        let link = match fragment.strip_prefix("problem=") {
            Some(rest) => handwritten::read(rest),
            // A script has encoded all of the fragment, and not only the text in it.
            None if ["problem%3D", "problem%3d"]
                .iter()
                .any(|start| fragment.starts_with(start)) =>
            {
                Self::decode(&handwritten::unescape(fragment).ok_or(Error::Encoding)?)
            }
            None => {
                let versioned = fragment.strip_prefix('v').ok_or(Error::Damaged)?;
                let digits = versioned.bytes().take_while(u8::is_ascii_digit).count();
                match versioned.split_at(digits) {
                    ("1", rest) => Self::version_1(rest.strip_prefix('.').ok_or(Error::Damaged)?),
                    ("" | "0", _) => Err(Error::Damaged),
                    _ => Err(Error::Newer),
                }
            }
        }?;
        if link.text.len() > MAX_TEXT_BYTES { Err(Error::TooLarge) } else { Ok(link) }
    }

    /// Spaces, words and punctuation from around a link are often taken along with it, and a line may
    /// break inside it. The checksum tells which of the two has happened.
    fn version_1(packed: &str) -> Result<Self, Error> {
        let once = percent_decode_str(packed).decode_utf8_lossy();
        let twice = percent_decode_str(&once).decode_utf8_lossy();
        let words = || twice.split(|c: char| !c.is_ascii_alphanumeric());
        Self::unpack(words().next().unwrap_or_default()).or_else(|error| match error {
            Error::Damaged => Self::unpack(&words().collect::<String>()),
            _ => Err(error),
        })
    }

    fn unpack(packed: &str) -> Result<Self, Error> {
        let packed = packed.to_ascii_uppercase();
        let bytes = BASE32_NOPAD.decode(packed.as_bytes()).map_err(|_| Error::Damaged)?;
        let payload = decompress_to_vec_zlib_with_limit(&bytes, MAX_TEXT_BYTES + MAX_OPTIONS_BYTES)
            .map_err(|error| match error.status {
                TINFLStatus::HasMoreOutput => Error::TooLarge,
                _ => Error::Damaged,
            })?;
        Self::from_payload(str::from_utf8(&payload).map_err(|_| Error::Damaged)?)
    }
}
