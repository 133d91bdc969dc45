//! Why a text is refused or warned of, as data. The sentences are in `explain`.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

/// What a name is used as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// It has no arguments, and no unifier may bind it.
    Constant,
    /// It has arguments.
    Function,
    /// A unifier may bind it.
    Variable,
    /// It has a rule.
    Recursive,
}

/// The cause of a [`Diagnostic`](crate::Diagnostic). It displays as the message.
///
/// A field called `name` is the name at fault, and one called `meant` is what to write instead.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Reason {
    /// The text is past [`MAX_TEXT_BYTES`](crate::MAX_TEXT_BYTES).
    TooLong,
    /// The file is in UTF-32.
    Utf32,
    /// The file is UTF-16 that is cut short or damaged.
    BrokenUtf16,
    /// The file holds a zero byte.
    NotText,
    /// This byte is not UTF-8, and it stands where its code page would matter.
    UnknownCodePage(u8),

    /// There is no statement.
    Empty,
    /// There are rules or declarations, but no equation.
    NoEquation,
    /// A statement has no sign.
    NoSign,
    /// The text seems to hold more than one exercise.
    SeveralExercises,
    /// A statement has a second sign.
    TwoSigns,
    /// Words stand where a statement should.
    Prose,
    /// A heading or the number of an equation stands beside a statement.
    Label,
    /// A term is written as in Lisp.
    SExpression,
    /// Something like a sign, but none that is read.
    UnknownSign { sign: String, meant: String },
    /// The sign of an equation has the name of a theory as its subscript.
    Theory,
    /// A sign that says two terms differ.
    Disequation,
    /// Two equations are joined by "or".
    Alternatives,
    /// One of Prolog's operators that does more than unify.
    Builtin(String),
    /// An operator that is not read.
    Infix(String),
    /// A problem about types has a list of Prolog.
    ListAmongTypes,
    /// Dots in place of what was left out.
    Ellipsis,
    /// A LaTeX macro that is not read.
    UnknownMacro(String),
    /// A character that has no meaning here.
    Unexpected(char),
    /// A bracket or quote is not closed, and `closers` would close it.
    Unclosed { open: char, closers: String },
    /// This bracket closes nothing.
    Unopened(char),
    /// There is no term next to this token.
    MissingTerm(String),
    /// A comma is outside all brackets, but not between statements.
    StrayComma,
    /// Something follows the tail of a list, or a `|` is in no list.
    StrayBar,
    /// Two terms have nothing between them.
    SideBySide { in_brackets: bool },
    /// Too many brackets are open at once.
    TooDeep,
    /// A declaration holds something other than names.
    BadDeclaration,
    /// The condition of a set is not `i ≥ 0`.
    Condition,

    /// An index follows no name that can take it.
    StrayIndex,
    /// A subscript is neither a number nor a counter plus a number.
    NotAnIndex,
    /// An index is negative, or subtracts from the counter.
    NegativeIndex,
    /// An index multiplies the counter.
    MultipliedIndex,
    /// An index is past the limit.
    IndexTooLarge,
    /// An index stands in round brackets, or its sum stands after it.
    LooseIndex { meant: String },
    /// No index in the whole text is a subscript.
    LostSubscripts { meant: String },
    /// An equation has a counter in an index.
    CounterInEquation,
    /// What has the form of a rule has the sign of an equation.
    RuleAsEquation,
    /// An index in a rule with this `counter` has another, or none.
    MixedCounters { counter: char, meant: String },
    /// The left side of a rule is not a symbol.
    BadHead,
    /// A variable in a rule has an index without the counter.
    FixedIndex { name: String, meant: String },
    /// What looks like a rule is a binding of a substitution.
    Substitution { name: String },
    /// A rule defines a later variable by an earlier one.
    CountsDown,
    /// A rule is for one index only.
    RuleForOneIndex,

    /// Textbooks and Prolog would take different names as the variables.
    Ambiguous { textbook: Vec<String>, prolog: Vec<String> },
    /// A symbol has a second rule.
    TwoRules { name: String },
    /// `a__1` beside `a_1`, which are read as one name and may be meant as two.
    TwoSpellings { name: String },
    /// A symbol has no rule, in a text where its spelling says that it should.
    MissingRule { name: String, meant: String },
    /// A symbol has no rule, but is spelt nearly like one that has.
    MisspeltRule { name: String, meant: String },
    /// A recursive variable has square brackets.
    BracketedRecursive { name: String, meant: String },
    /// A function has two arities, in a problem with indices.
    TwoArities { name: String, here: usize, before: usize },
    /// A name has two roles.
    TwoRoles { name: String, here: Role, elsewhere: Role, meant: Option<String> },
    /// A name like `?f` has arguments.
    MarkedFunction { name: String },
    /// A variable in a rule has no index.
    UnindexedInRule { name: String },
    /// A function or constant has the counter as its subscript.
    CountedConstant { name: String },
    /// A declared variable is used alone, and with a counter in a rule.
    AloneAndCounted { name: String },

    /// The text is a [list](crate::ProblemList), where one problem is expected.
    List,
    /// The text stands for more problems than the limit.
    TooManyProblems,
    /// Its problems are too large in all.
    ListTooLarge,
    /// A `for` line cannot be read.
    BadRange,
    /// A range ends before it begins.
    EmptyRange,
    /// A parameter is not one letter.
    LongParameter { name: String },
    /// This parameter has a second range.
    TwoRanges(char),
    /// This letter stands where a number should, and is no parameter.
    UnknownParameter(char),
    /// This letter is a parameter, and also the counter of a rule.
    ParameterCounts(char),
    /// A definition is given Prolog's `_`.
    AnonymousArgument,
    /// An index, a count or an exponent is not a sum of numbers and parameters.
    NotASum,
    /// Such a sum is negative.
    BelowZero,
    /// A power does not have one argument.
    BadPower,
    /// What stands before `:=` is not a case of a definition.
    BadCase,
    /// What has the form of a case has another sign than `:=`.
    CaseAsEquation,
    /// A definition has two cases for one count.
    TwoCases { name: String },
    /// The definitions have more cases than the limit.
    TooManyCases,
    /// A definition has no case for this count.
    MissingCase { name: String, case: String },
    /// A definition may call itself for ever.
    MayNotEnd { name: String },
    /// For these values of the parameters, a term is past the limits once it is written out.
    ExpansionTooLarge { values: String },

    /// Among bindings, a statement is not one.
    NotABinding,
    /// The left side of a binding is not a variable.
    BindsNoVariable,
    /// The left side of a binding is a variable but for its capitals.
    MisspeltVariable { meant: String },
    /// The left side of a binding is Prolog's `_`.
    BindsAnonymous,
    /// A variable has a second binding.
    BoundTwice,
    /// A binding has a counter in an index.
    CounterInBinding,
    /// A part of an answer is not one equation.
    NotAnEquation,

    /// Warning: a name has two arities, so it is two functions.
    AritiesClash { name: String, here: usize, before: usize },
    /// Warning: among indexed variables, a name like a variable's has no index.
    NoIndex { name: String, meant: String },
    /// Warning: a name like a constant's has an index.
    IndexedConstant { name: String },
    /// Warning: a name that often stands for a variable is outside the convention.
    OutsideConvention { name: String },
    /// Warning: the name of a type or a person is read as a Prolog variable.
    TypeAsVariable { name: String },
    /// Warning: a name is a letter of another alphabet that looks like a Latin one.
    Lookalike { letter: char, meant: char },
    /// Warning: a name like a variable's has arguments.
    AppliedVariable { name: String },
    /// Warning: a name is written like a variable, but is not declared as one.
    Undeclared { name: String },
    /// Warning: a name is declared but never used.
    UnusedDeclaration { name: String },
    /// Warning: no equation leads to this rule.
    UnusedRule { name: String, meant: Option<String> },
    /// Warning: a rule's counter stands as a term.
    CounterAsTerm(char),
    /// Warning: an equation looks like the base case of a rule.
    BaseCase { name: String },
    /// Warning: the equations seem only to give names to the terms to unify.
    NamedTerms { first: String, second: String },
    /// Warning: several Prolog queries are read as one.
    SeveralQueries,
    /// Warning: a Prolog query has `;`, which there means "or".
    Disjunction,
    /// Warning: a Prolog query has `==`, which there does not unify.
    Identity,
    /// Warning: one name is written in two typefaces.
    TwoTypefaces { name: String },
    /// Warning: a name has a ligature such as `ﬁ`, where `meant` has two letters.
    Ligature { meant: String },
    /// Warning: a number or a quoted name has a spelling that Prolog would evaluate.
    Unevaluated { name: String },
    /// Warning: a rule has a variable that is spelt nearly like its own symbol, and no call.
    NearCall { name: String, meant: String },
    /// Warning: the problem fails only because names like this one are constants.
    LooksLikeVariable { name: String },
    /// Warning: a Greek letter is a variable, though others are functions.
    GreekConstant { name: String },
    /// Warning: some equations seem to define this function.
    Definitions { name: String },
    /// Warning: a set of pairs is read as tuples to be made equal.
    Pairs,
    /// Warning: a dash is read as a bullet, in a text that has sums.
    Bullet,
    /// Warning: a product of three types is read as a pair within a pair.
    LongProduct,
    /// Warning: a word at the edge of a statement is read as a type that takes an argument.
    LoneConstructor { name: String },
    /// Warning: a Latin letter is a type variable, though others are Greek or have a quote.
    LetterAmongTypes { name: String },
    /// Warning: `mgu` or `unify` is part of a term.
    CommandAsFunction { name: String },
    /// Warning: a name like `2x` is one constant.
    NoTimes { name: String },
    /// Warning: lists are written both with `::` and in square brackets.
    TwoLists,
    /// Warning: tuples have two lengths, where Prolog would nest them.
    FlatTuples,
    /// Warning: labels are read as parting so many problems.
    ReadAsList { count: usize },
    /// Warning: no index, count or exponent has this parameter.
    UnusedParameter(char),
    /// Warning: this parameter, or the counter of a definition, stands as a term.
    ParameterAsTerm(char),
    /// Warning: the name of an argument in a case looks like a constant.
    ConstantAsArgument { name: String },
    /// Warning: an equation looks like a case of a definition.
    EquationLikeCase,
    /// Warning: a name has another role than in the last problem of its table.
    RoleChanges { name: String, here: Role },
    /// Warning: a name has no rule, though another problem of the list gives it one.
    RuleElsewhere { name: String },
    /// Warning: equations that look like several problems are read as one.
    SolvedAsOne,

    // What these refused is read. Programs may still name them.
    #[doc(hidden)]
    TermsWithoutSign,
    #[doc(hidden)]
    InfixArrow,
    #[doc(hidden)]
    TypeVariable,
    #[doc(hidden)]
    BareBrackets,
}

