//! The points on which the story of the stores ends: the repeat, the failure, or where it stops.

use schunif::{Ending, Explain, Formula, Sentence, Sign, Solution, StoreComparison};
use serde::{Deserialize, Serialize};

use crate::chapter::{Chain, Matching};
use crate::findings::Findings;
use crate::listing::Room;
use crate::words::{list, say};

/// One point of the finale.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Point {
    /// What kind of point, in a word or two.
    pub title: &'static str,
    /// The point.
    pub caption: Sentence,
    /// What shows it.
    pub exhibit: Option<Exhibit>,
}

/// What shows a [`Point`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Exhibit {
    /// Two stores or live states that μ joins.
    Repeat(Matching, Likeness),
    /// A clash or a cycle.
    Failure(Chain),
}

/// How far a later store has become an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Likeness {
    /// They stand side by side.
    Apart,
    /// The later one is renamed.
    Renamed,
    /// It lies on the earlier.
    Together,
}

impl Findings {
    /// The points that follow the store of `instance`. Only the [last](Self::last) has any.
    pub fn finale(&self, instance: u64) -> Vec<Point> {
        let outcome = self.outcome();
        let stop = |remark: &str| Point {
            title: "Stop",
            caption: outcome.explain().then(remark),
            exhibit: None,
        };
        match (self.solution(), self.repeat()) {
            _ if self.last() != Some(instance) => Vec::new(),
            (Solution::NotUnifiable(failure), _) => {
                let preface = match outcome.ending().claim() {
                    _ if failure.instance == instance => "",
                    Some(true) => "The paper's procedure stops here with a yes, but too soon. ",
                    Some(false) => {
                        "The paper's procedure answers no here, and the search says where. "
                    }
                    None => "The paper's procedure gets no further, but the search does. ",
                };
                let caption = say(preface).then(failure.explain());
                let exhibit = Some(Exhibit::Failure(self.chain(failure)));
                vec![Point { title: "Why it fails", caption, exhibit }]
            }
            (_, Some(repeat @ StoreComparison { later, earlier, .. })) => {
                let proviso = if self.are_normal([*later, *earlier]) { "" } else { "normalized, " };
                let apart = say(format!(
                    "We have been here before: {proviso}the stores of instances {earlier} and \
                     {later} have the same shape."
                ));
                // An earlier store may look as good, so the reader is told why that was passed over.
                let is_first_test = *later == self.run().stab() && *later > earlier + 1;
                let why_now = is_first_test
                    .then(|| format!(" The procedure does not compare before instance {later}."));
                let apart = apart.then(why_now.unwrap_or_default());
                let together = say(format!("Renamed, store {later} is store {earlier}. "));
                let matching = self.matching(repeat, Room::SCREEN);
                likenesses(
                    &matching,
                    [apart, renaming(repeat), together.then(self.worth_of_match())],
                )
            }
            (Solution::Unifiable(_), None) if outcome.ending() == Ending::StoreEmpty => {
                vec![stop(" A checked proof confirms that no later instance fails.")]
            }
            (Solution::Unifiable(proof), None) => {
                let mut points = vec![stop(" So the paper's procedure stops, without a proof.")];
                points.extend(match &proof.repeat {
                    Some(repeat) => {
                        let apart =
                            say("The checked proof keeps a live state in place of the store.");
                        let matching = Matching::of_live_states(repeat, proof, Room::SCREEN);
                        likenesses(&matching, [apart, renaming(repeat), proof.explain()])
                    }
                    None => vec![Point { title: "Proof", caption: proof.explain(), exhibit: None }],
                });
                points
            }
            (Solution::Undecided(_), None) => {
                vec![stop(" Whether every instance unifies is not known.")]
            }
        }
    }
}

fn likenesses(matching: &Matching, captions: [Sentence; 3]) -> Vec<Point> {
    let likenesses = [
        ("Look back", Likeness::Apart),
        ("Rename", Likeness::Renamed),
        ("Repeat", Likeness::Together),
    ];
    let point = |((title, likeness), caption)| Point {
        title,
        caption,
        exhibit: Some(Exhibit::Repeat(matching.clone(), likeness)),
    };
    likenesses.into_iter().zip(captions).map(point).collect()
}

fn renaming(comparison: &StoreComparison) -> Sentence {
    let pairs = comparison.mu.as_ref().map_or(&[][..], |mu| &mu.pairs);
    if pairs.is_empty() {
        return say(Matching::NO_PAIRS);
    }
    let pairs = pairs.iter().cloned().map(|(from, to)| Formula::new(from, Sign::MapsTo, to));
    say("Only the indices differ, and μ renames them: ").then(list(pairs)).then(".")
}
