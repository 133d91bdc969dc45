//! Names that are read as one thing and look like another.

use alloc::{string::String, vec::Vec};

use hashbrown::HashSet;

use crate::arena::term::{IndexMap, IndexSet};
use crate::data::words::{COMMANDS, is_base, is_constructor, lists_any_case};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Action, Fault, Reason, Remedy, Role};
use crate::syntax::advice::subscripts;
use crate::syntax::grammar::tree::{Form, Node, Place, Statement};
use crate::syntax::lex::chars::upright;
use crate::syntax::lex::index::Index;
use crate::syntax::lex::name;
use crate::syntax::limits::MAX_WARNINGS;
use crate::syntax::names::convention::{is_greek, is_letter, is_type, may_be_variable};
use crate::syntax::names::scope::Scope;
use crate::syntax::names::uses::Use;

/// The most bytes that one edit may rewrite.
const LONGEST_EDIT: usize = 20_000;

/// What a name looks like.
type Test = fn(&str) -> bool;

/// A text that has no errors.
pub(crate) struct Slips<'a> {
    pub(crate) text: &'a str,
    pub(crate) statements: &'a [Statement],
    pub(crate) scope: &'a Scope<'a>,
    /// In the order of the text.
    pub(crate) uses: &'a [&'a Use<'a>],
}

