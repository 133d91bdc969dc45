//! A student's moves as the value of an option, such as `decompose1.orient2-shown.eliminate1`.

use schunif::{Move, TextbookRule};
use schunif_account::{Made, Maker};

use crate::error::Error;

/// No link holds more moves than this.
const MAX_MOVES: usize = 2_500;

type Make = fn(usize) -> Move;

/// The names of the moves that are about an equation. They never change.
const ON_EQUATIONS: [(&str, Make); 9] = [
    ("delete", |at| Move::Apply(TextbookRule::Delete, at)),
    ("decompose", |at| Move::Apply(TextbookRule::Decompose, at)),
    ("orient", |at| Move::Apply(TextbookRule::Orient, at)),
    ("eliminate", |at| Move::Apply(TextbookRule::Eliminate, at)),
    ("clash", |at| Move::Apply(TextbookRule::Clash, at)),
    ("occurs", |at| Move::Apply(TextbookRule::OccursCheck, at)),
    ("mirror", Move::Mirror),
    ("compare", Move::Compare),
    ("leave", Move::Leave),
];
const OTHERS: [(&str, Move); 3] =
    [("keep", Move::Keep), ("unfold", Move::Unfold), ("fail", Move::Fail)];
const REPEAT: &str = "repeat";
const MARKS: [(&str, Maker); 3] =
    [("-routine", Maker::Routine), ("-shown", Maker::Shown), ("", Maker::Student)];

pub(crate) fn write(moves: &[Made]) -> String {
    let write = |&Made { what, by }: &Made| {
        let mark = MARKS.iter().find(|(_, maker)| *maker == by)?.0;
        Some(match (what, what.position()) {
            (Move::Repeat(earlier), _) => format!("{REPEAT}{earlier}{mark}"),
            (_, Some(at)) => {
                format!("{}{}{mark}", ON_EQUATIONS.iter().find(|it| it.1(at) == what)?.0, at + 1)
            }
            (_, None) => format!("{}{mark}", OTHERS.iter().find(|it| it.1 == what)?.0),
        })
    };
    Vec::from_iter(moves.iter().map_while(write)).join(".")
}

pub(crate) fn read(text: &str) -> Result<Vec<Made>, Error> {
    let read = |word: &str| {
        let (word, by) =
            MARKS.iter().find_map(|&(mark, by)| Some((word.strip_suffix(mark)?, by)))?;
        let (name, number) = word.split_at(word.find(char::is_numeric).unwrap_or(word.len()));
        let what = match ON_EQUATIONS.iter().find(|it| it.0 == name) {
            Some((_, make)) => make(number.parse::<usize>().ok()?.checked_sub(1)?),
            None if name == REPEAT => Move::Repeat(number.parse().ok()?),
            None => OTHERS.iter().find(|it| it.0 == word)?.1,
        };
        Some(Made { what, by })
    };
    let moves: Option<Vec<_>> = text.split_terminator('.').map(read).collect();
    moves.filter(|moves| moves.len() <= MAX_MOVES).ok_or(Error::Moves)
}
