//! The grammar of statements: a clause to an equation, a rule, a declaration, or a row of terms.
//!
//! ```text
//! statement = term sign term | name index? arrow term | keyword (name index? ","?)*
//!           | term (("," | "and") term)*
//! ```
//!
//! Each statement is judged alone. What its names mean is left to `names`.

use alloc::vec::Vec;

use super::layout::Layout;
use super::lexeme::{Lexeme, cover, outermost, split};
use super::term::Terms;
use super::tree::{Form, Node, Statement};
use crate::data::words::{COMMANDS, CONNECTIVES, SHORT_CONNECTIVES, is_constructor};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::index::Subscript;
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{
    Binds, Comma, Equals, Index, Keyword, Name, Open, SetClose, SetOpen,
};

/// The statement that `clause` makes up. What is doubtful in it goes to `warnings`.
pub(crate) fn statement(
    layout: &Layout,
    clause: &[Lexeme],
    warnings: &mut Vec<Fault>,
) -> Result<Statement, Fault> {
    let mut terms = Terms::new(layout.dialect.is_typed);
    let form = match layout.sign(clause) {
        _ if clause[0].kind == Keyword => declaration(clause, &mut terms.nodes)?,
        // `mgu(s,t) = ?`
        Some(at) if at + 1 == clause.len() && at > 1 && clause[0].is_any_case(COMMANDS) => {
            row(&clause[..at], &mut terms)?
        }
        Some(at) => signed(&clause[..at], &clause[at], &clause[at + 1..], &mut terms)?,
        None => row(clause, &mut terms)?,
    };
    warnings.append(&mut terms.warnings);
    Ok(Statement { form, nodes: terms.nodes, span: cover(clause) })
}

/// The names of a broken statement, so that an editor can still colour them.
pub(crate) fn salvage(layout: &Layout, clause: &[Lexeme]) -> Statement {
    let node = |(at, name): (usize, &Lexeme)| {
        let index = clause.get(at + 1).filter(|it| it.kind == Index);
        let open = clause.get(at + 1 + usize::from(index.is_some())).filter(|it| it.kind == Open);
        Node { arity: open.map(|_| 1), ..Node::new(name, index) }
    };
    let mut nodes: Vec<_> =
        clause.iter().enumerate().filter(|(_, it)| it.kind == Name).map(node).collect();
    let is_rule = layout.sign(clause).is_some_and(|at| !matches!(clause[at].kind, Equals | Binds));
    let has_head = is_rule && clause[0].kind == Name && nodes[0].arity.is_none();
    Statement { form: Form::Broken(has_head.then(|| nodes.remove(0))), nodes, span: cover(clause) }
}

fn signed(
    left: &[Lexeme],
    sign: &Lexeme,
    right: &[Lexeme],
    terms: &mut Terms,
) -> Result<Form, Fault> {
    if let Some(second) = right.iter().find(|it| it.kind.is_sign()) {
        return Err(Fault::new(second.span.clone(), Reason::TwoSigns));
    }
    let form = match sign.kind {
        Equals | Binds => {
            terms.read(left, sign)?;
            Form::Equation { sign: sign.span.clone(), left: terms.nodes.len() }
        }
        _ => Form::Rule(head(left, sign)?),
    };
    terms.read(right, sign)?;
    Ok(form)
}

/// Reads the left side of a rule, which is `L` or `L_i`.
fn head(left: &[Lexeme], sign: &Lexeme) -> Result<Node, Fault> {
    let span = if left.is_empty() { sign.span.clone() } else { cover(left) };
    let head = match left {
        [name] | [name, Lexeme { kind: Index, .. }] if name.kind == Name => {
            Some(Node::checked(name, left.get(1))?)
        }
        _ => None,
    };
    let Some(head) = head.filter(|head| name::takes_index(&head.name)) else {
        return Err(Fault::new(span, Reason::BadHead));
    };
    match head.subscript.as_ref().map(Subscript::index).transpose()? {
        Some(index) if index.counter.is_none() => Err(Fault::new(span, Reason::RuleForOneIndex)),
        Some(index) if index.offset > 0 => Err(Fault::new(span, Reason::CountsDown)),
        _ => Ok(head),
    }
}

fn declaration(clause: &[Lexeme], nodes: &mut Vec<Node>) -> Result<Form, Fault> {
    let is_last_and =
        |rest: &[Lexeme]| matches!(rest, [Lexeme { text: "and", .. }, Lexeme { kind: Name, .. }]);
    for (at, lexeme) in clause.iter().enumerate().skip(1) {
        match lexeme.kind {
            Name if at > 1 && is_last_and(&clause[at..]) => {}
            Name => {
                nodes
                    .push(Node::checked(lexeme, clause.get(at + 1).filter(|it| it.kind == Index))?);
            }
            Index if clause[at - 1].kind == Name => {}
            Comma | SetOpen | SetClose => {}
            _ if lexeme.is(": =") => {}
            _ => return Err(Fault::new(lexeme.span.clone(), Reason::BadDeclaration)),
        }
    }
    let words = [clause[0].text.to_lowercase(), name::of(clause[0].text).to_lowercase()];
    Ok(if words.iter().any(|it| it.contains("constant")) {
        Form::Constants
    } else {
        Form::Variables
    })
}

/// Reads terms that have no sign between them, or `unify(s,t)`.
fn row(clause: &[Lexeme], terms: &mut Terms) -> Result<Form, Fault> {
    let follows_term = |at: usize| at > 0 && clause[at - 1].kind.ends_term();
    let is_word = |at: usize, words| {
        let next = clause.get(at + 1).filter(|next| next.kind != Index);
        next.is_some() && clause[at].kind == Name && clause[at].is(words)
    };
    let is_joint = |at: usize| {
        let is_listed = at > 0 && clause[at - 1].kind == Comma && clause[at].is("and");
        let follows_joint = || follows_term(at - 1) && is_word(at - 1, CONNECTIVES);
        let is_due = (follows_term(at) && !follows_joint()) || is_listed;
        clause[at].kind == Comma || (is_due && is_word(at, CONNECTIVES))
    };
    let is_short_joint = |at| {
        follows_term(at)
            && is_word(at, SHORT_CONNECTIVES)
            && !is_constructor(&clause[at - 1].word())
    };
    let mut parts = split(clause, is_joint);
    if parts.len() == 1
        && let Some((only, _)) = outermost(clause).find(|&(at, _)| is_short_joint(at))
    {
        parts = split(clause, |at| at == only);
    }
    parts.retain(|part| !part.is_empty());
    for part in &parts {
        terms.read(part, &clause[0])?;
        let is_command = part[0].text == "=" || part[0].is_any_case(COMMANDS);
        let is_call =
            |root: &mut Node| root.arity == Some(2) && root.span.start == part[0].span.start;
        match is_command.then(|| terms.nodes.pop_if(is_call)) {
            Some(Some(_)) if parts.len() == 1 => return Ok(Form::Call),
            Some(_) => return Err(Fault::new(cover(clause), Reason::NoSign)),
            None => {}
        }
    }
    Ok(Form::Terms(parts.len()))
}
