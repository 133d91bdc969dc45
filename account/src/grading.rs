//! What is said of a student's answer, and what the answer to each exercise is.

use schunif::{
    Convention, Errors, Explain, Judgement, Mistake, Sentence, Substitution, Term, judge_unifier,
    read_bindings, solve_instance,
};
use serde::{Deserialize, Serialize};

use crate::findings::Findings;
use crate::listing::{Room, Told};
use crate::words::{say, substitution};

/// What is said of an answer. Only a right and a wrong one count as attempts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Grade {
    /// It is right, and there may be more to say.
    Right(Told),
    /// It is wrong, for this reason.
    Wrong(Sentence),
    /// It is not judged, for this reason.
    Unknown(Sentence),
    /// Its text has this error.
    Unreadable(String),
}

impl From<Judgement> for Grade {
    fn from(judgement: Judgement) -> Self {
        match judgement {
            Judgement::Right => Self::Right(Told::default()),
            Judgement::Wrong(Mistake::Misspelt { .. }) | Judgement::Unknown(_) => {
                Self::Unknown(judgement.explain())
            }
            Judgement::Wrong(mistake) => Self::Wrong(mistake.explain()),
        }
    }
}

impl From<Errors> for Grade {
    fn from(errors: Errors) -> Self {
        Self::Unreadable(errors.diagnostics().first().map(ToString::to_string).unwrap_or_default())
    }
}

impl Findings {
    /// Grades `typed` as a most general unifier of `instance`, in solved or in triangular form.
    pub fn grade_unifier(&self, instance: u64, typed: &str) -> Grade {
        let answer = match read_bindings(self.problem(), typed) {
            Ok(answer) => answer,
            Err(errors) => return errors.into(),
        };
        let judge = |answer: &Substitution| judge_unifier(self.problem(), instance, Some(answer));
        let judgement = judge(&answer);
        let is_triangular = |resolved: &Substitution| {
            resolved.bindings.iter().any(|binding| !answer.bindings.contains(binding))
        };
        match (&judgement, answer.resolved().filter(is_triangular)) {
            (Judgement::Wrong(_), _) if typed.trim().is_empty() => {
                Grade::Unknown("Type your bindings first.".into())
            }
            (Judgement::Wrong(_), Some(resolved)) => {
                let opening = say("With each value put into the others, that comes to");
                match self.grade(judge(&resolved)) {
                    Grade::Right(_) => Grade::Right(self.listed(opening, &resolved)),
                    Grade::Wrong(why) => {
                        let bindings = substitution(&resolved.bindings, self.notation());
                        Grade::Wrong(opening.then(" ").then(bindings).then(". ").then(why))
                    }
                    other => other,
                }
            }
            _ => self.grade(judgement),
        }
    }

    /// The grade for `judgement`, with a word on a new name that may have been meant as a variable.
    fn grade(&self, judgement: Judgement) -> Grade {
        // Under these conventions the look of a name does not tell.
        let convention = self.problem().reading().map_or(Convention::Indices, |it| it.convention);
        let is_strict = matches!(convention, Convention::Declared | Convention::Indices);
        let is_new_constant = |value: &Term| {
            let (equations, rules) = (self.problem().equations(), self.problem().rules());
            let sides = equations.iter().flat_map(|it| it.sides());
            let mut given = sides.chain(rules.iter().map(|it| &it.body)).flat_map(Term::subterms);
            value.args().is_empty() && is_strict && given.all(|it| it.name() != value.name())
        };
        match &judgement {
            Judgement::Wrong(Mistake::NeedlessValue(it)) if is_new_constant(&it.value) => {
                let remark = say(" In this problem ").then(&it.value).then(" would be a constant.");
                Grade::Wrong(judgement.explain().then(remark))
            }
            _ => judgement.into(),
        }
    }

    /// The verdict with its reason.
    pub fn told_verdict(&self) -> Sentence {
        let first = match self.finding().failing_instance() {
            Some(instance) if !self.is_plain() => {
                format!(": the first to fail is instance {instance}")
            }
            _ => String::new(),
        };
        say(format!("{}{first}. ", self.finding())).then(self.summary().reason)
    }

    /// A most general unifier of `instance`, or why it has none.
    pub fn told_unifier(&self, instance: u64) -> Told {
        match solve_instance(self.problem(), instance).map(|solved| solved.unifier) {
            Err(too_large) => too_large.explain().into(),
            Ok(Err(conflict)) => say("There is no unifier: ").then(conflict.explain()).into(),
            Ok(Ok(unifier)) if unifier.bindings.is_empty() => {
                say("The sides are the same already, so nothing needs a value.").into()
            }
            Ok(Ok(unifier)) => self.listed(say("A most general unifier is"), &unifier),
        }
    }

    /// μ between the stores of two instances, and what it is worth.
    pub fn told_mu(&self, one: u64, other: u64) -> Told {
        match self.run().compare(one, other) {
            Some(comparison) => self.told_match(&comparison, ""),
            None => say("There are no two such stores.").into(),
        }
    }

    fn listed(&self, opening: Sentence, substitution: &Substitution) -> Told {
        let listing = Room::SCREEN.bindings(&substitution.bindings, self.notation());
        Told(opening.then(self.notation().legend()).then(":"), listing)
    }
}
