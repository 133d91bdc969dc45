//! The beats with which Play ends: the repeat, the failure, or the place where the run stops.

use schunif::{Ending, Explain, Formula, Outcome, Sentence, Sign, Solution, StoreComparison};

use super::beat::{Beat, Finale, Phase, Script};
use crate::figure;
use crate::matching::Matching;
use crate::words::{list, say};

/// Adds the point of `solution` to the last script. `repeat` is the pair that the paper's run ends on.
pub fn conclude(
    script: &mut Script,
    solution: &Solution,
    outcome: &Outcome,
    repeat: Option<&StoreComparison>,
) {
    let rest = script.beats[script.rest].clone();
    let beat = |title: &str, caption, finale| Beat {
        title: title.into(),
        caption,
        finale,
        ..rest.clone()
    };
    let repeat_beats = |is_of_stores, comparison: &StoreComparison, captions: [Sentence; 3]| {
        let phases =
            [("Look back", Phase::Apart), ("Rename", Phase::Renamed), ("Repeat", Phase::Together)];
        let matching = Matching::from(comparison);
        let finale = |phase| Finale::Repeat { is_of_stores, matching: matching.clone(), phase };
        let beats = phases.into_iter().zip(captions);
        beats
            .map(|((title, phase), caption)| beat(title, caption, Some(finale(phase))))
            .collect::<Vec<_>>()
    };
    let stop = |remark: &str| beat("Stop", outcome.explain().then(remark), None);

    script.beats.extend(match (solution, repeat) {
        (Solution::NotUnifiable(failure), _) => {
            let preface = match outcome.ending().claim() {
                _ if failure.instance == script.instance => "",
                Some(true) => "The paper's procedure stops here with a yes, but too soon. ",
                _ => "The paper's procedure gets no further, but the search does. ",
            };
            let drawing = Finale::Failure(figure::chain(failure));
            vec![beat("Why it fails", say(preface).then(failure.explain()), Some(drawing))]
        }
        (_, Some(repeat)) => {
            let point = store_point(repeat, matches!(solution, Solution::Unifiable(_)));
            repeat_beats(true, repeat, [stores_apart(repeat), renaming(repeat), point])
        }
        (Solution::Unifiable(_), None) if outcome.ending() == Ending::StoreEmpty => {
            vec![stop(" A checked proof confirms that no later instance fails.")]
        }
        (Solution::Unifiable(proof), None) => {
            let mut beats = vec![stop(" So the paper's procedure stops, without a proof.")];
            beats.extend(match &proof.repeat {
                Some(repeat) => {
                    let apart = say("The checked proof keeps a live state in place of the store.");
                    repeat_beats(false, repeat, [apart, renaming(repeat), proof.explain()])
                }
                None => vec![beat("Proof", proof.explain(), None)],
            });
            beats
        }
        (Solution::Undecided(_), None) => {
            vec![stop(" Whether every instance unifies is not known.")]
        }
    });
}

fn stores_apart(StoreComparison { later, earlier, .. }: &StoreComparison) -> Sentence {
    say(format!(
        "We have been here before: normalized, the stores of instances {earlier} and {later} have \
         the same shape."
    ))
}

fn renaming(comparison: &StoreComparison) -> Sentence {
    let pairs = comparison.mu.iter().flat_map(|mu| &mu.pairs).cloned();
    let pairs: Vec<_> = pairs.map(|(from, to)| Formula::new(from, Sign::MapsTo, to)).collect();
    if pairs.is_empty() {
        return say("There is no variable for μ to rename.");
    }
    say("Only the indices differ, and μ renames them: ").then(list(pairs.into_iter())).then(".")
}

fn store_point(
    StoreComparison { later, earlier, .. }: &StoreComparison,
    is_proved: bool,
) -> Sentence {
    let end = if is_proved {
        "From here the stores go round and round, and a checked proof confirms that no instance fails."
    } else {
        "The paper's procedure answers yes, but a match alone is no proof, and none was found."
    };
    say(format!("Renamed, store {later} is store {earlier}. {end}"))
}
