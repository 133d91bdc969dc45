//! A text cut into parts that a text area lays out quickly, with one of them chosen.
//!
//! The main type is [`Excerpt`]. The line break between two parts belongs to neither, so that no
//! edit at the end of one runs into the first line of the next.

use std::ops::Range;
use std::sync::Arc;

/// The most bytes and lines of a text that is shown whole, and of one part of any other.
const WHOLE: (usize, usize) = (32_000, 2_000);
const PART: (usize, usize) = (4_000, 200);

pub(super) fn is_long(text: &str) -> bool {
    fitting(text, WHOLE) < text.len()
}

#[derive(Clone)]
pub(super) struct Excerpt {
    pub(super) text: Arc<str>,
    /// Never empty. Edits move the cuts, and neither add nor remove one.
    parts: Vec<Range<usize>>,
    pub(super) chosen: usize,
}

impl Excerpt {
    pub(super) fn whole(text: Arc<str>) -> Self {
        Self { parts: Vec::from_iter(Some(0..text.len())), text, chosen: 0 }
    }

    pub(super) fn in_parts(text: Arc<str>) -> Self {
        let (mut parts, mut start) = (Vec::new(), 0);
        loop {
            let end = start + fitting(&text[start..], PART);
            if end == text.len() {
                parts.push(start..end);
                return Self { text, parts, chosen: 0 };
            }
            parts.push(start..end - usize::from(text[..end].ends_with('\n')));
            start = end;
        }
    }

    pub(super) fn count(&self) -> usize {
        self.parts.len()
    }

    pub(super) fn as_str(&self) -> &str {
        &self.text[self.parts[self.chosen].clone()]
    }

    /// Whether the chosen part ends in the middle of a line.
    pub(super) fn breaks_a_line(&self) -> bool {
        self.parts
            .get(self.chosen + 1)
            .is_some_and(|next| next.start == self.parts[self.chosen].end)
    }

    /// The position of the part that holds `offset`.
    pub(super) fn part_at(&self, offset: usize) -> usize {
        self.parts[1..].partition_point(|part| part.start <= offset)
    }

    /// What lies in the chosen part of a `span` of the text, counted from the start of that part.
    pub(super) fn within(&self, span: &Range<usize>) -> Range<usize> {
        let part = &self.parts[self.chosen];
        let place = |offset: usize| offset.saturating_sub(part.start).min(part.len());
        place(span.start)..place(span.end)
    }

    /// Puts `value` in the place of the chosen part.
    pub(super) fn replace(&mut self, value: &str) {
        let old = self.parts[self.chosen].clone();
        self.text = [&self.text[..old.start], value, &self.text[old.end..]].concat().into();
        let moved = |offset: usize| offset - old.len() + value.len();
        self.parts[self.chosen].end = moved(old.end);
        for part in &mut self.parts[self.chosen + 1..] {
            *part = moved(part.start)..moved(part.end);
        }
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

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::{Excerpt, is_long};

    fn lengths(excerpt: &Excerpt) -> Vec<usize> {
        excerpt.parts.iter().map(|part| part.len()).collect()
    }

    #[wasm_bindgen_test]
    fn parts_end_with_lines_where_they_can() {
        let cut = |text: String| lengths(&Excerpt::in_parts(text.into()));
        assert_eq!(cut(String::new()), [0]);
        assert_eq!(cut("\n".repeat(401)), [199, 199, 1]);
        assert_eq!(cut(("a".repeat(2_999) + "\n").repeat(2)), [2_999, 3_000]);
        assert_eq!(cut("名".repeat(2_000)), [3_999, 2_001]);
        assert_eq!([2_000, 2_001].map(|lines| is_long(&"\n".repeat(lines))), [false, true]);
    }

    #[wasm_bindgen_test]
    fn an_edit_leaves_the_other_parts_as_they_are() {
        let [a, b, c] = ["a", "b", "c"].map(|letter| letter.repeat(3_000));
        let mut excerpt = Excerpt::in_parts(format!("{a}\n{b}\n{c}").into());
        excerpt.chosen = excerpt.part_at(3_001);
        excerpt.replace("é");
        assert_eq!(*excerpt.text, format!("{a}\né\n{c}"));
        excerpt.chosen += 1;
        assert_eq!(excerpt.as_str(), c);
    }
}
