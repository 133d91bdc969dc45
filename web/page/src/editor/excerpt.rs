//! Cuts a long text into parts that a text area lays out quickly.

use std::ops::Range;

/// The most bytes and lines of a text that is shown whole, and of one part of any other.
const WHOLE: (usize, usize) = (32_000, 2_000);
const PART: (usize, usize) = (4_000, 200);

pub(crate) fn is_long(text: &str) -> bool {
    fitting(text, WHOLE) < text.len()
}

/// One or more parts, which together are `text`.
pub(crate) fn parts(text: &str) -> Vec<Range<usize>> {
    let (mut parts, mut start) = (Vec::new(), 0);
    loop {
        let end = start + fitting(&text[start..], PART);
        parts.push(start..end);
        if end == text.len() {
            return parts;
        }
        start = end;
    }
}

/// How much of `text` is within the limits. That ends with a line, unless one line is too long.
fn fitting(text: &str, (bytes, lines): (usize, usize)) -> usize {
    let most = text.floor_char_boundary(bytes);
    let (mut seen, mut last_end) = (0, most);
    for (at, &byte) in text.as_bytes()[..most].iter().enumerate() {
        if byte == b'\n' {
            (seen, last_end) = (seen + 1, at + 1);
            if seen == lines {
                return last_end;
            }
        }
    }
    if most < text.len() { last_end } else { most }
}
