//! The tokens of a statement to an equation or a rule.
//!
//! The main type is [`Parser`]. It judges each statement alone and notes how every name was used;
//! what takes the whole file to judge is left to `check`.

use alloc::{format, string::String, vec::Vec};
use core::ops::Range;

use super::index::Index;
use super::lexer::{Token, TokenKind, visible};
use super::statement::is_sign;
use super::{Diagnostic, MAX_NESTING};
use crate::term::{Equation, Symbol, TermId, Terms, Var};

/// What a name is used as.
#[derive(Clone, Copy, Debug)]
pub(super) enum Role {
    Function { arity: usize },
    Variable(Index),
    RuleHead,
}

/// One occurrence of a name.
#[derive(Clone, Debug)]
pub(super) struct Use {
    pub(super) symbol: Symbol,
    pub(super) role: Role,
    pub(super) span: Range<usize>,
}

/// The statements of a file.
#[derive(Debug, Default)]
pub(super) struct Parsed {
    pub(super) equations: Vec<Equation>,
    pub(super) rules: Vec<(Symbol, TermId)>,
    pub(super) uses: Vec<Use>,
}

pub(super) struct Parser<'a> {
    text: &'a str,
    terms: &'a mut Terms,
    parsed: Parsed,
}

/// An application whose closing bracket is yet to come.
struct OpenCall<'t> {
    name: &'t Token,
    bracket: &'t Token,
    args: Vec<TermId>,
}

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, terms: &'a mut Terms) -> Self {
        Self { text, terms, parsed: Parsed::default() }
    }

    pub(super) fn finish(self) -> Parsed {
        self.parsed
    }

    pub(super) fn statement(&mut self, tokens: &[Token]) -> Result<(), Diagnostic> {
        let tokens: Vec<_> = tokens.iter().filter(|t| t.kind != TokenKind::LineBreak).collect();
        let first_use = self.parsed.uses.len();
        let result = self.equation_or_rule(&tokens, first_use);
        if result.is_err() {
            // A broken rule still makes its symbol recursive. The other uses are guesswork.
            let head = self.parsed.uses.get(first_use);
            let is_rule = head.is_some_and(|head| matches!(head.role, Role::RuleHead));
            self.parsed.uses.truncate(first_use + usize::from(is_rule));
        }
        result
    }

    fn equation_or_rule(&mut self, tokens: &[&Token], first_use: usize) -> Result<(), Diagnostic> {
        let at = tokens.iter().position(|token| is_sign(token));
        let is_rule = at.is_some_and(|at| tokens[at].kind == TokenKind::Arrow);
        if is_rule && tokens[0].kind == TokenKind::Name {
            self.record(tokens[0], Role::RuleHead, tokens[0].span.end);
        }
        if let Some(stray) = tokens.iter().find(|token| token.kind == TokenKind::Other) {
            return Err(self.stray(stray));
        }
        let Some(at) = at else {
            self.term(tokens, tokens[0])?;
            let fix = "write `s =?= t` for an equation, or `L <== t` for a rule";
            return Err(Diagnostic::new(cover(tokens), "this is not an equation or a rule", fix));
        };
        let (left, sign, right) = (&tokens[..at], tokens[at], &tokens[at + 1..]);
        if let Some(second) = right.iter().find(|token| is_sign(token)) {
            let fix = "give each equation or rule a line of its own, with one `=?=` or `<==`";
            return Err(Diagnostic::new(second.span.clone(), "this line has two signs", fix));
        }

        if is_rule {
            let letter = self.rule_head(left, sign)?;
            let base = self.term(right, sign)?;
            self.check_rule_indices(letter, first_use)?;
            self.parsed.rules.push((self.parsed.uses[first_use].symbol, base));
        } else {
            let equation = (self.term(left, sign)?, self.term(right, sign)?);
            if let Some((_, span)) = self.indices(first_use).find(|(i, _)| i.letter.is_some()) {
                let fix = "write a number; for a rule, use `<==` or `↦` as the sign";
                return Err(Diagnostic::new(span, "an equation cannot have a letter index", fix));
            }
            self.parsed.equations.push(equation);
        }
        Ok(())
    }

    /// Checks that the left side is `L` or `L_i`, and returns the letter.
    fn rule_head(&self, left: &[&Token], sign: &Token) -> Result<Option<char>, Diagnostic> {
        use TokenKind::{Index as IndexToken, Name};
        match left {
            [name] if name.kind == Name => return Ok(None),
            [name, index] if (name.kind, index.kind) == (Name, IndexToken) => {
                let index = Index::parse(self.text, index.span.clone())?;
                if index.letter.is_some() && index.offset == 0 {
                    return Ok(index.letter);
                }
            }
            _ => {}
        }
        let span = if left.is_empty() { sign.span.clone() } else { cover(left) };
        let message = "the left side of a rule must be a symbol, since it holds for every index";
        Err(Diagnostic::new(span, message, "write it like `L <== …` or `L_i ↦ …`"))
    }

    /// Within a rule, either every index has the same letter or none has one.
    fn check_rule_indices(&self, head: Option<char>, first_use: usize) -> Result<(), Diagnostic> {
        let used = || self.indices(first_use).find_map(|(index, _)| index.letter);
        let Some(letter) = head.or_else(used) else { return Ok(()) };
        let Some((odd, span)) = self.indices(first_use).find(|(i, _)| i.letter != Some(letter))
        else {
            return Ok(());
        };
        let other = odd.letter.map_or("a bare index".into(), |other| format!("`{other}`"));
        let fix = format!("indices in a rule are relative: write `{letter}+{}` here", odd.offset);
        Err(Diagnostic::new(span, format!("this rule mixes `{letter}` with {other}"), fix))
    }

    fn indices(&self, first_use: usize) -> impl Iterator<Item = (Index, Range<usize>)> {
        self.parsed.uses[first_use..].iter().filter_map(|used| match used.role {
            Role::Variable(index) => Some((index, used.span.clone())),
            _ => None,
        })
    }

    /// Reads `tokens` as one term. If there are none, the error points at `sign`.
    fn term(&mut self, tokens: &[&Token], sign: &Token) -> Result<TermId, Diagnostic> {
        let mut open = Vec::<OpenCall>::new();
        let mut rest = tokens.iter().copied().peekable();
        loop {
            let name = match rest.next() {
                Some(token) if token.kind == TokenKind::Name => token,
                Some(token) => return Err(self.missing_term(token)),
                None => return Err(self.missing_term(tokens.last().unwrap_or(&sign))),
            };
            if let Some(bracket) = rest.next_if(|token| token.kind == TokenKind::Open) {
                if open.len() == MAX_NESTING {
                    let message = "this term is past the limit of 2,000 nested brackets";
                    let fix = "name a part of it with a variable and an equation";
                    return Err(Diagnostic::new(bracket.span.clone(), message, fix));
                }
                open.push(OpenCall { name, bracket, args: Vec::new() });
                continue;
            }
            let mut term = self.leaf(name, rest.next_if(|token| token.kind == TokenKind::Index))?;
            loop {
                match (rest.next(), open.pop()) {
                    (None, None) => return Ok(term),
                    (None, Some(call)) => {
                        let fix = format!("add {} `)` to end the term", open.len() + 1);
                        let span = call.bracket.span.clone();
                        return Err(Diagnostic::new(span, "this `(` is never closed", fix));
                    }
                    (Some(token), Some(mut call)) if token.kind == TokenKind::Comma => {
                        call.args.push(term);
                        open.push(call);
                        break;
                    }
                    (Some(token), Some(mut call)) if token.kind == TokenKind::Close => {
                        call.args.push(term);
                        term = self.application(call.name, call.args);
                    }
                    (Some(token), call) => return Err(after_term(token, call.is_some())),
                }
            }
        }
    }

    fn leaf(&mut self, name: &Token, index: Option<&Token>) -> Result<TermId, Diagnostic> {
        let Some(token) = index else { return Ok(self.application(name, Vec::new())) };
        let index = Index::parse(self.text, token.span.clone())?;
        let symbol = self.record(name, Role::Variable(index), token.span.end);
        Ok(self.terms.var(Var { symbol, index: index.offset }))
    }

    fn application(&mut self, name: &Token, args: Vec<TermId>) -> TermId {
        let symbol = self.record(name, Role::Function { arity: args.len() }, name.span.end);
        self.terms.app(symbol, args)
    }

    fn record(&mut self, name: &Token, role: Role, end: usize) -> Symbol {
        let symbol = self.terms.symbol(&visible(&self.text[name.span.clone()]));
        self.parsed.uses.push(Use { symbol, role, span: name.span.start..end });
        symbol
    }

    fn missing_term(&self, near: &Token) -> Diagnostic {
        let fix = match near.kind {
            TokenKind::Open => "put a function's name before `(`, and its arguments after it",
            TokenKind::Index => "put a variable's name before the index",
            TokenKind::Close => "add a term, or remove the comma or the empty brackets",
            _ => "add a term, such as `a`, `X[0]` or `f(a,X[0])`",
        };
        let message = format!("a term is missing next to `{}`", &self.text[near.span.clone()]);
        Diagnostic::new(near.span.clone(), message, fix)
    }

    fn stray(&self, token: &Token) -> Diagnostic {
        let c = self.text[token.span.clone()].chars().next().unwrap_or_default();
        let fix = match c {
            '+' => "put a sum in braces, as in `X_{i+1}`",
            '?' | ':' => "write an equation with `=?=`",
            '<' | '>' | '-' | '|' | '←' | '→' => "write a rule with `<==`",
            ']' | '}' => "remove it, or open the index as in `X[0]` or `X_{0}`",
            '…' => "this term was printed in short: write it out",
            '/' | '%' => "start a comment with `#`",
            _ => "remove it; names hold only letters and digits",
        };
        let shown = if c.is_control() || c == '`' { String::new() } else { format!("`{c}` ") };
        let message = format!("unexpected character {shown}(U+{:04X})", u32::from(c));
        Diagnostic::new(token.span.clone(), message, fix)
    }
}

/// The error for a token that cannot follow a complete term.
fn after_term(token: &Token, in_brackets: bool) -> Diagnostic {
    let (message, fix) = match token.kind {
        TokenKind::Close => ("this `)` closes nothing", "remove it, or add the missing `(`"),
        TokenKind::Comma => ("this comma is outside all brackets", "look for an early `)`"),
        TokenKind::Open => ("only a function takes arguments", "remove the index or the brackets"),
        TokenKind::Index => ("only a name takes an index, and only one", "remove this index"),
        _ if in_brackets => ("two terms stand side by side", "put a comma between them"),
        _ => ("two terms stand side by side", "start a new line here, or remove one"),
    };
    Diagnostic::new(token.span.clone(), message, fix)
}

fn cover(tokens: &[&Token]) -> Range<usize> {
    tokens[0].span.start..tokens[tokens.len() - 1].span.end
}
