//! What would mend a text, in a sentence and as the label of an edit.

use core::fmt::{Display, Formatter, Result};

use super::phrases::Code;
use crate::diagnostics::reason::{Action, Advice, Reason};

const SAVE: &str = "save the file as UTF-8 text";
const DEFINE: &str = "for a base case, write a line `for n in 0..10`, and under it a definition \
    such as `F(0) := a` and `F(n+1) := f(X[n], F(n))`";
const TRY_VALUES: &str = "to try many values of a letter, add a line such as `for n in 0..10`";
const ADD_EQUATION: &str = "add an equation, such as `f(x) =?= f(a)`";

impl Display for Advice<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self.0 {
            Reason::TooLong => write!(f, "shorten or split the problem"),
            Reason::Utf32 | Reason::BrokenUtf16 | Reason::NotText | Reason::UnknownCodePage(_) => {
                f.write_str(SAVE)
            }
            Reason::Empty | Reason::NoEquation => f.write_str(ADD_EQUATION),
            Reason::NoSign
            | Reason::TermsWithoutSign
            | Reason::InfixArrow
            | Reason::TypeVariable
            | Reason::BareBrackets => write!(
                f,
                "write `s =?= t` for an equation or `L <== t` for a rule, or put `#` before a comment"
            ),
            Reason::SeveralExercises => write!(
                f,
                "give one exercise at a time, or make a list with a line `---` between each two; to \
                 solve several pairs together, write each as `s = t` without a label"
            ),
            Reason::SExpression => write!(
                f,
                "put each function before its brackets and commas between its arguments, as in \
                 `f(?x, g(a)) = f(b, ?y)`"
            ),
            Reason::TwoSigns => {
                write!(f, "give each equation or rule a line of its own, with one `=?=` or `<==`")
            }
            Reason::Prose => write!(
                f,
                "keep only the terms, as in `s and t`, and put `#` before a comment; to name the \
                 variables, write a line like `variables x, y`"
            ),
            Reason::Label => write!(
                f,
                "remove it, or put `#` before a heading; a line `---` parts one exercise from the next"
            ),
            Reason::UnknownSign { meant, .. } => write!(f, "write `{meant}`"),
            Reason::Theory => write!(f, "write `=?=` alone, to unify the terms as they stand"),
            Reason::Disequation => write!(f, "write `=`, to ask whether they unify"),
            Reason::Alternatives => write!(f, "give one alternative at a time"),
            Reason::Builtin(_) => write!(f, "write only equations, such as `f(X) = f(a)`"),
            Reason::Infix(operator) if operator == ":" => write!(f, "write `::` for a list"),
            Reason::Infix(_) => write!(f, "put a function symbol in front, as in `op(a,b)`"),
            Reason::ListAmongTypes => write!(f, "write `[a]` for a list, or `(a,b)` for a pair"),
            Reason::Ellipsis => write!(f, "write it out"),
            Reason::UnknownMacro(_) => write!(f, "write what it stands for"),
            Reason::Unexpected(c) => f.write_str(for_character(*c)),
            Reason::Unclosed { closers, .. } => write!(f, "add {} at its end", Code(closers)),
            Reason::Unopened(_) => write!(f, "remove it, or add the bracket that it should close"),
            Reason::MissingTerm(_) => write!(f, "add a term, such as `a` or `f(a,b)`"),
            Reason::StrayComma => write!(f, "look for an early `)`"),
            Reason::StrayBar => write!(f, "write it like `[a,b|T]`"),
            Reason::SideBySide { in_brackets: true } => write!(f, "put a comma between them"),
            Reason::SideBySide { in_brackets: false } => write!(
                f,
                "put arguments in brackets, as in `f(a,b)`, and each equation on a line of \
                 its own"
            ),
            Reason::TooDeep => write!(f, "name a part of it with a variable and an equation"),
            Reason::BadDeclaration => {
                write!(f, "write it like `variables x, y`, on a line of its own")
            }
            Reason::Condition => write!(f, "write `i ≥ 0`, and shift the indices to match"),
            Reason::StrayIndex => write!(f, "write it like `X[0]` or `X_0`"),
            Reason::NotAnIndex => {
                write!(
                    f,
                    "write one whole number, or in a rule something like `i+1`; arguments go in \
                     round brackets; {TRY_VALUES}"
                )
            }
            Reason::NegativeIndex => write!(
                f,
                "raise all indices of that symbol by one amount; if the rule itself counts down, \
                 mirror the indices so that they count up from 0"
            ),
            Reason::MultipliedIndex => write!(
                f,
                "give the sequence a rule of its own with a longer step: for example, `R_i ↦ \
                 f(X_i,R_{{i+2}})` meets every second `X`"
            ),
            Reason::IndexTooLarge => write!(f, "use a smaller index"),
            Reason::LooseIndex { meant } | Reason::MisspeltRule { meant, .. } => {
                write!(f, "write {}", Code(meant))
            }
            Reason::LostSubscripts { meant } => write!(
                f,
                "put `_` before each index, as in {}, and braces around a sum, as in `X_{{i+1}}`",
                Code(meant)
            ),
            Reason::CounterInEquation => {
                write!(f, "write a number, since only a rule holds for every index; {TRY_VALUES}")
            }
            Reason::RuleAsEquation => {
                write!(
                    f,
                    "write `<==` for a rule, or a number as each index of an equation; {TRY_VALUES}"
                )
            }
            Reason::MixedCounters { meant, .. } => {
                write!(f, "every index in a rule moves with the counter: write {}", Code(meant))
            }
            Reason::FixedIndex { meant, .. } => write!(
                f,
                "write {} for a new variable at each step, or list a constant after `constants`",
                Code(meant)
            ),
            Reason::Substitution { name } => {
                write!(f, "write an equation, as in {}", Code(&alloc::format!("{name} = a")))
            }
            Reason::BadHead => write!(f, "write it like `L <== …` or `L_i ↦ …`; {DEFINE}"),
            Reason::CountsDown => {
                write!(f, "write it like `L_i ↦ f(L_{{i+1}})`, with the indices mirrored; {DEFINE}")
            }
            Reason::RuleForOneIndex => {
                write!(f, "write `L_i ↦ …` for a rule, or `=?=` for an equation; {DEFINE}")
            }
            Reason::Ambiguous { .. } => {
                write!(f, "list them on a line that begins with `variables`")
            }
            Reason::TwoRules { .. } => write!(f, "remove one, or rename its symbol"),
            Reason::MissingRule { meant, .. } => {
                write!(f, "add a rule for it, or write {} for an ordinary variable", Code(meant))
            }
            Reason::BracketedRecursive { meant, .. } => {
                write!(f, "write {}, or rename this variable", Code(meant))
            }
            Reason::TwoArities { .. } => write!(
                f,
                "give it the same number of arguments everywhere, or rename one of the two"
            ),
            Reason::TwoRoles { meant: Some(meant), .. } => {
                write!(f, "write {}, or rename one of the two", Code(meant))
            }
            Reason::TwoRoles { meant: None, .. } | Reason::AloneAndCounted { .. } => {
                write!(f, "rename one of the two")
            }
            Reason::UnindexedInRule { .. } => {
                write!(f, "give it an index, which makes it a new variable at each step")
            }
            Reason::CountedConstant { .. } => write!(
                f,
                "drop the subscript, or make it a variable by listing it after `variables`"
            ),
            Reason::List => write!(f, "give one of its problems by itself, or solve it as a list"),
            Reason::TooManyProblems | Reason::ListTooLarge => {
                write!(f, "shorten the ranges, or split the list")
            }
            Reason::BadRange => {
                write!(f, "write it like `for a in 0..10, b in 1..5`, with numbers")
            }
            Reason::ParameterCounts(_) => write!(f, "give one of the two another letter"),
            Reason::AnonymousArgument => write!(f, "give the variable a name"),
            Reason::EmptyRange => write!(f, "put the smaller number first"),
            Reason::LongParameter { .. } => write!(f, "call it by a letter such as `n`"),
            Reason::TwoRanges(_) | Reason::TwoCases { .. } => write!(f, "remove one of the two"),
            Reason::UnknownParameter(_) => write!(
                f,
                "write a number, a letter of the `for` line, or the counter in the first argument of a definition"
            ),
            Reason::NotASum => {
                write!(f, "write it like `3`, `n+1` or `2a+b`, with no inner brackets")
            }
            Reason::BelowZero => write!(f, "begin the range later"),
            Reason::BadPower => write!(f, "write it like `s^n(a)` or `s^{{n+1}}(a)`"),
            Reason::BadCase => write!(
                f,
                "put the count first in round brackets, as in `F(0, x) := …` and `F(n+1, x) := …`, with \
                 `n+1` for `s(n)` and only names after it; or write `=` for an equation"
            ),
            Reason::CaseAsEquation => write!(f, "write `:=` in each of its cases"),
            Reason::TooManyCases => write!(f, "let a case such as `F(n+1)` stand for many"),
            Reason::MissingCase { .. } => {
                write!(
                    f,
                    "add it, so that there is one like `F(0) := …` and one like `F(n+1) := …`"
                )
            }
            Reason::MayNotEnd { .. } => write!(f, "let the case for `n+1` call that for `n`"),
            Reason::ExpansionTooLarge { .. } => write!(f, "shorten the range"),
            Reason::NotABinding => {
                write!(f, "write it like `x := f(a), y := b`, `{{x ↦ f(a)}}` or `{{f(a)/x}}`")
            }
            Reason::BindsNoVariable => {
                write!(f, "bind only variables, and write all bindings the same way round")
            }
            Reason::BoundTwice => write!(f, "keep one of its bindings"),
            Reason::CounterInBinding => write!(f, "write a number in its place"),
            Reason::MisspeltVariable { meant } => {
                write!(f, "it has {}, so mind the capitals", Code(meant))
            }
            Reason::BindsAnonymous => write!(f, "leave its binding out, for it needs none"),
            Reason::NotAnEquation => write!(f, "write one on each line, like `f(X[0]) = Y[1]`"),

