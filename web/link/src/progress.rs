//! How far a student has come with an exercise, as text that a page can keep.

use std::fmt;

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use schunif_account::Made;

use crate::error::Error;
use crate::moves;

/// How an attempt at an exercise has gone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempted {
    /// The exercise is solved.
    Right,
    /// It goes on.
    Wrong,
    /// The student has given up, or has been shown the way to the end.
    GaveUp,
}

impl Attempted {
    /// Its name in events, which never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong => "wrong",
            Self::GaveUp => "gave-up",
        }
    }
}

/// The mark for each way in which an exercise of a list can stand.
const MARKS: [(char, Option<Attempted>); 3] =
    [('1', Some(Attempted::Right)), ('0', Some(Attempted::GaveUp)), ('-', None)];

/// The option `done`, such as `11-0`.
pub(crate) fn write_done(done: &[Option<Attempted>]) -> String {
    done.iter().filter_map(|ended| Some(MARKS.iter().find(|it| it.1 == *ended)?.0)).collect()
}

pub(crate) fn read_done(marks: &str) -> Result<Vec<Option<Attempted>>, Error> {
    let ended = |mark| MARKS.iter().find(|it| it.0 == mark).map(|it| it.1).ok_or(Error::Detail);
    marks.chars().map(ended).collect()
}

/// It displays as `ended=right&attempts=2&moves=…&field=…`. Learn stores that, so it stays readable.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// How the exercise has ended, if it has.
    pub ended: Option<Attempted>,
    /// How many right or wrong answers there have been.
    pub attempts: u32,
    /// The moves so far.
    pub moves: Vec<Made>,
    /// What each field of the answer holds.
    pub fields: Vec<String>,
}

impl From<&str> for Progress {
    /// Reads what `Display` wrote, and passes over anything else.
    fn from(text: &str) -> Self {
        let mut progress = Self::default();
        for (name, value) in text.split('&').filter_map(|pair| pair.split_once('=')) {
            let ends = [Attempted::Right, Attempted::GaveUp];
            match name {
                "ended" => progress.ended = ends.into_iter().find(|it| it.name() == value),
                "attempts" => progress.attempts = value.parse().unwrap_or(0),
                "moves" => progress.moves = moves::read(value).unwrap_or_default(),
                "field" => {
                    progress.fields.push(percent_decode_str(value).decode_utf8_lossy().into());
                }
                _ => {}
            }
        }
        progress
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (ended, moves) = (self.ended.map_or("", Attempted::name), moves::write(&self.moves));
        write!(f, "ended={ended}&attempts={}&moves={moves}", self.attempts)?;
        let field = |it: &String| write!(f, "&field={}", utf8_percent_encode(it, NON_ALPHANUMERIC));
        self.fields.iter().try_for_each(field)
    }
}
