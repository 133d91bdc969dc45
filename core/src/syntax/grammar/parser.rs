//! The one grammar: the tokens of a statement to an equation, a rule or a declaration.
//!
//! ```text
//! statement = term sign term | name index? arrow term | keyword (name index? ","?)*
//! term      = name index? ("(" terms? ")")? | "[" (terms ("|" term)?)? "]"
//! terms     = term ("," term)*
//! ```
//!
//! Each statement is judged alone. What its names mean is left to `scope`.

use alloc::{string::String, vec::Vec};
use core::{iter::Peekable, slice::Iter};

use super::misfit;
use super::tree::{Form, Node, Statement};
use crate::data::shape::{CONS, NIL};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::chars::is_prime;
use crate::syntax::lex::index::Subscript;
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{
    Arrow, Bar, Close, Comma, Index, Keyword, LineBreak, ListClose, ListOpen, Name, Open, SetClose,
    SetOpen,
};
use crate::syntax::lex::token::{Token, cover};
use crate::syntax::limits::MAX_NESTING;

/// With two arguments and no sign, these stand for an equation.
const UNIFY: [&str; 4] = ["=", "unify", "mgu", "unify_with_occurs_check"];

/// The statement that `tokens` make up. If it is broken, the reason goes to `errors`.
pub(crate) fn statement(text: &str, tokens: &[Token], errors: &mut Vec<Fault>) -> Statement {
    let mut tokens: Vec<_> =
        tokens.iter().filter(|token| token.kind != LineBreak).cloned().collect();
    // In Prolog's `=(s,t)` the sign is the name of a function.
    if let [sign, Token { kind: Open, .. }, ..] = &mut tokens[..]
        && sign.spelling(text) == "="
    {
        sign.kind = Name;
    }
    let mut parser = Parser { text, nodes: Vec::new() };
    match parser.statement(&tokens) {
        Ok(form) => Statement { form, nodes: parser.nodes },
        Err(fault) => {
            let statement = parser.salvage(&tokens, &fault);
            errors.push(fault);
            statement
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    nodes: Vec<Node>,
}

type Rest<'t> = Peekable<Iter<'t, Token>>;

/// An application or a list whose closing bracket is yet to come.
struct Unfinished<'t> {
    bracket: &'t Token,
    /// A list has none.
    function: Option<Node>,
    /// How many arguments or members it has so far. The tail of a list is not counted.
    count: usize,
    has_tail: bool,
}

impl Parser<'_> {
    fn statement(&mut self, tokens: &[Token]) -> Result<Form, Fault> {
        if tokens[0].kind == Keyword {
            return self.declaration(&tokens[0], &tokens[1..]);
        }
        misfit::check(self.text, tokens)?;
        let Some(at) = tokens.iter().position(|token| token.kind.is_sign()) else {
            return self.call_of_unify(tokens);
        };
        let (left, sign, right) = (&tokens[..at], &tokens[at], &tokens[at + 1..]);
        if sign.kind == Arrow {
            let head = self.head(left, sign)?;
            self.term(right, sign)?;
            return Ok(Form::Rule(head));
        }
        self.term(left, sign)?;
        self.term(right, sign)?;
        Ok(Form::Equation(sign.span.clone()))
    }

    fn declaration(&mut self, keyword: &Token, tokens: &[Token]) -> Result<Form, Fault> {
        let mut rest = tokens.iter().peekable();
        while let Some(token) = rest.next() {
            match token.kind {
                Name if token.spelling(self.text) == "and"
                    && rest.len() == 1
                    && tokens.len() > 2 => {}
                Name => {
                    let node = self.checked_node(token, &mut rest)?;
                    self.nodes.push(node);
                }
                Comma | SetOpen | SetClose => {}
                _ if [":", "="].contains(&token.spelling(self.text)) => {}
                _ => return Err(Fault::new(token.span.clone(), Reason::BadDeclaration)),
            }
        }
        let is_variables = name::of(keyword.spelling(self.text)).starts_with(['v', 'V']);
        Ok(if is_variables { Form::Variables } else { Form::Constants })
    }

    /// Reads a statement without a sign, which can only be `unify(s,t)`.
    fn call_of_unify(&mut self, tokens: &[Token]) -> Result<Form, Fault> {
        self.term(tokens, &tokens[0])?;
        let is_unify = |node: &mut Node| {
            node.arity == Some(2) && UNIFY.iter().any(|word| node.name.eq_ignore_ascii_case(word))
        };
        let call = self.nodes.pop_if(is_unify);
        call.map(|call| Form::Equation(call.span)).ok_or(Fault::new(cover(tokens), Reason::NoSign))
    }

    /// Reads the left side of a rule, which is `L` or `L_i`.
    fn head(&self, left: &[Token], sign: &Token) -> Result<Node, Fault> {
        let span = if left.is_empty() { sign.span.clone() } else { cover(left) };
        let mut rest = left.iter().peekable();
        let name = rest.next_if(|token| token.kind == Name);
        let head = name.map(|name| self.checked_node(name, &mut rest)).transpose()?;
        let Some(head) = head.filter(|head| rest.len() == 0 && name::takes_index(&head.name))
        else {
            return Err(Fault::new(span, Reason::BadHead));
        };
        match head.subscript.as_ref().map(Subscript::index).transpose()? {
            Some(index) if index.counter.is_none() => {
                Err(Fault::new(span, Reason::RuleForOneIndex))
            }
            Some(index) if index.offset > 0 => Err(Fault::new(span, Reason::CountsDown)),
            _ => Ok(head),
        }
    }

    /// Reads `tokens` as one term. If there are none, the error points at `sign`.
    fn term(&mut self, tokens: &[Token], sign: &Token) -> Result<(), Fault> {
        let mut open = Vec::new();
        let mut rest = tokens.iter().peekable();
        loop {
            let Some(first) = rest.next() else {
                return Err(self.missing_term(tokens.last().unwrap_or(sign)));
            };
            if let Some(unfinished) = self.begin(first, &mut rest)? {
                if open.len() == MAX_NESTING {
                    return Err(Fault::new(unfinished.bracket.span.clone(), Reason::TooDeep));
                }
                open.push(unfinished);
                continue;
            }
            self.close(&mut open, &mut rest, cover(tokens).end)?;
            if open.is_empty() {
                return Ok(());
            }
        }
    }

    /// Reads a term that has no parts, or else the start of one that has.
    fn begin<'t>(
        &mut self,
        first: &'t Token,
        rest: &mut Rest<'t>,
    ) -> Result<Option<Unfinished<'t>>, Fault> {
        let unfinished =
            |bracket, function| Unfinished { bracket, function, count: 0, has_tail: false };
        match first.kind {
            ListOpen if rest.next_if(|token| token.kind == ListClose).is_some() => {
                self.push_list_part(NIL, 0, first);
            }
            ListOpen => return Ok(Some(unfinished(first, None))),
            Name => {
                let mut node = self.checked_node(first, rest)?;
                if let Some(bracket) = rest.next_if(|token| token.kind == Open) {
                    if rest.next_if(|token| token.kind == Close).is_none() {
                        return Ok(Some(unfinished(bracket, Some(node))));
                    }
                    node.arity = Some(0);
                }
                self.nodes.push(node);
            }
            _ => return Err(self.missing_term(first)),
        }
        Ok(None)
    }

    /// After a complete term, closes brackets until another term is due or all are closed.
    fn close(
        &mut self,
        open: &mut Vec<Unfinished>,
        rest: &mut Rest,
        end: usize,
    ) -> Result<(), Fault> {
        for token in rest {
            let Some(inner) = open.last_mut() else { return Err(self.after_term(token, None)) };
            inner.count += usize::from(!inner.has_tail);
            match (token.kind, inner.function.is_some()) {
                (Comma, _) if !inner.has_tail => return Ok(()),
                (Bar, false) if !inner.has_tail => {
                    inner.has_tail = true;
                    return Ok(());
                }
                (Close, true) | (ListClose, false) => {
                    open.pop().into_iter().for_each(|it| self.finish(it));
                }
                _ => return Err(self.after_term(token, Some(inner))),
            }
        }
        let Some(inner) = open.last() else { return Ok(()) };
        Err(unclosed(inner, open.iter().rev().map(|it| it.brackets().1).collect(), end))
    }

    fn finish(&mut self, Unfinished { bracket, function, count, has_tail }: Unfinished) {
        match function {
            Some(node) if count == 2 && ["'.'", "'[|]'"].contains(&node.name.as_str()) => {
                self.push_list_part(CONS, 2, bracket);
            }
            Some(node) => self.nodes.push(Node { arity: Some(count), ..node }),
            None => {
                if !has_tail {
                    self.push_list_part(NIL, 0, bracket);
                }
                (0..count).for_each(|_| self.push_list_part(CONS, 2, bracket));
            }
        }
    }

    /// The parts of a list have no name in the text, so their spans are empty.
    fn push_list_part(&mut self, name: &str, arity: usize, bracket: &Token) {
        let span = bracket.span.start..bracket.span.start;
        self.nodes.push(Node { name: name.into(), subscript: None, arity: Some(arity), span });
    }

    /// Reads a name and the subscript after it. The primes of `x₁′` belong to the name.
    fn node(&self, name: &Token, rest: &mut Rest) -> Node {
        let index = rest.next_if(|token| token.kind == Index);
        let primes =
            index.into_iter().flat_map(|index| index.spelling(self.text).matches(is_prime));
        let mut node = Node {
            name: name::of(name.spelling(self.text)),
            subscript: index.map(|index| Subscript::new(self.text, index.span.clone())),
            arity: None,
            span: name.span.start..index.unwrap_or(name).span.end,
        };
        node.name.extend(primes.map(|_| '\''));
        node
    }

    fn checked_node(&self, name: &Token, rest: &mut Rest) -> Result<Node, Fault> {
        let node = self.node(name, rest);
        if let Some(subscript) = &node.subscript {
            subscript.check_spelling(self.text)?;
            if !name::takes_index(&node.name) {
                return Err(Fault::new(subscript.span.clone(), Reason::StrayIndex));
            }
        }
        Ok(node)
    }

    /// The names of a broken statement, so that an editor can still colour them.
    fn salvage(&self, tokens: &[Token], fault: &Fault) -> Statement {
        let mut nodes = Vec::new();
        let mut rest = tokens.iter().peekable();
        while let Some(token) = rest.next() {
            if token.kind == Name {
                let node = self.node(token, &mut rest);
                nodes.push(Node { arity: rest.next_if(|it| it.kind == Open).map(|_| 1), ..node });
            }
        }
        let sign = tokens.iter().find(|token| token.kind.is_sign());
        let wants_arrow =
            matches!(&fault.reason, Reason::UnknownSign { meant, .. } if meant == "<==");
        let has_arrow = sign.is_some_and(|sign| sign.kind == Arrow);
        let is_rule = tokens[0].kind == Name && (has_arrow || wants_arrow);
        let is_type = misfit::type_arrow(self.text, tokens).is_some();
        let has_head = is_rule && !is_type && nodes[0].arity.is_none();
        Statement { form: Form::Broken(has_head.then(|| nodes.remove(0))), nodes }
    }

    fn missing_term(&self, near: &Token) -> Fault {
        let reason = match near.kind {
            Open if self.text[..near.span.start].ends_with(char::is_alphanumeric) => {
                Reason::MissingTerm("(".into())
            }
            Open => Reason::BareBrackets,
            Index => Reason::StrayIndex,
            _ => Reason::MissingTerm(near.spelling(self.text).into()),
        };
        Fault::new(near.span.clone(), reason)
    }

    /// The error for a token that cannot follow a complete term.
    fn after_term(&self, token: &Token, inner: Option<&Unfinished>) -> Fault {
        let fault = |reason| Fault::new(token.span.clone(), reason);
        match (token.kind, inner) {
            (Close | ListClose, Some(inner)) => {
                unclosed(inner, inner.brackets().1.into(), token.span.start)
            }
            (Close, None) => fault(Reason::Unopened(')')).or_remove(),
            (ListClose, None) => fault(Reason::Unopened(']')).or_remove(),
            (Comma, None) => fault(Reason::StrayComma),
            (Comma | Bar, _) => fault(Reason::StrayBar),
            (Open, _) => fault(Reason::BareBrackets),
            (Index, _) => fault(Reason::StrayIndex).or_remove(),
            (_, None) => fault(Reason::SideBySide { in_brackets: false }),
            (_, Some(_)) => {
                fault(Reason::SideBySide { in_brackets: true }).or_add(token.span.start, ",")
            }
        }
    }
}

impl Unfinished<'_> {
    fn brackets(&self) -> (char, char) {
        if self.function.is_some() { ('(', ')') } else { ('[', ']') }
    }
}

/// The error for a bracket that `closers` at the byte offset `end` would close.
fn unclosed(inner: &Unfinished, closers: String, end: usize) -> Fault {
    let reason = Reason::Unclosed { open: inner.brackets().0, closers: closers.clone() };
    Fault::new(inner.bracket.span.clone(), reason).or_add(end, closers)
}
