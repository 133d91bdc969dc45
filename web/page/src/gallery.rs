//! The example problems, in the order of a lesson.

use schunif_link::Permalink;

/// A file from `examples/`. Its first comment is a title, and its second says what to notice.
#[derive(Clone, Copy)]
pub(crate) struct Example {
    pub(crate) text: &'static str,
}

impl Example {
    pub(crate) fn title(self) -> &'static str {
        self.comment(0)
    }

    pub(crate) fn notice(self) -> &'static str {
        self.comment(1)
    }

    /// The text without those comments, which is what the editor gets.
    pub(crate) fn problem(self) -> &'static str {
        self.text.splitn(3, '\n').last().unwrap_or_default().trim()
    }

    fn comment(self, line: usize) -> &'static str {
        self.text.lines().nth(line).unwrap_or_default().trim_start_matches(['#', ' '])
    }
}

macro_rules! examples {
    ($($name:literal),* $(,)?) => {
        [$(Example { text: include_str!(concat!("../../../examples/", $name, ".su")) }),*]
    };
}

pub(crate) const EXAMPLES: [Example; 21] = examples![
    "00-two-lists",
    "01-plain-unification",
    "02-occurs-check",
    "03-first-rule",
    "04-store-repeats",
    "05-running-example",
    "06-appendix",
    "07-late-clash",
    "08-late-cycle",
    "09-skipped-index",
    "10-two-speeds",
    "11-theorem-1-trap",
    "12-mutual-rules",
    "13-growing-store",
    "14-halving",
    "15-collatz",
    "16-collatz-5n",
    "17-fractran",
    "lists/sheet",
    "lists/grid",
    "lists/base-case",
];

pub(crate) const OPENING: Example = EXAMPLES[0];
/// The words of the link that follows its note.
pub(crate) const WAY_TO_LEARN: &str = "Learn it step by step";
pub(crate) const PAPERS_EXAMPLE: Example = EXAMPLES[5];

/// What a first visit shows: the instance at which μ is found, where there is the most to see.
pub(crate) fn opening() -> Permalink {
    Permalink { text: OPENING.problem().into(), instance: 2, ..Permalink::default() }
}