/// Displays as what would mend the fault.
pub(crate) struct Advice<'a>(pub(crate) &'a Reason);

/// What an edit does. It displays as the edit's label.
#[derive(Clone, Debug)]
pub(crate) enum Action {
    Add(String),
    Write(String),
    Remove,
    RestoreSubscripts,
    MakeList,
    SolveTogether,
    UnifyTerms,
}

/// An edit that has no label yet.
#[derive(Clone, Debug)]
pub(crate) struct Remedy {
    pub(crate) span: Range<usize>,
    pub(crate) replacement: String,
    pub(crate) action: Action,
}

/// An error or a warning that has no sentences, line or column yet.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) span: Range<usize>,
    pub(crate) reason: Reason,
    pub(crate) remedies: Vec<Remedy>,
}

impl Fault {
    pub(crate) fn new(span: Range<usize>, reason: Reason) -> Self {
        Self { span, reason, remedies: Vec::new() }
    }

    pub(crate) fn or(mut self, remedy: impl IntoIterator<Item = Remedy>) -> Self {
        self.remedies.extend(remedy);
        self
    }

    /// The same fault, in a text that has so many more `bytes` in front.
    pub(crate) fn moved_by(mut self, bytes: usize) -> Self {
        for span in self.remedies.iter_mut().map(|it| &mut it.span).chain([&mut self.span]) {
            *span = span.start + bytes..span.end + bytes;
        }
        self
    }

    /// Offers to put `text` in place of `span`.
    pub(crate) fn or_write(self, span: Range<usize>, text: impl Into<String>) -> Self {
        let replacement: String = text.into();
        let action = Action::Write(replacement.trim().into());
        self.or([Remedy { span, replacement, action }])
    }

    /// Offers to insert `text` at the byte offset `at`.
    pub(crate) fn or_add(self, at: usize, text: impl Into<String>) -> Self {
        let replacement: String = text.into();
        let action = Action::Add(replacement.trim().into());
        self.or([Remedy { span: at..at, replacement, action }])
    }

    /// Offers to remove what is at fault.
    pub(crate) fn or_remove(self) -> Self {
        let span = self.span.clone();
        self.or([Remedy { span, replacement: String::new(), action: Action::Remove }])
    }

    /// Offers a line such as `variables x, y` at the top.
    pub(crate) fn or_declare(self, keyword: &str, names: &[String]) -> Self {
        self.or_add(0, alloc::format!("{keyword} {}\n", names.join(", ")))
    }
}
