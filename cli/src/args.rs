//! The commands and their flags.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand, value_parser};
use schunif::{BindingNotation, Certificate, Run, Search};
use schunif_account::{Format, Kind, Recipe};

const EXAMPLES: &str = "\
Examples:
  schunif solve problem.su
  echo 'L_0 =?= f(Y[0],Y[0]); L <== f(X[0],L_1)' | schunif solve -
  schunif solve grid.su --csv
  schunif explain problem.su --format latex > solution.tex
  schunif generate --kind plain --level 2 --count 10 --seed 7 > week.su
  schunif sheet week.su --format latex --solutions > solutions.tex
  schunif trace problem.su --through 15
  schunif unfold problem.su 3
  schunif unifier problem.su --json
  schunif unifier problem.su --notation t/x
  schunif certificate problem.su > proof.json
  schunif check problem.su proof.json

A problem has equations and rules. X[3] is an ordinary variable and L_3 a recursive one:
  L_0 =?= f(Y[0],f(Y[1],Y[0]))
  L <== f(f(X[0],X[1]),L_1)

A line --- parts the problems of a list, and a line like this gives one for each a and b:
  for a in 0..10, b in 1..5

Exit status: 0 unifiable, 1 not unifiable, 2 bad input or usage, 3 undecided.";

/// Schematic unification: is every unfolding of a problem unifiable?
#[derive(Debug, Parser)]
#[command(name = "schunif", version, after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(subcommand)]
    pub(crate) command: Command,
    /// Print one line of JSON for each problem
    #[arg(long, global = true)]
    pub(crate) json: bool,
    /// How to write bindings: x := t, {x ↦ t}, x = t, {t/x} or {x/t}
    #[arg(long, global = true, default_value = "assign", value_parser = notation(), ignore_case = true)]
    pub(crate) notation: BindingNotation,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Give the verdict, with its proof or its failing instance
    #[command(
        after_help = "Examples:\n  schunif solve a.su b.su\n  schunif solve hard.su --budget 500000000"
    )]
    Solve {
        /// Problem files, or - for standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print a table, with one row for each problem
        #[arg(long, conflicts_with = "json")]
        csv: bool,
        /// The steps to spend on each problem before answering "undecided"
        #[arg(long, value_name = "N", default_value_t = Search::DEFAULT_BUDGET)]
        budget: u64,
    },
    /// Print a worked solution, to hand out
    #[command(
        after_help = "Examples:\n  schunif explain problem.su\n  schunif explain problem.su --format latex > solution.tex\n  schunif explain problem.su --format markdown --fragment >> notes.md"
    )]
    Explain {
        /// A problem file, or - for standard input
        file: PathBuf,
        /// The kind of file to print
        #[arg(long, default_value = "text", value_parser = format(), ignore_case = true)]
        format: Format,
        /// Leave out the preamble and the title, to put the rest into a document of your own
        #[arg(long)]
        fragment: bool,
        /// The steps to spend before answering "undecided"
        #[arg(long, value_name = "N", default_value_t = Search::DEFAULT_BUDGET)]
        budget: u64,
    },
    /// Print a list of new problems to set, the same for each seed
    #[command(
        after_help = "Example:\n  schunif generate --kind plain --level 2 --count 10 --seed 7 > week.su"
    )]
    Generate {
        /// Whether the problems have rules
        #[arg(long, default_value = "plain", value_parser = kind(), ignore_case = true)]
        kind: Kind,
        /// How hard they are, from 1 to 3
        #[arg(long, default_value_t = 1, value_parser = value_parser!(u8).range(1..=i64::from(Recipe::MAX_LEVEL)))]
        level: u8,
        /// How many there are
        #[arg(long, value_name = "N", default_value_t = 10, value_parser = value_parser!(u32).range(1..=i64::from(Recipe::MAX_COUNT)))]
        count: u32,
        /// A number; another gives other problems of like difficulty
        #[arg(long, value_name = "S", default_value_t = 1)]
        seed: u64,
    },
    /// Print the problems of a list as numbered questions, or with their worked solutions
    #[command(
        after_help = "Examples:\n  schunif sheet week.su --format latex > sheet.tex\n  schunif sheet week.su --format latex --solutions > solutions.tex"
    )]
    Sheet {
        /// A file of problems, or - for standard input
        file: PathBuf,
        /// The kind of file to print
        #[arg(long, default_value = "text", value_parser = format(), ignore_case = true)]
        format: Format,
        /// Put its worked solution under each question
        #[arg(long)]
        solutions: bool,
        /// The steps to spend on each problem before answering "undecided"
        #[arg(long, value_name = "N", default_value_t = Search::DEFAULT_BUDGET)]
        budget: u64,
    },
    /// Show the paper's procedure, instance by instance
    #[command(
        after_help = "Examples:\n  schunif trace problem.su\n  schunif trace problem.su --through 15\n  schunif trace problem.su --rules"
    )]
    Trace {
        /// A problem file, or - for standard input
        file: PathBuf,
        /// Go on to instance N even if the procedure ends earlier
        #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
        through: u64,
        /// Show how each store is derived, by the rules of the paper's Table 1
        #[arg(long)]
        rules: bool,
        /// The steps that the procedure may spend; the verdict gets no fewer than in solve
        #[arg(long, value_name = "N", default_value_t = Run::DEFAULT_BUDGET)]
        budget: u64,
    },
    /// Show one instance and its most general unifier
    #[command(after_help = "Example:\n  schunif unfold problem.su 3")]
    Unfold {
        /// A problem file, or - for standard input
        file: PathBuf,
        /// How many times to unfold the recursive variables
        #[arg(value_name = "N")]
        instance: u64,
    },
    /// Make a uniform problem primitive by Theorem 1, and say whether that is exact
    #[command(after_help = "Example:\n  schunif primitive problem.su | schunif trace -")]
    Primitive {
        /// A problem file, or - for standard input
        file: PathBuf,
    },
    /// Give one unifier for all instances, as families of bindings over k ≥ 0
    #[command(after_help = "Example:\n  schunif unifier problem.su --json")]
    Unifier {
        /// A problem file, or - for standard input
        file: PathBuf,
        /// The steps to spend before answering "undecided"
        #[arg(long, value_name = "N", default_value_t = Search::DEFAULT_BUDGET)]
        budget: u64,
    },
    /// Print the evidence for the verdict as JSON, for check to verify
    #[command(
        after_help = "Examples:\n  schunif certificate problem.su > proof.json\n  schunif certificate problem.su --coq > Proof.v"
    )]
    Certificate {
        /// A problem file, or - for standard input
        file: PathBuf,
        /// Print a theorem with its proof instead, for Coq to verify
        #[arg(long)]
        coq: bool,
        /// The steps to spend before answering "undecided"
        #[arg(long, value_name = "N", default_value_t = Search::DEFAULT_BUDGET)]
        budget: u64,
    },
    /// Verify a certificate against a problem, without searching
    #[command(after_help = "Example:\n  schunif check problem.su proof.json")]
    Check {
        /// A problem file, or - for standard input
        file: PathBuf,
        /// A certificate file, or - for standard input
        certificate: PathBuf,
        /// The steps to spend before refusing the certificate
        #[arg(long, value_name = "N", default_value_t = Certificate::DEFAULT_BUDGET)]
        budget: u64,
    },
}

fn format() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.map(Format::name))
        .map(|name| Format::named(&name.to_lowercase()).expect("it is one of the possible values"))
}

fn kind() -> impl TypedValueParser<Value = Kind> {
    PossibleValuesParser::new(Kind::ALL.map(Kind::name))
        .map(|name| Kind::named(&name.to_lowercase()).expect("it is one of the possible values"))
}

fn notation() -> impl TypedValueParser<Value = BindingNotation> {
    PossibleValuesParser::new(BindingNotation::ALL.iter().map(|notation| notation.name()))
        .map(|name| BindingNotation::named(&name).expect("it is one of the possible values"))
}

impl Command {
    pub(crate) fn files(&self) -> &[PathBuf] {
        match self {
            Self::Solve { files, .. } => files,
            Self::Generate { .. } => &[],
            Self::Explain { file, .. }
            | Self::Sheet { file, .. }
            | Self::Trace { file, .. }
            | Self::Unfold { file, .. }
            | Self::Primitive { file }
            | Self::Unifier { file, .. }
            | Self::Certificate { file, .. }
            | Self::Check { file, .. } => std::slice::from_ref(file),
        }
    }
}
