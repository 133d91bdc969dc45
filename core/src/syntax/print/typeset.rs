//! Formulas in each notation, made piece by piece.

use alloc::format;
use alloc::string::{String, ToString};

use super::latex::escape;
use super::notation::Notation;
use crate::data::operator::Operator;
use crate::data::{Formula, Piece, Sign};
use crate::syntax::lex::chars::to_subscript;
use crate::syntax::lex::name;

impl Notation {
    /// `formula` in this notation. A term may be exponentially large, so abridge it first.
    ///
    /// ```
    /// use schunif::Notation;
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
        Piece::Function(name) => paper_name(name),
        Piece::Variable(variable, None) => paper_name(variable.name()),
        Piece::Variable(variable, Some(index)) => lowered(variable.name(), &index.to_string()),
        Piece::Sign(Sign::Equals) => " ≟ ".into(),
        _ => piece.to_string(),
    }
}

fn paper_name(name: &str) -> String {
    name::subscripted(name)
        .map_or_else(|| name.into(), |(stem, subscript)| lowered(stem, subscript))
}

/// `stem` with `subscript`, in Unicode's subscripts if it has them.
fn lowered(stem: &str, subscript: &str) -> String {
    match subscript.chars().map(to_subscript).collect::<Option<String>>() {
        Some(lowered) => format!("{stem}{lowered}"),
        None => format!("{stem}_{subscript}"),
    }
}

fn latex(piece: Piece) -> String {
    match piece {
        Piece::Function("") | Piece::Begin | Piece::End => String::new(),
        Piece::Function(name) | Piece::Prefix(name) if let Some(it) = Operator::named(name) => {
            format!("{}{}", it.latex, if it.latex.starts_with('\\') { " " } else { "" })
        }
        Piece::Function(name) => latex_name(name),
        Piece::Infix(name) => format!(" {} ", Operator::named(name).map_or(name, |it| it.latex)),
        Piece::Prefix(name) => format!(r"{}\;", latex_name(name.trim())),
        Piece::Postfix(name) => format!(r"\;{}", latex_name(name.trim())),
        Piece::Space => r"\;".into(),
        Piece::GroupOpen | Piece::GroupClose => piece.to_string(),
        Piece::Variable(variable, None) => latex_name(variable.name()),
        Piece::Variable(variable, Some(index)) => {
            format!("{}_{{{index}}}", latex_stem(variable.name()))
        }
        Piece::Comma => r",\allowbreak ".into(),
        Piece::Bar => r"\mid ".into(),
        Piece::Sign(Sign::Equals) => r" \stackrel{?}{=} ".into(),
        Piece::Sign(Sign::MapsTo) => r" \mapsto ".into(),
        Piece::Open | Piece::Close | Piece::ListOpen | Piece::ListClose => piece.to_string(),
        Piece::Sign(Sign::Binds) | Piece::Is | Piece::Slash | Piece::SetComma => piece.to_string(),
        Piece::SetOpen => r"\{".into(),
        Piece::SetRest => r", \dots".into(),
        Piece::SetClose => r"\}".into(),
    }
}

fn latex_name(name: &str) -> String {
    match name::subscripted(name) {
        Some((stem, subscript)) => format!("{}_{{{}}}", latex_stem(stem), escape(subscript)),
        None => latex_stem(name),
    }
}

fn latex_stem(stem: &str) -> String {
    let escaped = escape(stem);
    let is_one_sign = stem.len() == 1 || stem == "…" || stem == "□";
    if is_one_sign { escaped } else { format!(r"\mathit{{{escaped}}}") }
}
