//! Bytes to text, however an editor saved them.

use alloc::string::String;

use super::errors::Errors;
use super::lex::chars::is_line_break;
use super::limits::{MAX_FILE_BYTES, MAX_TEXT_BYTES};
use crate::diagnostics::reason::Reason;

/// Bytes 0x80 to 0x9F of Windows-1252. The other bytes are their own code points.
const WINDOWS_1252: &str = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";

/// The text of a file in UTF-8 or UTF-16, with or without a byte-order mark.
///
/// Bytes that are not UTF-8 are read as Windows-1252 where that cannot change the problem: in a
/// comment, or as a no-break space.
///
/// ```
/// assert_eq!(schunif::decode(b"a = a # caf\xe9")?, "a = a # café");
/// assert_eq!(schunif::decode(b"\xff\xfea\0=\0a\0")?, "a=a");
/// # Ok::<(), schunif::Errors>(())
/// ```
///
/// # Errors
///
/// If the bytes are not text, could be in several code pages, or are past [`MAX_TEXT_BYTES`].
pub fn decode(bytes: &[u8]) -> Result<String, Errors> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Errors::after("", Reason::TooLong));
    }
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(Errors::after("", Reason::Utf32)),
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // Without a mark, UTF-16 shows by the zero halves of its ASCII characters.
        _ if zeros(1) > bytes.len() / 8 => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) > bytes.len() / 8 => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }?;
    match text.find('\0') {
        Some(at) => Err(Errors::after(&text[..at], Reason::NotText)),
        None if text.len() > MAX_TEXT_BYTES => Err(Errors::after("", Reason::TooLong)),
        None => Ok(text),
    }
}

fn utf8(bytes: &[u8]) -> Result<String, Errors> {
    let mut text = String::with_capacity(bytes.len());
    let mut in_comment = false;
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        let line = chunk.valid().rsplit(is_line_break).next().unwrap_or_default();
        in_comment &= line.len() == chunk.valid().len();
        in_comment |= line.contains(['#', '%']) || line.contains("//");
        for &byte in chunk.invalid() {
            if !in_comment && byte != 0xa0 {
                return Err(Errors::after(&text, Reason::UnknownCodePage(byte)));
            }
            let special = WINDOWS_1252.chars().nth(usize::from(byte.wrapping_sub(0x80)));
            text.push(special.unwrap_or(byte.into()));
        }
    }
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Errors> {
    let broken = |text: &str| Errors::after(text, Reason::BrokenUtf16);
    let (pairs, rest) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for c in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(c.map_err(|_| broken(&text))?);
    }
    if rest.is_empty() { Ok(text) } else { Err(broken(&text)) }
}
