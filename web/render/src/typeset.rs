//! A formula as nested spans, which a line can break between and an animation can move.
//!
//! The main type is [`Typeset`].

use schunif::{Formula, Piece, Sign, Variable};
use serde::{Deserialize, Serialize};

/// Subterms below this depth have no span of their own, so that spans never nest deeply.
const GROUPED_DEPTH: usize = 4;
/// The [`Spot::part`] of the bracket after the arguments, and of the two that group a term.
const CLOSE: usize = usize::MAX;
const GROUP_OPEN: usize = CLOSE - 1;
const GROUP_CLOSE: usize = CLOSE - 2;
/// How many colours the pairs of μ take in turn.
pub(crate) const HUES: usize = 6;

/// A formula, ready to be set in a line.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Typeset {
    /// Its sides and the sign between them.
    pub spans: Vec<Span>,
}

/// A stretch of a [`Typeset`] formula.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Span {
    /// A subterm, with the punctuation that follows it. A line breaks inside one only if it must.
    Subterm(Vec<Span>),
    /// What is never broken.
    Glyph(Glyph, Look),
}

/// The smallest thing that can stand out or move.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Glyph {
    /// Names of functions, operators and brackets.
    Letters(String),
    /// The name of a constant.
    Constant(String),
    /// A comma, or the bar of a list. A line may break after it.
    Separator(char),
    /// A variable.
    Variable {
        /// What it stands for.
        mention: Mention,
        /// Whether a rule unfolds it.
        is_recursive: bool,
        /// Its index as it is printed.
        index: Option<String>,
    },
    /// `≟`, `:=`, `↦` or `=`.
    Sign(String),
}

/// What a written variable stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Mention {
    /// This variable.
    One(Variable),
    /// Any variable of this name, as in a rule or a family.
    Sequence(String),
}

/// What sets a [`Glyph`] apart.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Look {
    /// How it stands out.
    pub mark: Option<Mark>,
    /// Its name for as long as it is on the stage, so that it can be seen to move.
    pub tag: Option<String>,
    /// If it is a copy, the tag of the original.
    pub copy_of: Option<String>,
}

/// How a [`Glyph`] stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Mark {
    /// Something is about to happen to it.
    Lit,
    /// It is about to go.
    Falling,
    /// It has just grown out of a variable, this many levels below where that stood.
    Grown(usize),
    /// It has just come from somewhere else.
    Arriving,
    /// It is part of a clash or a cycle.
    Conflicting,
    /// It is a variable in the pair of μ at this position.
    Pair(usize),
}

/// Where a [`Glyph`] stands. Brackets, commas and operators stand where their function does.
#[derive(Clone, Copy)]
pub(crate) struct Spot<'a> {
    /// 0 on the left and 1 on the right. The sign has none.
    pub(crate) side: Option<usize>,
    /// The positions of the arguments that lead down to it.
    pub(crate) path: &'a [usize],
    /// Tells it from the others at that path: 0 for a name, and then each bracket or comma in turn.
    pub(crate) part: usize,
    pub(crate) variable: Option<&'a Variable>,
}

impl Mention {
    /// The name, without an index.
    pub fn name(&self) -> &str {
        match self {
            Self::One(variable) => variable.name(),
            Self::Sequence(name) => name,
        }
    }

    /// Whether the two can stand for the same variable.
    pub fn meets(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::One(one), Self::One(other)) => one == other,
            _ => self.name() == other.name(),
        }
    }
}

impl Mark {
    /// Its classes in `style/formulas.css`.
    pub fn class(self) -> String {
        match self {
            Self::Lit => "cued".into(),
            Self::Falling => "falling".into(),
            Self::Grown(_) => "grown".into(),
            Self::Arriving => "arriving".into(),
            Self::Conflicting => "conflicting".into(),
            Self::Pair(position) => format!("paired hue{}", position % HUES),
        }
    }
}

impl From<Option<Mark>> for Look {
    fn from(mark: Option<Mark>) -> Self {
        Self { mark, ..Self::default() }
    }
}

impl From<&Formula> for Typeset {
    fn from(formula: &Formula) -> Self {
        Self::with_looks(formula, &|_| Look::default())
    }
}

impl Typeset {
    /// `formula`, with `mark` on all of it.
    pub fn marked(formula: &Formula, mark: Option<Mark>) -> Self {
        Self::with_looks(formula, &|_| mark.into())
    }

    /// `formula`, with each glyph as `look` says.
    pub(crate) fn with_looks(formula: &Formula, look: &dyn Fn(Spot) -> Look) -> Self {
        let mut setter = Setter { look, side: 0, path: vec![], brackets: vec![], open: vec![] };
        setter.open.push(Vec::new());
        let mut pieces = formula.pieces().peekable();
        while let Some(piece) = pieces.next() {
            setter.set(piece, pieces.peek() == Some(&Piece::Open));
        }
        setter.close_to(0);
        Self { spans: setter.open.swap_remove(0) }
    }

    /// Whether it ends in a comma, as a binding does whose set goes on.
    pub fn is_continued(&self) -> bool {
        matches!(self.glyphs().last(), Some((Glyph::Separator(_), _)))
    }

    /// Its glyphs, from left to right.
    pub fn glyphs(&self) -> impl Iterator<Item = (&Glyph, &Look)> {
        let mut pending: Vec<_> = self.spans.iter().rev().collect();
        std::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    Span::Subterm(spans) => pending.extend(spans.iter().rev()),
                    Span::Glyph(glyph, look) => return Some((glyph, look)),
                }
            }
        })
    }
}

