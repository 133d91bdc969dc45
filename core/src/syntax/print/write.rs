//! A whole problem as text.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;

use hashbrown::HashSet;

use super::notation::Notation;
use crate::arena::term::{IndexSet, Symbol, sides};
use crate::data::shape::Shape;
use crate::data::words::is_base;
use crate::data::{Formula, Rule, Term, Variable};
use crate::problem::Problem;
use crate::syntax::lex::chars::is_name;
use crate::syntax::lex::name;
use crate::syntax::names::convention::may_be_variable;

impl Problem {
    /// The equations and then the rules, one to a line, after any declarations that they need.
    ///
    /// What is printed reads back as the same problem.
    pub fn print(&self, notation: Notation) -> String {
        let rule = |rule: &Rule| match notation {
            Notation::Su => rule.to_string(),
            _ => notation.typeset(&rule.into()),
        };
        let (equations, rules) = (self.equations(), self.rules());
        let lines = (self.declarations().map(|it| declaration(notation, it)))
            .chain(equations.iter().map(|equation| notation.typeset(&equation.into())))
            .chain(rules.iter().map(rule));
        lines.map(|line| line + "\n").collect()
    }

    /// The lines `variables …` and `constants …`, unless indices alone tell the two apart.
    ///
    /// In a problem about types the first begins with `type`, or `[a]` would be read as a list.
    fn declarations(&self) -> impl Iterator<Item = (String, Vec<Formula>)> {
        let Self { terms, schema, equations, .. } = self;
        let bases = schema.rules().iter().map(|rule| rule.base);
        let subterms = terms.subterms(sides(equations).chain(bases));
        let symbols = |test: &dyn Fn(_) -> bool| -> IndexSet<Symbol> {
            subterms.iter().filter(|&&id| test(id)).map(|&id| terms.head(id)).collect()
        };
        let variables = symbols(&|id| terms.is_var(id) && !schema.is_recursive(terms.head(id)));
        let constants = symbols(&|id| {
            !terms.is_var(id)
                && terms.args(id).is_empty()
                && name::can_be_typed(terms.name(terms.head(id)))
        });
        let is_simple = |&id: &_| {
            !terms.is_unindexed(terms.head(id)) && terms.name(terms.head(id)).chars().all(is_name)
        };
        let is_indexed = !variables.is_empty() || !schema.rules().is_empty();
        let shapes = || {
            subterms.iter().map(|&id| Shape::of(terms.name(terms.head(id)), terms.args(id).len()))
        };
        let is_typed = shapes().any(Shape::is_type)
            || variables.union(&constants).any(|&it| name::is_type_variable(terms.name(it)));
        let may_look_typed = shapes().any(|shape| !matches!(shape, Shape::Call | Shape::List));
        let is_clear = is_indexed && subterms.iter().all(is_simple);

        let sequences = variables.iter().filter(|&&symbol| !terms.is_unindexed(symbol));
        let sequences: HashSet<_> = sequences.map(|&symbol| terms.name(symbol)).collect();
        let is_doubtful = |name: &&str| match name.rsplit_once('_') {
            _ if name::is_quoted(name) => false,
            _ if is_typed && variables.is_empty() => true,
            Some((stem, _)) => variables.is_empty() || sequences.contains(stem),
            None if name::is_marked(name) => true,
            None => {
                variables.is_empty() && (may_be_variable(name) || (may_look_typed && is_base(name)))
            }
        };
        let constants = constants.iter().map(|&symbol| terms.name(symbol)).filter(is_doubtful);
        let variable = |&symbol: &Symbol| match terms.name(symbol) {
            name if terms.is_unindexed(symbol) => Formula::from(&Variable::plain(name)),
            name => Formula::sequence(name),
        };
        let lists: [(_, Vec<_>); 2] = [
            ("variables", variables.iter().map(variable).collect()),
            ("constants", constants.map(|name| Formula::from(&Term::constant(name))).collect()),
        ];
        let lists = lists.into_iter().filter(move |(_, names)| !is_clear && !names.is_empty());
        let prefix = move |at| if is_typed && at == 0 { "type " } else { "" };
        lists
            .enumerate()
            .map(move |(at, (keyword, names))| (format!("{}{keyword}", prefix(at)), names))
    }
}

fn declaration(notation: Notation, (keyword, names): (String, Vec<Formula>)) -> String {
    let names: Vec<_> = names.iter().map(|name| notation.typeset(name)).collect();
    match notation {
        Notation::Su => format!("{keyword} {}", names.join(", ")),
        Notation::Paper => format!("{keyword} {}", names.join(",")),
        Notation::Latex => {
            let words = keyword.split(' ').map(|word| format!(r"\mathrm{{{word}}}\;"));
            words.collect::<String>() + &names.join(r",\allowbreak ")
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.print(Notation::Su))
    }
}
