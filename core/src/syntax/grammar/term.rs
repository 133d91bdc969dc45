//! The grammar of terms: one precedence parser, with a stack in the place of recursion.
//!
//! ```text
//! term  = prefix* atom (infix prefix* atom)*
//! atom  = name index? ("(" terms? ")")? | "(" terms? ")" | "[" (terms ("|" term)?)? "]"
//!       | name atom+ | atom name            in a problem about types
//! terms = term ("," term)*
//! ```
//!
//! The operators and their levels are in `data::operator`.

use alloc::{string::String, vec::Vec};

use super::brackets;
use super::lexeme::{Lexeme, cover, split};
use super::tree::{Node, Place};
use crate::data::operator::{Grouping, Level};
use crate::data::shape::{CONS, LIST_TYPE, NIL, TUPLE, UNIT};
use crate::data::words::{applies_forward, can_apply, can_follow};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{
    self, Bar, Close, Comma, Index, ListClose, ListOpen, Name, Open, Stop,
};
use crate::syntax::limits::MAX_NESTING;

/// Reads terms into one flat list.
#[derive(Default)]
pub(crate) struct Terms {
    is_typed: bool,
    /// The arguments of a function come before it.
    pub(crate) nodes: Vec<Node>,
    pub(crate) warnings: Vec<Fault>,
}

impl Terms {
    pub(crate) fn new(is_typed: bool) -> Self {
        Self { is_typed, ..Self::default() }
    }

    /// Reads `lexemes` as one term. If there are none, the error points at what is `near`.
    pub(crate) fn read(&mut self, lexemes: &[Lexeme], near: &Lexeme) -> Result<(), Fault> {
        brackets::check(lexemes)?;
        let start = self.nodes.len();
        let mut parser = Parser { terms: self, rest: lexemes, pending: Vec::new(), depth: 0 };
        loop {
            let first =
                parser.next().ok_or_else(|| missing_term(lexemes.last().unwrap_or(near)))?;
            if parser.begin(first)? && !parser.goes_on()? {
                return check_depth(&self.nodes[start..], lexemes);
            }
        }
    }
}

/// An operator counts as a pair of brackets, since it may be printed with one.
fn check_depth(nodes: &[Node], lexemes: &[Lexeme]) -> Result<(), Fault> {
    let mut depths = Vec::new();
    for node in nodes {
        let tail = depths.pop_if(|_| node.name == CONS);
        let count = node.arity.unwrap_or(0) - usize::from(tail.is_some());
        let deepest = depths.drain(depths.len() - count..).map(|depth| depth + 1).max();
        depths.push(deepest.max(tail).unwrap_or(0));
    }
    let is_shallow = depths.iter().all(|&depth| depth <= MAX_NESTING);
    if is_shallow { Ok(()) } else { Err(Fault::new(cover(lexemes), Reason::TooDeep)) }
}

struct Parser<'p, 't, 'a> {
    terms: &'p mut Terms,
    /// Its brackets are all matched.
    rest: &'t [Lexeme<'a>],
    pending: Vec<Pending<'t, 'a>>,
    /// How many of those are brackets.
    depth: usize,
}

/// What waits for the term that is being read.
enum Pending<'t, 'a> {
    Operator(Node, Level),
    Bracket {
        open: &'t Lexeme<'a>,
        /// A list, a tuple and a group have none.
        function: Option<Node>,
        /// How many members it has, with that term. The tail of a list is not counted.
        count: usize,
        has_tail: bool,
    },
}

