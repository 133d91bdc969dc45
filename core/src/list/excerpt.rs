//! A text that is made from another, and knows where each part came from.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use crate::diagnostics::reason::{Fault, Remedy};

#[derive(Clone, Debug, Default)]
pub(super) struct Excerpt {
    pub(super) text: String,
    stretches: Vec<Stretch>,
}

#[derive(Clone, Debug)]
struct Stretch {
    /// Where it starts in the excerpt.
    start: usize,
    /// What it stands for in the source.
    origin: Range<usize>,
    /// Whether it has the very bytes of that.
    is_copy: bool,
}

impl Excerpt {
    /// The `spans` of `source`, each on lines of its own.
    pub(super) fn of_lines(source: &str, spans: &[Range<usize>]) -> Self {
        let mut excerpt = Self::default();
        for span in spans {
            if let Some(end) = excerpt.stretches.last().map(|last| last.origin.end) {
                excerpt.push("\n", end..end, false);
            }
            excerpt.push(&source[span.clone()], span.clone(), true);
        }
        excerpt
    }

    /// Adds `text`, which stands for `origin` in the source.
    pub(super) fn push(&mut self, text: &str, origin: Range<usize>, is_copy: bool) {
        self.stretches.push(Stretch { start: self.text.len(), origin, is_copy });
        self.text += text;
    }

    /// `fault` with its places in the source. It keeps the edits that mean the same there.
    pub(super) fn lead_back(&self, Fault { span, reason, remedies }: Fault) -> Fault {
        let remedy = |it: Remedy| Some(Remedy { span: self.copied_from(&it.span)?, ..it });
        let remedies = remedies.into_iter().filter_map(remedy).collect();
        Fault { span: self.origin(&span), reason, remedies }
    }

    /// Where `span` was copied from, if it was copied in one piece.
    pub(super) fn copied_from(&self, span: &Range<usize>) -> Option<Range<usize>> {
        let (first, last) = self.ends(span)?;
        (first.is_copy && first.start == last.start).then(|| self.origin(span))
    }

    /// What `span` stands for. If it has left the order of the source, that is its first part.
    fn origin(&self, span: &Range<usize>) -> Range<usize> {
        let Some((first, last)) = self.ends(span) else { return 0..0 };
        let copied = |it: &Stretch, at: usize| it.is_copy.then(|| it.origin.start + at - it.start);
        let start = copied(first, span.start).unwrap_or(first.origin.start);
        let end = copied(last, span.end).unwrap_or(last.origin.end);
        start..if end < start { first.origin.end } else { end }
    }

    /// The stretches in which `span` begins and ends. An empty one goes with the stretch before it.
    fn ends(&self, span: &Range<usize>) -> Option<(&Stretch, &Stretch)> {
        let holding = |at: usize| {
            self.stretches.get(self.stretches.partition_point(|it| it.start <= at).checked_sub(1)?)
        };
        let last = holding(span.end.saturating_sub(1))?;
        Some((if span.is_empty() { last } else { holding(span.start)? }, last))
    }
}
