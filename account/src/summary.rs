//! The verdict, and what always stands beside it.

use std::fmt;

use schunif::{Disagreement, Explain, Sentence, Solution, StoreComparison, Unifier, Verdict};
use serde::{Deserialize, Serialize};

use crate::findings::Findings;
use crate::words::{count, say, substitution};

/// The most warnings that are told.
const MAX_WARNINGS: usize = 60;

/// A verdict, in a form that can be sent. It displays as its word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Finding {
    /// Every instance unifies.
    Unifiable,
    /// This is the least instance that fails.
    FailsAt(u64),
    /// There is no verdict, but every instance up to this one unifies.
    CheckedTo(u64),
}

/// The verdict in a few sentences. Work that has yet to get all of its budget is told as stopped.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    /// The verdict.
    pub finding: Finding,
    /// How the paper's procedure differs from it, if it does.
    pub disagreement: Option<Sentence>,
    /// Why it holds.
    pub reason: Sentence,
    /// The reason that the steps meet, if that is another.
    pub second_reason: Option<Sentence>,
}

/// Why a verdict could be about another problem than the writer meant. What was typed stands
/// between backticks.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Caveats {
    /// Which names are variables, if a convention decided that.
    pub reading: Option<String>,
    /// What was read, though perhaps not as meant.
    pub warnings: Vec<String>,
}

impl Finding {
    /// What is said of a verdict other than "undecided".
    pub const CHECKED: &str = "A separate checker has accepted the proof.";

    /// Whether there is a verdict.
    pub fn is_decided(self) -> bool {
        !matches!(self, Self::CheckedTo(_))
    }

    /// The least instance that fails, if one is known to.
    pub fn failing_instance(self) -> Option<u64> {
        match self {
            Self::FailsAt(instance) => Some(instance),
            _ => None,
        }
    }
}

impl From<Verdict> for Finding {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Unifiable => Self::Unifiable,
            Verdict::NotUnifiable { instance, .. } => Self::FailsAt(instance),
            Verdict::Undecided { checked_to, .. } => Self::CheckedTo(checked_to),
            _ => Self::CheckedTo(0),
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Unifiable => "Unifiable",
            Self::FailsAt(_) => "Not unifiable",
            Self::CheckedTo(_) => "Undecided",
        })
    }
}

impl Findings {
    /// The verdict so far.
    pub fn finding(&self) -> Finding {
        self.solution().verdict().into()
    }

    /// The verdict so far, in a few sentences.
    pub fn summary(&self) -> Summary {
        Summary {
            finding: self.finding(),
            // A search that is not over has nothing yet to disagree with.
            disagreement: self
                .disagreement()
                .filter(|_| !self.is_searching())
                .map(|it| it.explain()),
            reason: self.reason(),
            second_reason: self.second_reason(),
        }
    }

    /// How the text was read.
    pub fn caveats(&self) -> Caveats {
        let reading = self.problem().reading().map(ToString::to_string);
        Caveats { reading, warnings: self.warnings() }
    }

    /// A problem without rules is solved as in a textbook, so nothing is said of the paper.
    pub(crate) fn disagreement(&self) -> Option<Disagreement> {
        let disagreement = Disagreement::between(self.outcome().ending(), self.search().verdict());
        disagreement.filter(|_| !self.is_plain())
    }

    fn reason(&self) -> Sentence {
        match (self.solution(), self.repeat()) {
            (Solution::Undecided(progress), _) if self.is_searching() => {
                say("Stopped. ").then(progress.explain())
            }
            // With one instance, none is named.
            (Solution::NotUnifiable(failure), _) if self.is_plain() => failure.conflict.explain(),
            (Solution::Unifiable(_), _) if self.is_plain() => self.how_sides_become_equal(),
            (Solution::Unifiable(_), Some(repeat)) => self.how_store_repeats(repeat),
            (solution, _) => solution.explain(),
        }
    }

    fn how_sides_become_equal(&self) -> Sentence {
        let Ok(Unifier { substitution: named, anonymous, .. }) = self.unifier() else {
            return say("The sides can be made equal.");
        };
        let under = say("The sides become equal under ")
            .then(substitution(&named.bindings, self.notation()));
        match (named.bindings.is_empty(), anonymous.bindings.is_empty()) {
            (true, true) => say("The sides are equal already."),
            (true, false) => {
                say("The sides become equal with values for the anonymous variables alone.")
            }
            (false, true) => under.then("."),
            (false, false) => under.then(", with values for the anonymous variables too."),
        }
    }

    fn how_store_repeats(
        &self,
        &StoreComparison { later, earlier, .. }: &StoreComparison,
    ) -> Sentence {
        let proviso =
            if self.are_normal([later, earlier]) { "" } else { " Both are normalized first." };
        let then = if earlier == 0 { "at the start".into() } else { format!("after {earlier}") };
        say(format!(
            "Yes, every time. What is left to solve after {} is what was left {then}, renumbered.{proviso}",
            count(later, "unfolding")
        ))
    }

    fn warnings(&self) -> Vec<String> {
        let all = self.problem().warnings();
        let told = all.iter().take(MAX_WARNINGS).map(|it| format!("Warning: {}.", it.message));
        let rest = all.len().saturating_sub(MAX_WARNINGS) as u64;
        told.chain((rest > 0).then(|| format!("And {}.", count(rest, "more warning")))).collect()
    }
}
