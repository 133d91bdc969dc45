//! Reading a text. Places in it are counted in UTF-16 units, as a browser counts them.

use schunif_account::Survey;
use schunif_render::{Glyph, Mention};
use serde::{Deserialize, Serialize};

/// A text, read.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parsed {
    /// If the text is a list, its problems, and which of them was read. The rest is about that one.
    pub list: Option<(Survey, usize)>,
    /// Whether the text is a problem.
    pub is_problem: bool,
    /// The first warnings if it is, or else the first errors.
    pub notices: Vec<Notice>,
    /// How many more there are.
    pub omitted: usize,
    /// The pieces that the editor colours, in order.
    pub pieces: Vec<Coloured>,
    /// What the variables among those pieces stand for.
    pub mentions: Vec<Mention>,
    /// The names that the editor offers to complete.
    pub names: Vec<String>,
    /// Each name that can be switched between variable and constant, with the edit that does it.
    pub switches: Vec<(Glyph, Fix)>,
}

/// An error or a warning. In its texts, what the reader would type stands between backticks.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Notice {
    /// Where it starts.
    pub from: u32,
    /// Where it ends.
    pub to: u32,
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1.
    pub column: usize,
    /// What is wrong.
    pub fault: String,
    /// What would mend it.
    pub advice: String,
    /// Edits, any one of which mends it.
    pub fixes: Vec<Fix>,
}

/// An edit that mends a [`Notice`], or switches a name.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Fix {
    /// Where the text to replace starts.
    pub from: u32,
    /// Where it ends.
    pub to: u32,
    /// What takes its place.
    pub insert: String,
    /// What its button says.
    pub label: String,
}

/// A piece of the text that has a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Coloured {
    /// Where it starts.
    pub from: u32,
    /// Where it ends.
    pub to: u32,
    /// What it is.
    pub colour: Colour,
    /// If it is a variable, its position in [`Parsed::mentions`].
    pub mention: Option<u32>,
}

/// The kinds of piece that the editor tells apart. `web/host/editor/colours.ts` has the same list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Colour {
    /// An ordinary variable.
    Variable,
    /// A recursive variable.
    Recursive,
    /// A function or a constant.
    Function,
    /// The sign of an equation or a rule, or a keyword.
    Sign,
    /// A comment, or markup around the problem.
    Comment,
}
