//! What is wrong with a text, or may be. What would mend it is in `advice`.

use core::fmt::{Display, Formatter, Result};

use super::phrases::{Are, Code};
use crate::diagnostics::reason::{Reason, Role};

impl Display for Reason {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::TooLong => write!(f, "the text is past the limit of 1 MiB"),
            Self::Utf32 => write!(f, "the file is in UTF-32"),
            Self::BrokenUtf16 => {
                write!(f, "the file looks like UTF-16 but is cut short or damaged")
            }
            Self::NotText => write!(f, "the file holds a zero byte, so it is not text"),
            Self::UnknownCodePage(byte) => {
                write!(f, "byte 0x{byte:02X} is not UTF-8, and its code page is unknown")
            }
            Self::Empty => write!(f, "the problem is empty"),
            Self::NoEquation => write!(f, "the problem has no equation"),
            Self::NoSign
            | Self::TermsWithoutSign
            | Self::InfixArrow
            | Self::TypeVariable
            | Self::BareBrackets => write!(f, "this is not an equation or a rule"),
            Self::SeveralExercises => write!(f, "this looks like a second exercise"),
            Self::SExpression => write!(f, "this is written as in Lisp, which is not read"),
            Self::TwoSigns => write!(f, "this line has two signs"),
            Self::Prose => write!(f, "these words are not an equation or a rule"),
            Self::Label => write!(f, "this looks like a label, or the number of an exercise"),
            Self::UnknownSign { sign, .. } => write!(f, "`{sign}` is not a sign here"),
            Self::Theory => write!(f, "unification modulo a theory cannot be said"),
            Self::Disequation => write!(f, "that two terms differ cannot be said"),
            Self::Alternatives => write!(f, "\"or\" cannot be said: all equations must hold"),
            Self::Builtin(operator) => {
                write!(f, "Prolog's `{operator}` does more than unify, and no program is run here")
            }
            Self::Infix(operator) => write!(f, "`{operator}` is not an operator here"),
            Self::ListAmongTypes => {
                write!(f, "in a problem about types, square brackets hold exactly one type")
            }
            Self::Ellipsis => write!(f, "dots cannot stand for what is left out"),
            Self::UnknownMacro(name) => write!(f, "the LaTeX macro {} is not known", Code(name)),
            Self::Unexpected(c) => write!(f, "unexpected character {}", Character(*c)),
            Self::Unclosed { open, .. } => write!(f, "this `{open}` is never closed"),
            Self::Unopened(close) => write!(f, "this `{close}` closes nothing"),
            Self::MissingTerm(near) => write!(f, "a term is missing next to {}", Code(near)),
            Self::StrayComma => write!(f, "this comma is outside all brackets"),
            Self::StrayBar => write!(f, "only a list has a bar, and only one term follows it"),
            Self::SideBySide { .. } => write!(f, "two terms stand side by side"),
            Self::TooDeep => {
                write!(f, "this term is past the limit of 2,000 nested brackets or operators")
            }
            Self::BadDeclaration => write!(f, "a declaration holds only names"),
            Self::Condition => {
                write!(f, "a rule holds for every index from 0, so no other condition can be given")
            }
            Self::StrayIndex => write!(f, "only a name takes an index, and only one"),
            Self::NotAnIndex => write!(f, "this is not an index"),
            Self::NegativeIndex => write!(f, "an index cannot be negative or count down"),
            Self::MultipliedIndex => write!(f, "an index cannot multiply the counter"),
            Self::IndexTooLarge => write!(f, "this index is past the limit of 1,000,000,000"),
            Self::LooseIndex { .. } => write!(f, "this index is not written as a subscript"),
            Self::LostSubscripts { .. } => {
                write!(f, "the subscripts of this text are lost, as when it is copied from a PDF")
            }
            Self::CounterInEquation => write!(f, "an equation cannot have a letter index"),
            Self::RuleAsEquation => {
                write!(f, "this has the form of a rule, but the sign of an equation")
            }
            Self::MixedCounters { counter, .. } => {
                write!(f, "this rule counts with `{counter}`, but this index does not")
            }
            Self::BadHead => write!(
                f,
                "the left side of a rule must be a symbol, since it holds for every index"
            ),
            Self::FixedIndex { name, .. } => write!(
                f,
                "the index of {} does not count, and a rule cannot share one variable among all its steps",
                Code(name)
            ),
            Self::Substitution { name } => {
                write!(f, "an arrow makes a rule, so it cannot give {} a value", Code(name))
            }
            Self::CountsDown => write!(
                f,
                "a rule has the counter alone on its left, and cannot count down to a base case"
            ),
            Self::RuleForOneIndex => {
                write!(f, "a rule holds for every index, so it cannot be a base case")
            }
            Self::Ambiguous { textbook, prolog } => write!(
                f,
                "it is not clear which names are variables: in Prolog {}, and in a textbook {}",
                Are(prolog, "variable"),
                Are(textbook, "variable")
            ),
            Self::TwoRules { name } => write!(f, "{} has two rules", Code(name)),
            Self::MissingRule { name, .. } => {
                write!(f, "{} is written as a recursive variable but has no rule", Code(name))
            }
            Self::MisspeltRule { name, .. } => {
                write!(f, "{} has no rule, but is spelt nearly like a name that has", Code(name))
            }
            Self::BracketedRecursive { name, .. } => write!(
                f,
                "{} has a rule, but square brackets mark an ordinary variable",
                Code(name)
            ),
            Self::TwoArities { name, here, before } => write!(
                f,
                "{} has {} here but {} before",
                Code(name),
                Arguments(*here),
                Arguments(*before)
            ),
            Self::TwoRoles { name, here, elsewhere, .. } => {
                write!(f, "{} is {here} here but {elsewhere} elsewhere", Code(name))
            }
            Self::MarkedFunction { name } => {
                write!(f, "{} is written as a variable, so it cannot have arguments", Code(name))
            }
            Self::UnindexedInRule { name } => write!(
                f,
                "{} has no index, and a rule cannot share one variable among all its steps",
                Code(name)
            ),
            Self::CountedConstant { name } => {
                write!(f, "{} is no variable, so its subscript cannot count", Code(name))
            }
            Self::AloneAndCounted { name } => {
                write!(f, "{} has an index here but none elsewhere", Code(name))
            }
            Self::List => {
                write!(f, "this makes the text a list of problems, but one is expected here")
            }
            Self::TooManyProblems => write!(f, "the list is past the limit of 100,000 problems"),
            Self::ListTooLarge => {
                write!(f, "the problems of this list are past the limit of 32 MiB in all")
            }
            Self::ParameterCounts(letter) => {
                write!(f, "`{letter}` is a parameter, so a rule cannot count with it")
            }
            Self::AnonymousArgument => {
                write!(f, "`_` would be a new variable wherever the definition puts it")
            }
            Self::BadRange => write!(f, "this `for` line cannot be read"),
            Self::EmptyRange => write!(f, "a range here ends before it begins"),
            Self::LongParameter { name } => {
                write!(f, "{} is not one Latin letter, so it cannot be a parameter", Code(name))
            }
            Self::TwoRanges(letter) => write!(f, "`{letter}` has two ranges"),
            Self::UnknownParameter(letter) => {
                write!(f, "a number must stand here, but `{letter}` is no parameter")
            }
            Self::NotASum => write!(f, "a number or a sum of parameters must stand here"),
            Self::BelowZero => write!(f, "this comes to a negative number"),
            Self::BadPower => write!(f, "a power repeats a symbol around exactly one argument"),
            Self::BadCase => {
                write!(f, "under a `for` line `:=` makes a definition, and this is no case of one")
            }
            Self::CaseAsEquation => {
                write!(f, "this has the form of a definition, but not its sign")
            }
            Self::TwoCases { name } => {
                write!(f, "{} already has a case for this count", Code(name))
            }
            Self::TooManyCases => write!(f, "the definitions are past the limit of 100 cases"),
            Self::MissingCase { name, case } => {
                write!(f, "the definition of {} has no case for `{case}`", Code(name))
            }
            Self::MayNotEnd { name } => write!(
                f,
                "the definition of {} may not end, since this call does not lower the count",
                Code(name)
            ),
            Self::ExpansionTooLarge { values } => write!(
                f,
                "for {values}, this term is past the limit of 1 MiB or 2,000 nested brackets once \
                 it is written out"
            ),
            Self::NotABinding => write!(f, "this is not a binding"),
            Self::BindsNoVariable => write!(f, "this is not a variable, so it cannot be bound"),
            Self::NotAnEquation => write!(f, "this is not one equation"),
            Self::MisspeltVariable { .. } => write!(f, "the problem has no such variable"),
            Self::BindsAnonymous => write!(f, "`_` is a new variable each time"),
            Self::BoundTwice => write!(f, "this variable is bound twice"),
            Self::CounterInBinding => write!(f, "one instance has no letter index"),

