//! What can be wrong with a link.

use std::fmt;

/// Why a fragment cannot be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// It is cut short or altered.
    Damaged,
    /// It has a version that this release does not know.
    Newer,
    /// Its problem is past the size limit.
    TooLarge,
    /// It is written by hand, and its percent-encoding is broken.
    Encoding,
    /// It is written by hand, and an option has no valid value.
    Option,
    /// It gives a place within a view that cannot exist.
    Detail,
    /// It names an exercise that does not exist.
    Exercise,
    /// It names a part that does not exist, or none.
    Part,
    /// It names a notation that does not exist.
    Notation,
    /// It is written by hand, and something among its options is none.
    Unknown,
    /// Its moves cannot be read.
    Moves,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Damaged => "This link is cut short or damaged. Ask for it again, and copy all of it.",
            Self::Newer => "This link was made by a newer version of schunif. Open it there.",
            Self::TooLarge => "This link holds a problem past the size limit of 1 MiB.",
            Self::Encoding => {
                "This link is cut short, or its text is not percent-encoded UTF-8. A % is written %25."
            }
            Self::Option => "An option has a bad value. Options look like instance=3, view=mu and compare=7,3.",
            Self::Detail => {
                "An option has a bad value. The options number, step, rule, binding and state take a number from 1, \
                 member one from 0, shape takes tree or graph, and done looks like 11-0."
            }
            Self::Exercise => "There is no such exercise. The option exercise takes verdict, mu, unifier, derive, unfold or store.",
            Self::Part => "The option show takes one or more of editor, verdict, timeline, tabs and view.",
            Self::Notation => "There is no such notation. The option notation takes assign, mapsto, equals, t/x or x/t.",
            Self::Unknown => "This link has an option that does not exist. Look for a slip in the names after each &.",
            Self::Moves => "The option moves cannot be read. It looks like decompose1.orient2.eliminate1.",
        })
    }
}

impl std::error::Error for Error {}
