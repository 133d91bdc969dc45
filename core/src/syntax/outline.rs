//! What an editor needs to know about a text, whether or not it is a problem yet.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use serde::{Deserialize, Serialize};

use super::errors::Errors;
use super::grammar::tree::{Form, Node, Statement};
use super::lex::token::TokenKind;
use super::names::scope::{Meaning, Scope};
use super::read::Parsed;
use crate::arena::term::IndexSet;
use crate::data::Variable;
use crate::diagnostics::reason::Role;
use crate::problem::Problem;

/// A text as an editor shows it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outline {
    /// All but the white space, in order and without overlap.
    pub highlights: Vec<Highlight>,
    /// Each name once, without its index, for completion.
    pub names: Vec<Name>,
}

/// A stretch of text in one style. A name and its index are one highlight.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Highlight {
    /// Where it is, in bytes of UTF-8.
    pub span: Range<usize>,
    /// What it is.
    pub style: Style,
    /// The variable that it names, if any.
    pub variable: Option<Variable>,
    /// Whether it is a name in a rule, where `X[1]` stands for every `X[i+1]`.
    pub is_in_rule: bool,
}

/// A name that the text uses.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Name {
    /// The name.
    pub text: String,
    /// One of the first four styles.
    pub style: Style,
}

/// What a [`Highlight`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Style {
    /// An ordinary variable.
    Variable,
    /// A variable that has a rule.
    Recursive,
    /// A name with arguments.
    Function,
    /// A name that is none of those.
    Constant,
    /// The sign of an equation or a rule, or an operator.
    Sign,
    /// A bracket of a term, a list or a set.
    Bracket,
    /// What parts terms or statements.
    Punctuation,
    /// The first word of a declaration.
    Keyword,
    /// A comment.
    Comment,
    /// What does not affect the problem: LaTeX's layout, and a set's name and condition.
    Markup,
    /// What cannot be read.
    Invalid,
    /// A comment that is a heading in a list, or gives options to its problems.
    Heading,
}

/// The highlights and names of `text`. A text past the limit has none.
///
/// ```
/// use schunif::{Style, outline};
///
/// let outline = outline("f(X₃) ≟ (");
/// assert_eq!(outline.highlights[2].style, Style::Variable);
/// assert_eq!(outline.highlights[2].variable, Some(schunif::Variable::ordinary("X", 3)));
/// assert_eq!(outline.names[0].text, "f");
/// ```
pub fn outline(text: &str) -> Outline {
    let Ok(parsed) = Parsed::within_limit(text) else { return Outline::default() };
    outline_of(text, &parsed, &parsed.scope())
}

/// What [`str::parse`] and [`outline`] make of `text`, from one reading of it.
pub fn parse_with_outline(text: &str) -> (Result<Problem, Errors>, Outline) {
    match Parsed::within_limit(text) {
        Ok(parsed) => {
            let scope = parsed.scope();
            (parsed.problem(&scope), outline_of(text, &parsed, &scope))
        }
        Err(errors) => (Err(errors), Outline::default()),
    }
}

fn outline_of(text: &str, parsed: &Parsed, scope: &Scope) -> Outline {
    let mut named = Vec::new();
    for statement in &parsed.statements {
        let nodes = statement.head().into_iter().chain(&statement.nodes);
        let nodes = nodes.filter(|node| !node.is_symbol());
        named.extend(nodes.map(|node| describe(node, statement, scope)));
    }
    named.sort_by_key(|(highlight, _)| highlight.span.start);
    let (named, names): (Vec<_>, IndexSet<_>) = named.into_iter().unzip();

    let has_errors = parsed.statements.iter().any(|it| matches!(it.form, Form::Broken(_)));
    let mut named = named.into_iter().peekable();
    let mut highlights = Vec::<Highlight>::new();
    for token in &parsed.layout.tokens {
        let is_covered = highlights.last().is_some_and(|last| last.span.end > token.span.start);
        if is_covered || text[token.span.clone()].trim().is_empty() {
            continue;
        }
        let highlight = named.next_if(|highlight| highlight.span.start == token.span.start);
        let style = style(token.kind, has_errors);
        let bare = Highlight { span: token.span.clone(), style, variable: None, is_in_rule: false };
        highlights.push(highlight.unwrap_or(bare));
    }
    Outline { highlights, names: names.into_iter().collect() }
}

fn describe(node: &Node, statement: &Statement, scope: &Scope) -> (Highlight, Name) {
    let in_rule = statement.head().is_some();
    let meaning = scope.meaning(node, in_rule).ok();
    let style = match (&statement.form, meaning.as_ref().map(|meaning| meaning.role(node))) {
        _ if scope.is_recursive(&node.name) => Style::Recursive,
        (Form::Variables, _) => Style::Variable,
        (_, Some(Role::Function)) => Style::Function,
        (_, Some(Role::Constant)) => Style::Constant,
        _ => Style::Variable,
    };
    let variable = match &meaning {
        Some(Meaning::Unindexed(name)) => Some(Variable::plain(name.as_str())),
        Some(Meaning::Indexed(index) | Meaning::Recursive(index))
            if in_rule || index.counter.is_none() =>
        {
            let is_recursive = style == Style::Recursive;
            let make = if is_recursive { Variable::recursive } else { Variable::ordinary };
            Some(make(node.name.as_str(), index.offset))
        }
        _ if style == Style::Recursive && in_rule && node.subscript.is_none() => {
            Some(Variable::recursive(node.name.as_str(), 0))
        }
        _ => None,
    };
    let text = match meaning {
        Some(Meaning::Function(name) | Meaning::Unindexed(name)) => name,
        _ => node.name.clone(),
    };
    (
        Highlight { span: node.span.clone(), style, variable, is_in_rule: in_rule },
        Name { text, style },
    )
}

/// The style of a token that is no name in a statement.
fn style(kind: TokenKind, has_errors: bool) -> Style {
    use TokenKind as Kind;
    match kind {
        Kind::Equals | Kind::Binds | Kind::Arrow | Kind::Operator => Style::Sign,
        Kind::Open | Kind::Close | Kind::ListOpen | Kind::ListClose => Style::Bracket,
        Kind::SetOpen | Kind::SetClose => Style::Bracket,
        Kind::Comma | Kind::Stop | Kind::Bar | Kind::And | Kind::Prompt => Style::Punctuation,
        Kind::Keyword => Style::Keyword,
        Kind::Comment => Style::Comment,
        Kind::Other if has_errors => Style::Invalid,
        _ => Style::Markup,
    }
}
