//! Formulas in each notation, made piece by piece.

use alloc::format;
use alloc::string::{String, ToString};

use super::chars::to_subscript;
use super::latex::escape;
use super::notation::Notation;
use crate::data::{Formula, Piece, Sign};

impl Notation {
    /// `formula` in this notation. A term may be exponentially large, so abridge it first.
    ///
    /// ```
    /// use schunif::syntax::Notation;
    /// use schunif::{Equation, Formula, Term, Variable};
    ///
    /// let formula = Formula::from(&Equation::new(Variable::ordinary("X", 1), Term::constant("a")));
    /// assert_eq!(Notation::Paper.typeset(&formula), "X₁ ≟ a");
    /// assert_eq!(Notation::Latex.typeset(&formula), r"X_{1} \stackrel{?}{=} a");
    /// ```
    pub fn typeset(self, formula: &Formula) -> String {
        match self {
            Self::Su => formula.to_string(),
            Self::Paper => formula.pieces().map(paper).collect(),
            Self::Latex => formula.pieces().map(latex).collect(),
        }
    }
}

fn paper(piece: Piece) -> String {
    match piece {
        Piece::Variable(variable, Some(index)) => {
            let index = index.to_string();
            variable.name().chars().chain(index.chars().filter_map(to_subscript)).collect()
        }
        Piece::Sign(Sign::Equals) => " ≟ ".into(),
        _ => piece.to_string(),
    }
}

fn latex(piece: Piece) -> String {
    match piece {
        Piece::Function(name) => latex_name(name),
        Piece::Variable(variable, None) => latex_name(variable.name()),
        Piece::Variable(variable, Some(index)) => {
            format!("{}_{{{index}}}", latex_name(variable.name()))
        }
        Piece::Comma => r",\allowbreak ".into(),
        Piece::Sign(Sign::Equals) => r" \stackrel{?}{=} ".into(),
        Piece::Sign(Sign::MapsTo) => r" \mapsto ".into(),
        Piece::Open | Piece::Close | Piece::Sign(Sign::Binds) => piece.to_string(),
    }
}

fn latex_name(name: &str) -> String {
    let escaped = escape(name);
    let is_one_sign = name.len() == 1 || name == "…" || name == "□";
    if is_one_sign { escaped } else { format!(r"\mathit{{{escaped}}}") }
}
