//! Theorem 1: a uniform problem made primitive, and the test for when that changes nothing.
//!
//! A rule of step m becomes one of step 1 by splitting each of its variable symbols into m, one
//! for each residue of the index.

use alloc::{format, string::String, vec::Vec};
use core::fmt;

use hashbrown::{HashMap, HashSet};
use serde::{Deserialize, Serialize};

use crate::fuel::{Fuel, Spent};
use crate::schema::{Rule, Schema};
use crate::syntax::Notation;
use crate::syntax::print::{Indices, Printer};
use crate::term::{Images, IndexMap, Symbol, Terms, Var, sides};
use crate::{Class, Problem};

/// The most subterms that the passes after the first may rewrite.
const MAX_REWRITES: u64 = 1_000_000;

/// The result of Theorem 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Primitive {
    /// The primitive problem, as `.su` text.
    pub problem: String,
    /// Whether it is known to have the same instances as the original, up to renaming.
    pub exact: bool,
    /// If it is not exact, each reason in one sentence.
    pub obstacles: Vec<String>,
    /// The renamings in the order they were made, as pairs such as `X[2k+1]` and `Xr1[k]`.
    pub renamings: Vec<(String, String)>,
}

/// Why Theorem 1 gives no result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PrimitiveError {
    /// The rules are of this class, which is not uniform.
    NotUniform(Class),
    /// Rules of many different steps share a symbol, which each of them would split again.
    TooManySplits,
}

impl fmt::Display for PrimitiveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotUniform(class) => {
                write!(f, "Theorem 1 needs uniform rules, and these are {class}")
            }
            Self::TooManySplits => f.write_str(
                "Theorem 1 is past the limit of 1,000,000 rewritten subterms here, because rules \
                 of many different steps share a variable symbol",
            ),
        }
    }
}

impl core::error::Error for PrimitiveError {}

/// Makes a uniform problem primitive.
///
/// ```
/// let result = schunif::paper::primitive(&"L_2 =?= X[3]; L <== f(X[0],X[1],L_2)".parse()?)?;
/// assert_eq!(result.problem, "L_1 =?= Xr1[1]\nL <== f(Xr0[0],Xr1[0],L_1)\n");
/// assert!(result.exact);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the problem is simple or mutual, or one symbol would be split too many times over.
pub fn primitive(problem: &Problem) -> Result<Primitive, PrimitiveError> {
    if problem.class() > Class::Uniform {
        return Err(PrimitiveError::NotUniform(problem.class()));
    }
    let (result, splits) = transform(problem).map_err(|Spent| PrimitiveError::TooManySplits)?;
    let printer = Printer::whole(&result.terms, &result.schema);
    let family =
        |var, stride| printer.var_with(var, Indices::Linear { letter: 'k', stride, shift: 0 });
    let renaming = |split: &Split| {
        (family(split.first, split.step), family(Var { symbol: split.into, index: 0 }, 1))
    };
    let obstacles = obstacles(problem);
    Ok(Primitive {
        problem: result.print(Notation::Su),
        exact: obstacles.is_empty(),
        obstacles,
        renamings: splits.iter().map(renaming).collect(),
    })
}

/// The variables from `first` on, `step` apart, become the sequence `into`.
pub(super) struct Split {
    first: Var,
    step: u64,
    into: Symbol,
}

fn long_step(rule: &Rule) -> Option<u64> {
    rule.step().filter(|&step| step > 1)
}

/// Splits each symbol by the longest step among the rules that mention it, and then its parts by the
/// next longest. Where the transformation is exact, one pass does all, and it cannot fail.
pub(super) fn transform(problem: &Problem) -> Result<(Problem, Vec<Split>), Spent> {
    let mut problem = problem.clone();
    let steps: Vec<_> = problem.schema.rules().iter().map(long_step).collect();
    let mut splits = Vec::<Split>::new();
    let mut last_pass = 0;
    let mut fuel = Fuel(MAX_REWRITES);
    loop {
        let Problem { terms, schema, equations, .. } = &mut problem;
        // For each symbol that the last pass made, the step that it came from.
        let ceilings: HashMap<_, _> =
            splits[last_pass..].iter().map(|s| (s.into, s.step)).collect();
        let mut due = HashMap::<Symbol, u64>::new();
        for (rule, step) in schema.rules().iter().zip(&steps) {
            let Some(step) = *step else { continue };
            let is_due =
                |var: &&Var| ceilings.get(&var.symbol).map_or(splits.is_empty(), |&c| step < c);
            for var in rule.mentions.iter().filter(is_due) {
                let longest = due.entry(var.symbol).or_default();
                *longest = step.max(*longest);
            }
        }
        if due.is_empty() && schema.class() == Class::Primitive {
            return Ok((problem, splits));
        }

        let mut names = IndexMap::default();
        let mut rename = |terms: &mut Terms, id| {
            let var = terms.as_var(id)?;
            if let Some(step) = schema.rule(var.symbol).and_then(long_step) {
                return var
                    .index
                    .is_multiple_of(step)
                    .then(|| terms.var(Var { index: var.index / step, ..var }));
            }
            let step = *due.get(&var.symbol)?;
            let first = Var { index: var.index % step, ..var };
            let fresh =
                || terms.fresh_symbol(&format!("{}r{}", terms.name(var.symbol), first.index));
            let symbol = *names.entry(first).or_insert_with(fresh);
            Some(terms.var(Var { symbol, index: var.index / step }))
        };
        let mut images = Images::new();
        let base = |rule: &Rule| (rule.symbol, terms.rewrite(rule.base, &mut images, &mut rename));
        let bases: Vec<_> = schema.rules().iter().map(base).collect();
        *equations = terms.rewrite_equations(equations, &mut images, &mut rename);
        *schema = Schema::new(terms, &bases);
        if !splits.is_empty() {
            fuel.burn(images.len() + schema.rules().iter().map(|rule| rule.size).sum::<usize>())?;
        }

        let mut names: Vec<_> = names.into_iter().collect();
        names.sort_by_key(|&(first, _)| first);
        last_pass = splits.len();
        splits.extend(names.into_iter().map(|(first, into)| Split {
            first,
            step: due[&first.symbol],
            into,
        }));
    }
}

/// The transformation is exact if rules that share a variable symbol have one step, and the
/// equations mention those rules only at multiples of it. This lists where that fails.
pub(super) fn obstacles(problem: &Problem) -> Vec<String> {
    let Problem { terms, schema, equations, .. } = problem;
    let printer = Printer::brief(terms, schema);
    let mut obstacles = Vec::new();
    let mut first_users = HashMap::<Symbol, &Rule>::new();
    let mut reported = HashSet::new();
    for rule in schema.rules() {
        for mention in &rule.mentions {
            let first = *first_users.entry(mention.symbol).or_insert(rule);
            if long_step(first) != long_step(rule) && reported.insert(mention.symbol) {
                let [x, l, r] =
                    [mention.symbol, first.symbol, rule.symbol].map(|s| printer.name(s));
                obstacles.push(format!(
                    "The rules for `{l}` and `{r}` share `{x}` but not their step, so splitting \
                     `{x}` for one cuts its ties to the other."
                ));
            }
        }
    }
    for var in terms.variables(sides(equations)) {
        if let Some(step) = schema.rule(var.symbol).and_then(long_step)
            && var.index % step != 0
        {
            let var = printer.var(var);
            obstacles.push(format!("The index of `{var}` is not a multiple of its step, {step}."));
        }
    }
    obstacles
}
