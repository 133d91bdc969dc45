//! What an account is made of: sentences, formulas and tables.

use schunif::{Equation, Family, Formula, Sentence, Variable};
use serde::{Deserialize, Serialize};

use crate::listing::Listing;
use crate::summary::{Caveats, Summary};

/// Chapters on one problem, in the order in which they are read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Account {
    /// The chapters.
    pub chapters: Vec<Chapter>,
}

/// All that is said on one [`Subject`](crate::Subject).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chapter {
    /// Its heading.
    pub title: String,
    /// Its content.
    pub blocks: Vec<Block>,
}

/// A part of a [`Chapter`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Block {
    /// How the text was read.
    Caveats(Caveats),
    /// The verdict, with its reason.
    Verdict(Summary),
    /// The point of the chapter.
    Lead(Sentence),
    /// A remark.
    Note(Sentence),
    /// A remark that ends in a few short formulas, if it has any.
    Aside(Sentence, Listing),
    /// Sentences of equal rank.
    Points(Vec<Sentence>),
    /// Lists that belong together.
    Lists(Vec<List>),
    /// One list for each of several rounds.
    Series(Series),
    /// Two stores side by side.
    Matching(Matching),
    /// The equations that lead to a failure.
    Chain(Chain),
    /// Steps or stores, one to a row. The page plays these instead.
    Table(Table),
}

/// Formulas under a title.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct List {
    /// What they are.
    pub title: String,
    /// What the title means, for a reader who asks.
    pub gloss: String,
    /// The formulas.
    pub listing: Listing,
    /// What is said if there are none.
    pub otherwise: Sentence,
    /// The families among the formulas, to be taken at one k.
    pub families: Vec<Family>,
}

/// A list that changes from round to round.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Series {
    /// What the list is.
    pub title: String,
    /// What the title means, for a reader who asks.
    pub gloss: String,
    /// What a round is called.
    pub noun: String,
    /// The first rounds, each with its number. There is at least one.
    pub rounds: Vec<(u64, Listing)>,
}

/// Two stores, or two live states, and the μ between them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Matching {
    /// What each of the two is called, before its number.
    pub noun: String,
    /// The number of the earlier.
    pub earlier: u64,
    /// The number of the later.
    pub later: u64,
    /// The bindings of the earlier and of the later. Under a μ, those at one position correspond.
    pub stores: [Listing; 2],
    /// The first pairs of μ: a later variable and its earlier counterpart.
    pub mu: Option<Vec<(Variable, Variable)>>,
    /// How many pairs came after them.
    pub omitted_pairs: usize,
    /// What must be said of the two where they are shown without their chapter.
    pub remarks: Vec<Sentence>,
}

/// The way to a clash or round a cycle.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chain {
    /// What it is.
    pub title: String,
    /// How to read it, for a reader who asks.
    pub gloss: String,
    /// Whether it is a cycle, and not a clash.
    pub is_cycle: bool,
    /// Its equations. Each right side is or contains the next left side.
    pub equations: Vec<Forced>,
}

/// An equation of a [`Chain`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Forced {
    /// What is said of those that were left out just before it.
    pub gap: Option<Sentence>,
    /// The equation, abridged.
    pub equation: Equation,
    /// Where it comes from, in a few words.
    pub source: Sentence,
}

/// Rows under the headings of their columns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    /// The heading of each column, and its share of the width in hundredths.
    pub columns: Vec<(String, u8)>,
    /// The rows.
    pub rows: Vec<Row>,
}

/// A row of a [`Table`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Row {
    /// One cell for each column.
    Cells(Vec<Cell>),
    /// What is said of rows that are left out.
    Gap(Sentence),
}

/// Words, and formulas beneath them. Either may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell {
    /// The words.
    pub words: Sentence,
    /// The formulas.
    pub listing: Listing,
}

impl Chapter {
    /// A chapter of those of `blocks` that there are.
    pub(crate) fn new(
        title: impl Into<String>,
        blocks: impl IntoIterator<Item = Option<Block>>,
    ) -> Self {
        Self { title: title.into(), blocks: blocks.into_iter().flatten().collect() }
    }
}

impl List {
    pub(crate) fn new(title: impl Into<String>, gloss: &str, listing: Listing) -> Self {
        Self { title: title.into(), gloss: gloss.into(), listing, ..Self::default() }
    }

    pub(crate) fn or(self, otherwise: impl Into<Sentence>) -> Self {
        Self { otherwise: otherwise.into(), ..self }
    }
}

impl Matching {
    /// What is said of a μ without pairs.
    pub const NO_PAIRS: &str = "μ has no variable to rename.";

    /// The heading of the earlier, and that of the later.
    pub fn headings(&self) -> [String; 2] {
        [self.earlier, self.later].map(|number| format!("{} {number}", self.noun))
    }
}

impl Table {
    pub(crate) fn new(columns: &[(&str, u8)], rows: impl IntoIterator<Item = Row>) -> Self {
        let columns = columns.iter().map(|&(heading, share)| (heading.into(), share)).collect();
        Self { columns, rows: rows.into_iter().collect() }
    }
}

impl Cell {
    pub(crate) fn words(words: impl Into<Sentence>) -> Self {
        Self { words: words.into(), listing: Listing::default() }
    }

    /// `listing`, or the word "empty".
    pub(crate) fn set(listing: Listing) -> Self {
        if listing.rows.is_empty() { Self::words("empty") } else { listing.into() }
    }
}

impl From<Listing> for Cell {
    fn from(listing: Listing) -> Self {
        Self { words: Sentence::default(), listing }
    }
}

impl From<Formula> for Cell {
    fn from(formula: Formula) -> Self {
        Listing { rows: vec![formula], omitted: 0 }.into()
    }
}
