//! Writes a verdict as a theorem that Coq can check.
//!
//! The main type is [`CoqProof`]. Its file has the paper's definitions, the problem, a checker that
//! is proved sound, and a certificate on which Coq runs that checker. So only the statement of the
//! problem has to be trusted here: any other fault makes Coq refuse the file.

mod failure;
mod families;
mod heights;
mod layout;
mod script;

use alloc::{format, string::String};

use serde::{Deserialize, Serialize};

use self::script::{Script, quoted, term};
use crate::certificate::Argument;
use crate::check::Accepted;
use crate::problem::Problem;

const PREFACE: &str = "\
(** This file was written by schunif. Check it with Coq or Rocq: coqc FILE.v

    Read the definitions, the problem, and the theorem on the last lines. The modules between them
    are the proof. Nothing imports them at the top level, so they cannot change what is stated. *)
";

/// A verdict as a Coq theorem, from [`Search::coq_proof`](crate::Search::coq_proof).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CoqProof {
    checker: Checker,
    /// The definitions of `U` and `Θ`.
    problem: String,
    /// Definitions that end in that of `certificate`.
    evidence: String,
    claim: String,
}

/// Why a search gives no [`CoqProof`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum NoCoqProof {
    /// There is no verdict yet.
    Undecided,
    /// A repeat proves the verdict, and neither heights nor families were found to do so.
    OnlyRepeat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Checker {
    Failure,
    Heights,
    Families,
}

impl Checker {
    /// The files that it needs besides `Definitions`, each after those that it imports.
    fn modules(self) -> impl Iterator<Item = &'static str> {
        let own: &[_] = match self {
            Self::Failure => &["Failure"],
            Self::Heights => &["Arithmetic", "Trees", "Graph", "Layout", "Heights"],
            Self::Families => {
                &["Arithmetic", "Trees", "Graph", "Layout", "Progressions", "Families"]
            }
        };
        ["Instances", "Lists"].iter().chain(own).copied()
    }

    /// The module that has it, and the name of its theorem there.
    fn soundness(self) -> (&'static str, &'static str) {
        match self {
            Self::Failure => ("Failure", "failure_sound"),
            Self::Heights => ("Heights", "heights_sound"),
            Self::Families => ("Families", "families_sound"),
        }
    }
}

impl CoqProof {
    /// There is none for a repeat. `problem` must be the one for which the checker `accepted`.
    pub(crate) fn new(problem: &Problem, accepted: &Accepted) -> Option<Self> {
        const VALID: &str = "the checker has walked the certificate in the same way";
        let mut claim = String::from("schematically_unifiable U Θ");
        let (checker, evidence) = match &accepted.certificate().argument {
            Argument::Failure(proof) => {
                claim = format!("~ unifiable (problem_instance U Θ {})", proof.instance);
                (Checker::Failure, failure::evidence(proof))
            }
            Argument::Heights(proof) => {
                (Checker::Heights, heights::evidence(problem, proof).expect(VALID))
            }
            Argument::Families(proof) => {
                (Checker::Families, families::evidence(problem, proof).expect(VALID))
            }
            Argument::Repeat(_) => return None,
        };
        Some(Self { checker, problem: statement(problem), evidence, claim })
    }

    /// The text of a `.v` file that needs only Coq's standard library.
    ///
    /// This crate does not hold schunif's own Coq library, which is large and seldom wanted.
    /// `source` gives its files by name, as `schunif_coq::source` does. If it lacks one, so that
    /// there can be no proof, the result is `None`.
    pub fn to_file<'a>(&self, source: impl Fn(&str) -> Option<&'a str>) -> Option<String> {
        let Self { checker, problem, evidence, claim } = self;
        let definitions = source("Definitions")?;
        let module = |name| Some(as_module(name, source(name)?));
        let modules: String = checker.modules().map(module).collect::<Option<_>>()?;
        let (last, theorem) = checker.soundness();
        Some(format!(
            "{PREFACE}\n{definitions}\n\
             (** * The problem *)\n\n{problem}\n\
             (** * The checker, and why it is sound *)\n\n{modules}\
             (** * The certificate *)\n\n\
             Module Evidence.\nImport {last}.\n{evidence}End Evidence.\n\n\
             (** * The theorem *)\n\n\
             Theorem verdict : {claim}.\n\
             Proof. apply ({last}.{theorem} Evidence.certificate). vm_compute. reflexivity. Qed.\n\n\
             Print Assumptions verdict.\n"
        ))
    }
}

/// A file of the library as a module, which imports other modules where it required other files.
fn as_module(name: &str, source: &str) -> String {
    let source = source.replace("From Schunif Require Export Definitions.", "");
    format!("Module {name}.\n{}End {name}.\n\n", source.replace("From Schunif Require ", ""))
}

/// A variable without an index becomes the first of a sequence. No rule has it, so it never moves.
fn statement(Problem { terms, equations, schema, .. }: &Problem) -> String {
    let mut script = Script::default();
    let equation = |&(s, t)| format!("{} =?= {}", term(terms, s), term(terms, t));
    script.define_list("U", "equation", equations.iter().map(equation));
    let rules = schema.rules().iter();
    let rules =
        rules.map(|it| format!("{} <== {}", quoted(terms, it.symbol), term(terms, it.base)));
    script.define_list("Θ", "rule", rules);
    script.into()
}