            Self::AritiesClash { name, here, before } => write!(
                f,
                "{} has {} here but {} before, so these are two different functions",
                Code(name),
                Arguments(*here),
                Arguments(*before)
            ),
            Self::NoIndex { name, .. } => {
                write!(f, "{} has no index, so it is a constant", Code(name))
            }
            Self::IndexedConstant { name } => {
                write!(f, "{} has an index, so it is a variable", Code(name))
            }
            Self::OutsideConvention { name } => write!(
                f,
                "{} is a constant, since only u to z and Greek letters are variables",
                Code(name)
            ),
            Self::TypeAsVariable { name } => {
                write!(f, "{} begins with a capital, so it is a variable", Code(name))
            }
            Self::Lookalike { letter, meant } => {
                write!(f, "{} only looks like `{meant}`, and is another name", Character(*letter))
            }
            Self::AppliedVariable { name } => {
                write!(f, "{} has arguments, so it is a function and no variable", Code(name))
            }
            Self::Undeclared { name } => {
                write!(f, "{} is not listed as a variable, so it is a constant", Code(name))
            }
            Self::UnusedDeclaration { name } => {
                write!(f, "{} is listed as a variable, but is never used as one", Code(name))
            }
            Self::UnusedRule { name, .. } => {
                write!(f, "no equation leads to the rule for {}, so it has no effect", Code(name))
            }
            Self::CounterAsTerm(counter) => {
                write!(f, "`{counter}` as a term is one constant, the same at every step")
            }
            Self::BaseCase { name } => write!(
                f,
                "this is an equation to solve and not a base case: {} still unfolds by its rule",
                Code(name)
            ),
            Self::NamedTerms { first, second } => write!(
                f,
                "these are equations to solve, so the terms called {} and {} are not unified with each other",
                Code(first),
                Code(second)
            ),
            Self::SeveralQueries => {
                write!(f, "these queries are solved as one, and share their variables")
            }
            Self::Disjunction => {
                write!(f, "`;` is read as \"and\", though in Prolog it means \"or\"")
            }
            Self::Identity => {
                write!(f, "`==` is read as unification, though Prolog would only compare the terms")
            }
            Self::Ligature { meant } => {
                write!(f, "this name has a ligature in it, so it is not {}", Code(meant))
            }
            Self::Unevaluated { name } => {
                write!(f, "{} is compared by its spelling, and not by its value", Code(name))
            }
            Self::NearCall { name, .. } => {
                write!(f, "{} has no rule, so it is an ordinary variable", Code(name))
            }
            Self::LooksLikeVariable { name } => {
                write!(f, "{} is read as a constant, and the failure rests on that", Code(name))
            }
            Self::GreekConstant { name } => write!(
                f,
                "{} is read as a variable, though other Greek letters here are functions",
                Code(name)
            ),
            Self::Definitions { name } => write!(
                f,
                "this looks like a definition of {}, but it is solved as one more equation",
                Code(name)
            ),
            Self::Pairs => write!(f, "these pairs are read as tuples, all to be made equal"),
            Self::Bullet => write!(f, "this dash is read as a bullet, and not as a minus"),
            Self::LongProduct => {
                write!(f, "`a * b * c` is read as `(a * b) * c`, though ML would read a triple")
            }
            Self::LoneConstructor { name } => {
                write!(f, "{} is read as a type that takes an argument", Code(name))
            }
            Self::LetterAmongTypes { name } => write!(
                f,
                "{} is one letter, so it is a variable, though the others are written differently",
                Code(name)
            ),
            Self::CommandAsFunction { name } => write!(
                f,
                "{} is read as a function here, so its arguments are not unified",
                Code(name)
            ),
            Self::NoTimes { name } => write!(f, "{} is read as one constant", Code(name)),
            Self::TwoLists => write!(f, "a list with `::` never equals one in square brackets"),
            Self::FlatTuples => {
                write!(f, "tuples of two lengths never unify here, though in Prolog they can")
            }
            Self::ReadAsList { count } => {
                write!(f, "the labels make this a list of {count} problems, each solved by itself")
            }
            Self::UnusedParameter(letter) => {
                write!(f, "the parameter `{letter}` is never used, so its value changes nothing")
            }
            Self::ParameterAsTerm(letter) => {
                write!(f, "`{letter}` as a term is only a name, and not the number")
            }
            Self::ConstantAsArgument { name } => {
                write!(
                    f,
                    "{} only names an argument here, so this case is used for any term",
                    Code(name)
                )
            }
            Self::EquationLikeCase => {
                write!(f, "this is an equation to solve, and no case of a definition")
            }
            Self::RoleChanges { name, here } => {
                write!(
                    f,
                    "{} is read as {here} here, but not in the last problem of this table",
                    Code(name)
                )
            }
            Self::RuleElsewhere { name } => write!(
                f,
                "{} has a rule only in another problem of the list, so here it is an ordinary variable",
                Code(name)
            ),
            Self::SolvedAsOne => {
                write!(
                    f,
                    "this does not begin a new problem, so the equations around it are solved together"
                )
            }
            Self::TwoSpellings { name } => {
                write!(f, "{} is written with different numbers of underscores", Code(name))
            }
            Self::TwoTypefaces { name } => {
                write!(f, "{} is written in two typefaces, which are read as one name", Code(name))
            }
        }
    }
}

impl Display for Role {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(match self {
            Self::Constant => "a constant",
            Self::Function => "a function",
            Self::Variable => "a variable",
            Self::Recursive => "a recursive variable",
        })
    }
}

struct Arguments(usize);

impl Display for Arguments {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "{} argument{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}

/// A character with its code, since it may be invisible or look like another.
struct Character(char);

impl Display for Character {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if !self.0.is_control() && self.0 != '`' {
            write!(f, "`{}` ", self.0)?;
        }
        write!(f, "(U+{:04X})", u32::from(self.0))
    }
}