/// Sets the pieces of a formula, one after another.
struct Setter<'a> {
    look: &'a dyn Fn(Spot) -> Look,
    side: usize,
    path: Vec<usize>,
    /// For each open bracket or operation, the length of the path to it and whether it is a list.
    brackets: Vec<(usize, bool)>,
    /// The spans of the whole formula, and then of each subterm that has yet to end.
    open: Vec<Vec<Span>>,
}

impl Setter<'_> {
    fn set(&mut self, piece: Piece, has_args: bool) {
        use Piece::{Begin, Function, GroupOpen, ListOpen};
        let letters = || Glyph::Letters(piece.to_string());
        let begins_term =
            matches!(piece, Function(_) | Piece::Variable(..) | ListOpen | Begin | GroupOpen);
        if begins_term && self.brackets.len() <= GROUPED_DEPTH {
            self.open.push(Vec::new());
        }
        match piece {
            Piece::Variable(variable, index) => {
                let mention = match index {
                    Some(index) if index.counts() => Mention::Sequence(variable.name().into()),
                    _ => Mention::One(variable.clone()),
                };
                let (is_recursive, index) = (variable.is_recursive(), index.map(|i| i.to_string()));
                self.push(Glyph::Variable { mention, is_recursive, index }, 0, Some(variable));
            }
            Function("") => {}
            Function(name) if !has_args => {
                self.push(Glyph::Constant(as_sign(name).into()), 0, None);
            }
            Piece::Open | ListOpen => {
                self.push(letters(), 1, None);
                self.begin_args(piece == ListOpen);
            }
            Begin => self.begin_args(false),
            Piece::Comma => {
                self.next_arg(Glyph::Separator(','));
                // The next member of a list is the first argument of its tail.
                let in_list = self.brackets.last().is_some_and(|&(_, is_list)| is_list);
                self.path.extend(in_list.then_some(0));
            }
            Piece::Bar => self.next_arg(Glyph::Separator('|')),
            Piece::Infix(name) => {
                self.next_arg(Glyph::Letters(piece.to_string().replace(name, as_sign(name))));
            }
            Piece::Space => self.next_arg(letters()),
            Piece::Prefix(name) | Piece::Postfix(name) => {
                let position = self.path.pop();
                self.push(Glyph::Letters(piece.to_string().replace(name, as_sign(name))), 0, None);
                self.path.extend(position);
            }
            Piece::Close | Piece::ListClose => {
                self.end_args();
                self.push(letters(), CLOSE, None);
            }
            Piece::End => self.end_args(),
            GroupOpen => {
                self.push(letters(), GROUP_OPEN, None);
                self.brackets.push((self.path.len(), false));
            }
            Piece::GroupClose => {
                self.brackets.pop();
                self.push(letters(), GROUP_CLOSE, None);
            }
            Piece::Sign(sign) => self.turn_at(Glyph::Sign(spelling(sign).into())),
            Piece::Is => self.turn_at(Glyph::Sign("=".into())),
            Piece::Slash => self.turn_at(letters()),
            Piece::SetComma => self.push(Glyph::Separator(','), 0, None),
            _ => self.push(letters(), 0, None),
        }
    }

    fn begin_args(&mut self, is_list: bool) {
        self.brackets.push((self.path.len(), is_list));
        self.path.push(0);
    }

    /// Ends an argument with `separator`.
    fn next_arg(&mut self, separator: Glyph) {
        let next = self.path.pop().unwrap_or_default() + 1;
        self.push(separator, next + 1, None);
        self.path.push(next);
        self.close_to(self.brackets.len());
    }

    fn end_args(&mut self) {
        self.path.truncate(self.brackets.pop().map_or(0, |(depth, _)| depth));
    }

    /// Ends the first side with `sign`.
    fn turn_at(&mut self, sign: Glyph) {
        self.close_to(0);
        let look = (self.look)(Spot { side: None, path: &[], part: 0, variable: None });
        self.open[0].push(Span::Glyph(sign, look));
        self.side = 1;
    }

    fn push(&mut self, glyph: Glyph, part: usize, variable: Option<&Variable>) {
        let look = (self.look)(Spot { side: Some(self.side), path: &self.path, part, variable });
        let innermost = self.open.len() - 1;
        match (self.open[innermost].last_mut(), glyph) {
            (Some(Span::Glyph(Glyph::Letters(before), same)), Glyph::Letters(more))
                if *same == look =>
            {
                before.push_str(&more);
            }
            (_, glyph) => self.open[innermost].push(Span::Glyph(glyph, look)),
        }
    }

    /// Ends all but the outermost `depth` subterms.
    fn close_to(&mut self, depth: usize) {
        while self.open.len() > depth + 1
            && let Some(spans) = self.open.pop()
        {
            let innermost = self.open.len() - 1;
            self.open[innermost].push(Span::Subterm(spans));
        }
    }
}

/// How the function `name` is set. The reader takes each of these signs for the same operator.
pub(crate) fn as_sign(name: &str) -> &str {
    match name {
        "->" => "→",
        "-" => "−",
        "*" => "∗",
        _ => name,
    }
}

fn spelling(sign: Sign) -> &'static str {
    match sign {
        Sign::Equals => "≟",
        Sign::Binds => ":=",
        Sign::MapsTo => "↦",
    }
}