            Reason::AritiesClash { .. } => write!(
                f,
                "if they are one function, give it the same number of arguments everywhere"
            ),
            Reason::NoIndex { meant, .. } => write!(f, "write {} for a variable", Code(meant)),
            Reason::OutsideConvention { .. } | Reason::LooksLikeVariable { .. } => write!(
                f,
                "for a variable, list it and the others on a line that begins with `variables`"
            ),
            Reason::IndexedConstant { .. }
            | Reason::TypeAsVariable { .. }
            | Reason::LetterAmongTypes { .. }
            | Reason::GreekConstant { .. } => {
                write!(f, "for a constant, list it on a line that begins with `constants`")
            }
            Reason::Lookalike { meant, .. } => write!(f, "write `{meant}`"),
            Reason::AppliedVariable { .. } | Reason::MarkedFunction { .. } => {
                write!(f, "to let a function vary, make it an argument, as in `apply(F,a)`")
            }
            Reason::Undeclared { .. } => write!(f, "for a variable, list it after `variables`"),
            Reason::UnusedDeclaration { .. } => write!(f, "check its spelling, or remove it"),
            Reason::UnusedRule { meant: Some(meant), .. } => {
                write!(f, "write {}, if that is what it is for", Code(meant))
            }
            Reason::UnusedRule { meant: None, .. } => {
                write!(f, "use its symbol in an equation, with an index, or remove it")
            }
            Reason::CounterAsTerm(counter) => {
                write!(f, "a counter can stand only in an index, as in `X_{counter}`")
            }
            Reason::BaseCase { .. } => f.write_str(DEFINE),
            Reason::NamedTerms { .. } => {
                write!(f, "to unify them, leave their names out")
            }
            Reason::SeveralQueries => write!(f, "give one query at a time"),
            Reason::Disjunction => {
                write!(f, "give one alternative at a time, or write `,` for \"and\"")
            }
            Reason::Identity => write!(f, "write `=`"),
            Reason::Ligature { meant } => write!(f, "write {}", Code(meant)),
            Reason::Unevaluated { .. } => write!(f, "spell equal values in the same way"),
            Reason::NearCall { meant, .. } => {
                write!(f, "write {}, if the rule should call itself", Code(meant))
            }
            Reason::Definitions { .. } => write!(
                f,
                "give only the terms to unify, since no function is evaluated and all equations \
                 share their variables; {DEFINE}"
            ),
            Reason::Pairs => write!(f, "to unify the two terms of each pair, write it as `s = t`"),
            Reason::Bullet => write!(f, "for a minus, leave out the space after it"),
            Reason::LongProduct => write!(f, "write `(a,b,c)` for a triple, or add the brackets"),
            Reason::LoneConstructor { .. } => write!(f, "remove it if it is no part of a type"),
            Reason::CommandAsFunction { .. } => write!(f, "to unify them, give only `mgu(s,t)`"),
            Reason::NoTimes { .. } => write!(f, "write a product with its sign, as in `2 * x`"),
            Reason::TwoLists => write!(f, "write all lists in one way, as in `1 :: 2 :: []`"),
            Reason::FlatTuples => write!(f, "for Prolog's `(a,b,c)`, write `(a,(b,c))`"),
            Reason::ReadAsList { .. } => {
                write!(f, "to solve them together, write each as `s = t` without a label")
            }
            Reason::UnusedParameter(letter) => {
                write!(f, "use it as in `X[{letter}]` or `s^{letter}(a)`, or remove it")
            }
            Reason::ParameterAsTerm(letter) => {
                write!(f, "write `s^{letter}(0)` for that number as a term, or choose another name")
            }
            Reason::ConstantAsArgument { .. } => {
                write!(f, "call it `x`, since only the count chooses a case")
            }
            Reason::EquationLikeCase => write!(
                f,
                "write the cases of a definition like `F(0) := a` and `F(n+1) := g(F(n))`"
            ),
            Reason::RoleChanges { .. } => {
                write!(f, "list the variables on a line that begins with `variables`")
            }
            Reason::RuleElsewhere { .. } => {
                write!(
                    f,
                    "write the rule in each problem, or above the first label of a pasted list"
                )
            }
            Reason::SolvedAsOne => {
                write!(f, "to solve them one by one, put a line `---` between each two")
            }
            Reason::TwoSpellings { .. } => {
                write!(f, "spell them alike, or rename one if they differ")
            }
            Reason::TwoTypefaces { .. } => write!(f, "rename one of them if they differ"),
        }
    }
}

impl Display for Action {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Add(text) => write!(f, "Add {}", Code(text)),
            Self::Write(text) => write!(f, "Write {}", Code(text)),
            Self::Remove => f.write_str("Remove it"),
            Self::RestoreSubscripts => f.write_str("Restore all subscripts"),
            Self::MakeList => f.write_str("Make a list of them"),
            Self::SolveTogether => f.write_str("Solve them together"),
            Self::UnifyTerms => f.write_str("Unify the terms"),
        }
    }
}

fn for_character(c: char) -> &'static str {
    match c {
        '?' => "put it right before the name of a variable, as in `?x`, or remove it",
        ';' | '.' => "put a comma between arguments",
        '{' => "braces hold equations or rules, and cannot be part of a term",
        '<' | '⟨' => "put arguments in round brackets, and a sign between the terms to unify",
        '^' => {
            "write a power out, as in `f(f(a))`, or put a line such as `for n in 0..10` above \
             `f^n(a)`; give a name no superscript"
        }
        '⁻' => "write an inverse as a function, as in `inv(x)`",
        '∀' | '∃' => "leave quantifiers out, and give only the terms to unify",
        _ => "remove it, or put the name that holds it in quotes, as in `'a+b'`",
    }
}