impl Slips<'_> {
    pub(crate) fn find(&self) -> Vec<Fault> {
        let mut symbols = IndexMap::<_, Vec<_>>::default();
        for &used in self.uses.iter().filter(|used| !used.node.is_symbol()) {
            symbols.entry(used.name()).or_default().push(used);
        }
        let mut warnings = Vec::new();
        for slip in [
            Self::doubtful_role,
            Self::lookalike,
            Self::ligature,
            Self::unevaluated,
            Self::two_arities,
            Self::two_typefaces,
            Self::lone_constructor,
        ] {
            warnings
                .extend(symbols.values().filter_map(|uses| slip(self, uses)).take(MAX_WARNINGS));
        }
        warnings.extend(self.unused_declarations().take(MAX_WARNINGS));
        warnings.extend(self.likely_constants());
        warnings
    }

    /// A name, with all its `uses`, that is read as one thing and looks like another.
    fn doubtful_role(&self, uses: &[&Use]) -> Option<Fault> {
        let (first, name) = (uses[0], uses[0].name());
        let is_counter = |used: &&&Use| used.counter.is_some_and(|it| name.parse() == Ok(it));
        match (first.role(), self.scope.convention) {
            _ if self.scope.is_declared_constant(name) => None,
            (Role::Constant, _) if let Some(used) = uses.iter().find(is_counter) => {
                Some(used.fault(Reason::CounterAsTerm(used.counter?)))
            }
            (Role::Constant, _) if first.node.arity.is_some() => None,
            (Role::Constant, Convention::Indices)
                if may_be_variable(name) && !(self.scope.is_typed && is_base(name)) =>
            {
                Some(self.no_index(uses))
            }
            (Role::Variable, Convention::Indices) => indexed_constant(uses),
            (Role::Constant, Convention::Declared)
                if name::is_marked(name)
                    || self.scope.is_declared_variable(&first.node.name)
                    || uses.iter().any(|used| used.node.is_bracketed()) =>
            {
                let fault = first.fault(Reason::Undeclared { name: name.into() });
                Some(fault.or_declare("variables", &[name.into()]))
            }
            (Role::Variable, Convention::Prolog) if is_type(name) => {
                let fault = first.fault(Reason::TypeAsVariable { name: name.into() });
                let types =
                    self.names(|used| used.role() == Role::Variable && is_base(used.name()));
                Some(fault.or_declare("constants", &types))
            }
            (Role::Constant, Convention::Textbook) if is_often_variable(name) => {
                let names = self.names(|used| match used.role() {
                    Role::Constant => {
                        is_often_variable(used.name())
                            && !self.scope.is_declared_constant(used.name())
                    }
                    role => role == Role::Variable,
                });
                let fault = first.fault(Reason::OutsideConvention { name: name.into() });
                Some(fault.or_declare("variables", &names))
            }
            (Role::Function, Convention::Textbook | Convention::Prolog)
                if is_letter(name, |c| {
                    "xyzXYZ".contains(c) || (uses.len() == 1 && "FGH".contains(c))
                }) =>
            {
                Some(first.fault(Reason::AppliedVariable { name: name.into() }))
            }
            (Role::Function, _) if first.arity() == 2 && lists_any_case(COMMANDS, name) => {
                Some(first.fault(Reason::CommandAsFunction { name: name.into() }))
            }
            (Role::Constant, convention) => {
                let (factor, rest) = name.split_at(name.find(|c: char| !c.is_ascii_digit())?);
                let is_product =
                    factor.parse().is_ok_and(|it: u64| it > 0) && convention.takes(rest);
                is_product.then(|| first.fault(Reason::NoTimes { name: name.into() }))
            }
            _ => None,
        }
    }

    /// The names that pass `test`, each once.
    fn names(&self, test: impl Fn(&Use) -> bool) -> Vec<String> {
        let names = self.uses.iter().filter(|used| test(used)).map(|used| used.name());
        names.collect::<IndexSet<_>>().into_iter().map(String::from).collect()
    }

    /// A constant such as `y`, or `Y0` from a PDF, among indexed variables.
    fn no_index(&self, uses: &[&Use]) -> Fault {
        let name = uses[0].name();
        // In `X_b_0` the 0 would be a part of the name.
        let plain = if name::takes_index(name) { name.into() } else { name.replace('_', "") };
        let meant = |used: &Use| {
            let (stem, index) =
                subscripts::split(&plain).unwrap_or((&plain, Index { counter: None, offset: 0 }));
            let bracketed = self.scope.has_brackets && !self.scope.is_recursive(stem);
            Index { counter: used.counter.or(index.counter), ..index }.after(stem, bracketed)
        };
        let fault = uses[0].fault(Reason::NoIndex { name: name.into(), meant: meant(uses[0]) });
        fault.or(self.rewrite(uses, meant).filter(|_| name::takes_index(name)))
    }

    /// One edit that puts `meant` in the place of each of `uses`.
    fn rewrite(&self, uses: &[&Use], meant: impl Fn(&Use) -> String) -> Option<Remedy> {
        let span = uses[0].node.span.start..uses.last()?.node.span.end;
        let (mut replacement, mut done) = (String::new(), span.start);
        for used in uses.iter().filter(|_| span.len() <= LONGEST_EDIT) {
            replacement += &self.text[done..used.node.span.start];
            replacement += &meant(used);
            done = used.node.span.end;
        }
        (done == span.end).then(|| Remedy {
            span,
            replacement,
            action: Action::Write(meant(uses[0])),
        })
    }

    /// A Cyrillic letter in the place of a variable, or beside the Latin one that it looks like.
    fn lookalike(&self, uses: &[&Use]) -> Option<Fault> {
        let (first, name) = (uses[0], uses[0].name());
        let mut twins = "АВЕКМНОРСТХаеорсух".chars().zip("ABEKMHOPCTXaeopcyx".chars());
        let (letter, meant) = twins.find(|&(letter, _)| name.parse() == Ok(letter))?;
        let is_mistaken = (first.role() == Role::Constant && "xy".contains(meant))
            || self.uses.iter().any(|used| used.name().parse() == Ok(meant));
        let fault = first.fault(Reason::Lookalike { letter, meant });
        is_mistaken.then(|| fault.or(self.rewrite(uses, |_| meant.into())))
    }

    /// A PDF sets `fi` as one character, which a keyboard does not.
    fn ligature(&self, uses: &[&Use]) -> Option<Fault> {
        const LIGATURES: [(char, &str); 5] =
            [('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl"), ('ﬃ', "ffi"), ('ﬄ', "ffl")];
        let name = Some(uses[0].name()).filter(|name| name.contains(LIGATURES.map(|(c, _)| c)))?;
        let meant = LIGATURES
            .iter()
            .fold(String::from(name), |name, (c, letters)| name.replace(*c, letters));
        let edit = self.rewrite(uses, |_| meant.clone());
        let is_whole = uses.iter().all(|used| used.node.subscript.is_none());
        Some(uses[0].fault(Reason::Ligature { meant }).or(edit.filter(|_| is_whole)))
    }

    /// Prolog takes `01` for `1`, but here they are two names.
    fn unevaluated(&self, uses: &[&Use]) -> Option<Fault> {
        let name = uses[0].name();
        (self.scope.convention != Convention::Indices && name::has_plainer_spelling(name))
            .then(|| uses[0].fault(Reason::Unevaluated { name: name.into() }))
    }

    fn two_arities(&self, uses: &[&Use]) -> Option<Fault> {
        let before = uses[0].arity();
        let other = uses.iter().find(|used| used.arity() != before)?;
        Some(other.fault(Reason::AritiesClash {
            name: other.name().into(),
            here: other.arity(),
            before,
        }))
    }

    /// In a PDF a second typeface can mean a second variable.
    fn two_typefaces(&self, uses: &[&Use]) -> Option<Fault> {
        let letter = |node: &Node| self.text[node.span.clone()].chars().next();
        let is_styled = |node: &Node| letter(node).is_some_and(|c| upright(c) != c);
        let name = uses[0].name();
        let nodes = || uses.iter().map(|used| used.node).chain(self.scope.head(name));
        let styled = nodes().find(|node| is_styled(node))?;
        let fault = || Fault::new(styled.span.clone(), Reason::TwoTypefaces { name: name.into() });
        nodes().any(|node| letter(node) != letter(styled)).then(fault)
    }

    /// The `Consider` of `Consider a -> b = c`, which is applied to `a` as `Maybe` would be.
    fn lone_constructor(&self, uses: &[&Use]) -> Option<Fault> {
        let &[Use { node, .. }] = uses else { return None };
        let at = self.statements.partition_point(|it| it.span.start <= node.span.start);
        let is_at_edge = match node.place {
            Place::Before => self.statements[at - 1].span.start == node.span.start,
            Place::After => self.statements[at - 1].span.end == node.span.end,
            Place::Usual | Place::Symbol => false,
        };
        (is_at_edge && !is_constructor(&node.name))
            .then(|| uses[0].fault(Reason::LoneConstructor { name: node.name.clone() }))
    }

    /// Variables that are likely constants, since the rest of the text is in another style.
    fn likely_constants(&self) -> Option<Fault> {
        let has =
            |role, test: Test| self.uses.iter().any(|it| it.role() == role && test(it.name()));
        let (is_doubtful, reason): (Test, fn(String) -> Reason) = match self.scope.convention {
            // `τ(α,x)`
            Convention::Textbook if has(Role::Function, is_greek_letter) => {
                (is_greek_letter, |name| Reason::GreekConstant { name })
            }
            // `Knows(John,p)`
            Convention::Prolog if has(Role::Function, |it| it.starts_with(char::is_uppercase)) => {
                (is_proper_name, |name| Reason::TypeAsVariable { name })
            }
            // `N → α`
            Convention::Types
                if has(Role::Variable, |it| is_greek_letter(it) || name::is_marked(it)) =>
            {
                (is_base_letter, |name| Reason::LetterAmongTypes { name })
            }
            _ => return None,
        };
        let is_listed = |used: &Use| used.role() == Role::Variable && is_doubtful(used.name());
        let first = self.uses.iter().find(|used| is_listed(used))?;
        Some(
            first
                .fault(reason(first.name().into()))
                .or_declare("constants", &self.names(is_listed)),
        )
    }

    fn unused_declarations(&self) -> impl Iterator<Item = Fault> {
        let declarations = self.statements.iter().filter(|it| matches!(it.form, Form::Variables));
        let declared: Vec<_> = declarations.flat_map(|statement| &statement.nodes).collect();
        let uses = self.uses.iter().filter(|_| !declared.is_empty());
        let variables = uses.filter(|used| matches!(used.role(), Role::Variable | Role::Recursive));
        let used: HashSet<_> = variables.map(|used| used.name()).collect();
        let is_unused = move |node: &&Node| {
            !used.contains(node.name.as_str()) && !used.contains(&*node.full_name())
        };
        let fault = |node: &Node| {
            Fault::new(node.span.clone(), Reason::UnusedDeclaration { name: node.full_name() })
        };
        declared.into_iter().filter(is_unused).map(fault)
    }
}

fn is_greek_letter(name: &str) -> bool {
    is_letter(name, is_greek)
}

/// `John`, but not `Xs`. The names of types have a warning of their own.
fn is_proper_name(name: &str) -> bool {
    name.chars().filter(|c| c.is_lowercase()).count() > 1
        && !name::is_marked(name)
        && !is_type(name)
}

/// A letter that could be a base type, as `N` and `o` often are.
fn is_base_letter(name: &str) -> bool {
    name.parse().is_ok_and(|c: char| c.is_ascii_uppercase() || "io".contains(c)) && name != "T"
}

/// Names such as `n`, `t1`, `T` and `xs`, which many books use for variables too.
fn is_often_variable(name: &str) -> bool {
    is_letter(name, |c| matches!(c, 'l'..='n' | 'r'..='t' | 'T'))
        || ["xs", "ys", "zs"].contains(&name)
}

/// A sequence of variables called `c` or `room`, which would be the names of constants.
fn indexed_constant(uses: &[&Use]) -> Option<Fault> {
    let name = uses[0].name();
    let is_word = name.starts_with(char::is_lowercase)
        && name.chars().filter(|c| c.is_alphabetic()).count() > 2;
    let is_like_constant = is_word || is_letter(name, |c| matches!(c, 'a'..='e' | 'k'));
    if !is_like_constant || uses.iter().any(|used| used.node.is_bracketed()) {
        return None;
    }
    let fault = uses[0].fault(Reason::IndexedConstant { name: uses[0].node.full_name() });
    if uses.iter().any(|used| used.in_rule) {
        return Some(fault);
    }
    let names: IndexSet<_> = uses.iter().map(|used| used.node.full_name()).collect();
    Some(fault.or_declare("constants", &Vec::from_iter(names)))
}
