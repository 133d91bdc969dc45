//! Text in a figure.

use schunif::{Formula, Term, Variable};
use serde::{Deserialize, Serialize};

use crate::typeset::{Glyph, Mark, Typeset, as_sign};

/// The most letters of one name that are drawn.
const LONG_NAME: usize = 24;

/// Words or a formula, centred on a point.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    /// The point.
    pub centre: (i32, i32),
    /// The point that it comes from, when it is new.
    pub origin: Option<(i32, i32)>,
    /// Its text, from left to right.
    pub text: Vec<Lettering>,
    /// The width of its border. That is an estimate, since no font is at hand.
    pub width: i32,
    /// What is drawn around it.
    pub border: Border,
    /// Its colour.
    pub tone: Tone,
    /// The variable that it is, if it is nothing else.
    pub variable: Option<Variable>,
}

/// A stretch of a [`Label`] in one style.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lettering {
    /// The characters.
    pub letters: String,
    /// How they are set.
    pub face: Face,
    /// Their colour, if it is not that of the label.
    pub tone: Option<Tone>,
}

/// How a [`Lettering`] is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Face {
    /// A function, or punctuation.
    Upright,
    /// The name of a variable.
    Italic,
    /// Its index.
    Subscript,
    /// Words about the figure, in smaller type.
    Remark,
}

/// What is drawn around a [`Label`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Border {
    /// Nothing.
    None,
    /// A box with round ends.
    Round,
    /// A box with corners.
    Square,
}

/// What a colour means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    /// Nothing in particular.
    Plain,
    /// A remark, or a line that only joins.
    Quiet,
    /// An axis, or what lies past the end.
    Faded,
    /// A part that is left to solve.
    Unsolved,
    /// A recursive variable.
    Recursive,
    /// A store that is not on show.
    Muted,
    /// A part that is the same on both sides.
    Unified,
    /// A clash or a cycle.
    Conflicting,
    /// The pair of μ at this position.
    Pair(usize),
}

impl Tone {
    /// Its class in `style/figures.css`.
    pub fn class(self) -> &'static str {
        match self {
            Self::Plain | Self::Pair(_) => "plain",
            Self::Quiet => "quiet",
            Self::Faded => "faded",
            Self::Unsolved => "unsolved",
            Self::Recursive => "recursive",
            Self::Muted => "muted",
            Self::Unified => "unified",
            Self::Conflicting => "conflicting",
        }
    }
}

impl Border {
    /// The radius of the corners of the box, if there is one.
    pub fn radius(self) -> Option<i32> {
        match self {
            Self::None => None,
            Self::Round => Some(Label::HEIGHT / 2),
            Self::Square => Some(5),
        }
    }
}

impl Lettering {
    fn new(letters: &str, face: Face) -> Self {
        Self { letters: letters.into(), face, tone: None }
    }

    /// The size of its type in pixels.
    pub fn size(&self) -> i32 {
        match self.face {
            Face::Upright | Face::Italic => 18,
            Face::Subscript => 12,
            Face::Remark => 13,
        }
    }

    fn width(&self) -> i32 {
        // In hundredths of its size.
        let letter = |c: char| match c {
            ' ' | ',' | '\'' | 'i' | 'j' | 'l' => 28,
            '(' | ')' | 'f' | 'r' | 't' | 'I' => 36,
            'm' | 'w' | 'M' | 'W' | '…' | '→' | '↦' | '\u{2e80}'.. => 92,
            _ if c.is_lowercase() || c.is_numeric() => 51,
            _ => 68,
        };
        self.letters.chars().map(letter).sum::<i32>() * self.size() / 100
    }
}

impl Label {
    /// The height of a border.
    pub const HEIGHT: i32 = 26;

    /// Each stretch, with how far its baseline lies below that of the one before.
    pub fn lowered_text(&self) -> impl Iterator<Item = (&Lettering, i32)> {
        self.text.iter().scan(0, |before, lettering| {
            let drop = if lettering.face == Face::Subscript { 4 } else { 0 };
            Some((lettering, drop - std::mem::replace(before, drop)))
        })
    }

    /// What stays the same when it moves or changes colour.
    #[must_use]
    pub fn without_place_and_tone(self) -> Self {
        Self { centre: (0, 0), origin: None, tone: Tone::Plain, ..self }
    }

    pub(super) fn words(words: &str, tone: Tone) -> Self {
        Self::new(vec![Lettering::new(words, Face::Remark)], tone)
    }

    pub(super) fn symbol(symbol: &str, face: Face, tone: Tone) -> Self {
        Self::new(vec![Lettering::new(&shorten(symbol), face)], tone)
    }

    /// The symbol at the top of `term`, in a round box.
    pub(super) fn head(term: &Term) -> Self {
        let label = match term.as_variable() {
            Some(_) => Self::term(term, 120),
            None => Self::symbol(as_sign(term.name().trim()), Face::Upright, Tone::Plain),
        };
        label.within(Border::Round)
    }

    /// `variable =`, to stand close before the node of its value.
    pub(super) fn tag(variable: &Term) -> Self {
        let mut label = Self::term(variable, 120);
        let sign = Lettering::new(" =", Face::Upright);
        label.width += sign.width() - 6;
        label.text.push(sign);
        Self { tone: Tone::Quiet, ..label }
    }

    /// `term`, cut off at about `widest` pixels.
    pub(super) fn term(term: &Term, widest: i32) -> Self {
        let typeset = Typeset::from(&Formula::from(term).abridged(40));
        Self { variable: term.as_variable().cloned(), ..Self::typeset(&typeset, widest) }
    }

    /// A formula with its pairs in colour, cut off at about `widest` pixels.
    pub(super) fn typeset(typeset: &Typeset, widest: i32) -> Self {
        let upright = |letters: &str| Lettering::new(letters, Face::Upright);
        let mut text = Vec::new();
        for (glyph, look) in typeset.glyphs() {
            if text.iter().map(Lettering::width).sum::<i32>() > widest {
                text.push(upright("…"));
                break;
            }
            match glyph {
                Glyph::Letters(letters) | Glyph::Constant(letters) => {
                    text.push(upright(&shorten(letters)));
                }
                Glyph::Separator(separator) => text.push(upright(&format!("{separator} "))),
                Glyph::Sign(sign) => text.push(upright(&format!(" {sign} "))),
                Glyph::Variable { mention, index, .. } => {
                    let tone = match look.mark {
                        Some(Mark::Pair(position)) => Some(Tone::Pair(position)),
                        _ => None,
                    };
                    let set = |letters, face| Lettering { letters, face, tone };
                    text.push(set(shorten(mention.name()), Face::Italic));
                    text.extend(index.clone().map(|index| set(index, Face::Subscript)));
                }
            }
        }
        Self::new(text, Tone::Plain)
    }

    fn new(text: Vec<Lettering>, tone: Tone) -> Self {
        let width = (text.iter().map(Lettering::width).sum::<i32>() + 12).max(Self::HEIGHT);
        Self {
            centre: (0, 0),
            origin: None,
            text,
            width,
            border: Border::None,
            tone,
            variable: None,
        }
    }

    pub(super) fn at(self, x: i32, y: i32) -> Self {
        Self { centre: (x, y), ..self }
    }

    pub(super) fn within(self, border: Border) -> Self {
        Self { border, ..self }
    }
}

fn shorten(name: &str) -> String {
    match name.char_indices().nth(LONG_NAME) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.into(),
    }
}