impl<'t, 'a> Parser<'_, 't, 'a> {
    fn next(&mut self) -> Option<&'t Lexeme<'a>> {
        self.rest.split_off_first()
    }

    fn next_if(&mut self, kind: TokenKind) -> Option<&'t Lexeme<'a>> {
        self.rest.first().filter(|next| next.kind == kind).and_then(|_| self.next())
    }

    /// Reads where a term is due. Returns whether that made a whole atom.
    fn begin(&mut self, first: &'t Lexeme<'a>) -> Result<bool, Fault> {
        let open = self.rest.first().filter(|next| next.kind == Open);
        let is_pair = open.is_some_and(|open| {
            let inner = &self.rest[1..open.size - 1];
            first.touches(open) && split(inner, |at| inner[at].kind == Comma).len() == 2
        });
        match (first.kind, first.operator()) {
            (Name, _) => self.name(first),
            (Open | ListOpen, _) => self.open(first, None),
            // Prolog may put any function in front: `+(1,2)`, `=(s,t)`.
            (_, Some(operator)) if is_pair && operator.infix.is_some() => {
                self.call(Node::symbol(operator.name, 2, first))
            }
            (_, Some(operator)) if operator.is_prefix => {
                let node = Node::symbol(operator.name, 1, first);
                self.pending.push(Pending::Operator(node, Level::Negation));
                Ok(false)
            }
            // Without quotes, this name would be read back as a sign.
            _ if first.text == "=" && open.is_some() => self.call(Node::symbol("'='", 2, first)),
            _ => Err(missing_term(first)),
        }
    }

    fn name(&mut self, name: &Lexeme) -> Result<bool, Fault> {
        let node = Node::checked(name, self.next_if(Index))?;
        let next = self.rest.first();
        let is_argument = self.application().is_some();
        let is_constructor =
            self.terms.is_typed && can_apply(&node.name) && name::is_whole(&node.full_name());
        let is_apart = next.is_some_and(|next| node.span.end < next.span.start);
        match next.map(|next| next.kind) {
            Some(Open) if !(is_apart && (is_argument || is_constructor)) => return self.call(node),
            Some(Name | Open | ListOpen)
                if is_constructor
                    && !is_argument
                    && applies_forward(&node.name, &self.word_ahead().unwrap_or_default()) =>
            {
                let node = Node { arity: Some(1), place: Place::Before, ..node };
                self.pending.push(Pending::Operator(node, Level::Application));
                return Ok(false);
            }
            // `m a`
            Some(Name)
                if self.terms.is_typed
                    && !is_argument
                    && node.name.chars().count() == 1
                    && self.word_ahead().is_some_and(|word| !can_follow(&word)) =>
            {
                return Err(Fault::new(node.span, Reason::MarkedFunction { name: node.name }));
            }
            _ => self.terms.nodes.push(node),
        }
        Ok(true)
    }

    /// The next name, if it has no subscript and no arguments.
    fn word_ahead(&self) -> Option<String> {
        let (word, after) = self.rest.split_first().filter(|(word, _)| word.kind == Name)?;
        let belongs = |it: &Lexeme| it.kind == Index || (it.kind == Open && word.touches(it));
        (!after.first().is_some_and(belongs)).then(|| word.word()).filter(|it| name::is_whole(it))
    }

    /// The `Either` of `Either a b`, while its arguments are being read.
    fn application(&mut self) -> Option<&mut Node> {
        match self.pending.last_mut()? {
            Pending::Operator(node, Level::Application) => Some(node),
            _ => None,
        }
    }

    fn call(&mut self, function: Node) -> Result<bool, Fault> {
        let open = self.next().expect("a bracket was seen");
        // `_()` would be a constant that prints as a variable.
        if name::has_mark(&function.name) || (function.name == "_" && open.size == 2) {
            return Err(Fault::new(function.span, Reason::MarkedFunction { name: function.name }));
        }
        self.open(open, Some(function))
    }

    fn open(&mut self, open: &'t Lexeme<'a>, function: Option<Node>) -> Result<bool, Fault> {
        if open.size == 2 {
            self.next();
            return self.close(open, function, 0, false).map(|()| true);
        }
        if self.depth == MAX_NESTING {
            return Err(Fault::new(open.span.clone(), Reason::TooDeep));
        }
        self.depth += 1;
        self.pending.push(Pending::Bracket { open, function, count: 1, has_tail: false });
        Ok(false)
    }

    /// Reads on after an atom. Returns whether another term is due.
    fn goes_on(&mut self) -> Result<bool, Fault> {
        while let Some(next) = self.rest.first() {
            if self.terms.is_typed && matches!(next.kind, Name | Open | ListOpen) {
                if let Some(constructor) = self.application() {
                    constructor.arity = constructor.arity.map(|arity| arity + 1);
                    return Ok(true);
                }
                if self.word_ahead().is_some_and(|word| can_follow(&word)) {
                    let node =
                        Node { arity: Some(1), place: Place::After, ..Node::new(next, None) };
                    self.terms.nodes.push(node);
                    self.next();
                    continue;
                }
            }
            self.next();
            if self.infix(next) {
                return Ok(true);
            }
            self.reduce(|_| true);
            if matches!(next.kind, Close | ListClose)
                && let Some(Pending::Bracket { open, function, count, has_tail }) =
                    self.pending.pop()
            {
                self.depth -= 1;
                self.close(open, function, count, has_tail)?;
                continue;
            }
            match (next.kind, self.pending.last_mut()) {
                (Comma, Some(Pending::Bracket { count, has_tail: false, .. })) => *count += 1,
                (Bar, Some(Pending::Bracket { open, has_tail: has_tail @ false, .. }))
                    if open.kind == ListOpen =>
                {
                    *has_tail = true;
                }
                _ => return Err(after_term(next, self.depth > 0)),
            }
            return Ok(true);
        }
        self.reduce(|_| true);
        Ok(false)
    }

    /// Takes `lexeme`, if it is an operator that can stand after a term.
    fn infix(&mut self, lexeme: &Lexeme) -> bool {
        let Some(operator) = lexeme.operator() else { return false };
        let Some((level, grouping)) = operator.infix else { return false };
        self.reduce(|pending| pending > level);
        let is_chain =
            matches!(self.pending.last(), Some(Pending::Operator(_, it)) if *it == level);
        if is_chain && self.terms.is_typed && operator.is_cross() {
            self.terms.warnings.push(Fault::new(lexeme.span.clone(), Reason::LongProduct));
        }
        self.reduce(|pending| pending == level && grouping == Grouping::Left);
        self.pending.push(Pending::Operator(Node::symbol(operator.name, 2, lexeme), level));
        true
    }

    /// Gives their last argument to the innermost operators, for as long as their level `binds`.
    fn reduce(&mut self, binds: impl Fn(Level) -> bool) {
        let is_due = |it: &mut Pending| matches!(it, Pending::Operator(_, level) if binds(*level));
        while let Some(Pending::Operator(node, _)) = self.pending.pop_if(is_due) {
            self.terms.nodes.push(node);
        }
    }

    /// Makes a term of the last `count`, which stood in the bracket `open`.
    fn close(
        &mut self,
        open: &Lexeme,
        function: Option<Node>,
        count: usize,
        has_tail: bool,
    ) -> Result<(), Fault> {
        let Terms { is_typed, nodes, .. } = self.terms;
        let mut push = |name, arity| nodes.push(Node::symbol(name, arity, open));
        match (function, open.kind, count) {
            (Some(node), _, 2) if !*is_typed && ["'.'", "'[|]'"].contains(&&*node.name) => {
                push(CONS, 2);
            }
            (Some(node), ..) => nodes.push(Node { arity: Some(count), ..node }),
            (None, Open, 0) => push(UNIT, 0),
            (None, Open, 1) => {}
            (None, Open, _) => push(TUPLE, count),
            (None, _, 1) if !has_tail => push(LIST_TYPE, 1),
            _ if *is_typed => return Err(Fault::new(open.span.clone(), Reason::ListAmongTypes)),
            _ => {
                if !has_tail {
                    push(NIL, 0);
                }
                (0..count).for_each(|_| push(CONS, 2));
            }
        }
        Ok(())
    }
}

fn missing_term(near: &Lexeme) -> Fault {
    let reason = match near.kind {
        Index => Reason::StrayIndex,
        _ => Reason::MissingTerm(near.text.into()),
    };
    Fault::new(near.span.clone(), reason)
}

/// The error for a lexeme that cannot follow a complete term.
fn after_term(lexeme: &Lexeme, in_brackets: bool) -> Fault {
    let fault = |reason| Fault::new(lexeme.span.clone(), reason);
    match lexeme.kind {
        Comma if !in_brackets => fault(Reason::StrayComma),
        Comma | Bar => fault(Reason::StrayBar),
        Index => fault(Reason::StrayIndex).or_remove(),
        Stop => {
            let stop = if lexeme.text == ";" { ';' } else { '.' };
            fault(Reason::Unexpected(stop)).or_write(lexeme.span.clone(), ",")
        }
        _ if lexeme.kind.is_sign() => fault(Reason::TwoSigns),
        _ if in_brackets => {
            fault(Reason::SideBySide { in_brackets }).or_add(lexeme.span.start, ",")
        }
        _ => fault(Reason::SideBySide { in_brackets }),
    }
}
