//! The checked proof behind "unifiable", or else what was tried.

use schunif::{Cells, Explain, Folding, Progress, Proof, Sentence, Term, Tried};

use crate::chapter::{Block, Chapter, Matching, Series};
use crate::findings::Findings;
use crate::listing::Room;
use crate::words::{count, list, list_up_to, say};

/// The live states end with the one that takes them past this many bindings.
const MAX_BINDINGS: usize = 2_000;
/// The most recursive variables whose pace is told.
const MAX_PACES: usize = 30;

const OWN_PAIR: &str = "The proof keeps a live state in place of the store, and has a test of its \
    own. So its pair need not be the one that the paper's procedure finds.";
const WHAT_IS_LIVE: &str = "A live state is all that a later unfolding can still reach, and μ renames the later one into the earlier.";
const LIVE_STATE: &str = "All that can be reached from a recursive variable not yet unfolded, or \
    from a variable that a later unfolding may mention. Nothing else can take part in a later clash \
    or cycle.";

impl Findings {
    pub(super) fn proof_chapter(&self, proof: &Proof, room: Room) -> Chapter {
        let pairs = self.repeat().zip(proof.repeat.as_ref());
        let differs = pairs
            .is_some_and(|(one, other)| (one.later, one.earlier) != (other.later, other.earlier));
        let blocks = [
            Some(Block::Lead(proof.explain())),
            differs.then(|| Block::Note(OWN_PAIR.into())),
            proof
                .repeat
                .as_ref()
                .map(|repeat| Block::Matching(Matching::of_live_states(repeat, proof, room))),
            proof.repeat.as_ref().map(|_| Block::Note(WHAT_IS_LIVE.into())),
            Some(ideas(proof)).filter(|ideas| !ideas.is_empty()).map(Block::Points),
        ];
        Chapter::new("Checked proof", blocks)
    }

    pub(super) fn attempts_chapter(&self, progress: &Progress) -> Chapter {
        let (lead, explain): (_, fn(&Tried) -> Sentence) = match self.is_searching() {
            true => (
                "So far no instance was seen to fail, and no proof was found. This is what the search has looked for.",
                Tried::explain_so_far,
            ),
            false => (
                "No instance was seen to fail, and no proof was found. This is what the search looked for.",
                Tried::explain,
            ),
        };
        let points = Block::Points(progress.tried.iter().map(explain).collect());
        Chapter::new("What was tried", [Block::Lead(lead.into()), points].map(Some))
    }
}

pub(super) fn live_states_chapter(proof: &Proof, room: Room) -> Option<Chapter> {
    let mut bindings = 0;
    let rounds = proof.states.iter().map_while(|state| {
        let listing = (bindings < MAX_BINDINGS).then(|| room.list(&state.bindings))?;
        bindings += listing.rows.len();
        Some((state.round, listing))
    });
    let series = Series {
        title: "The live state, round by round".into(),
        gloss: LIVE_STATE.into(),
        noun: if proof.pace.is_empty() { "Instance" } else { "Round" }.into(),
        rounds: rounds.collect(),
    };
    (!series.rounds.is_empty()).then(|| Chapter::new("Live states", [Some(Block::Series(series))]))
}

/// A sentence for each idea of `proof` beyond a live state that repeats.
fn ideas(proof: &Proof) -> Vec<Sentence> {
    let pace = (!proof.pace.is_empty()).then(|| {
        let paces = proof.pace.iter().map(|(chain, times)| match times {
            1 => say(chain).then(" once"),
            _ => say(chain).then(format!(" {times} times")),
        });
        say("Pace: each round unfolds ")
            .then(list_up_to(MAX_PACES, paces))
            .then(". The order is free, as long as each of them advances.")
    });
    let cut = proof.cut.map(|depth| {
        say(format!(
            "Cut: □ hides a term that goes deeper than {depth}. No equation ever looks inside it, \
             and it lists what it contains."
        ))
    });
    let (fold, cells) = (proof.fold.as_ref().map(fold), proof.cells.as_ref().map(cells));
    [pace, cut, fold, cells].into_iter().flatten().collect()
}

fn fold(Folding { symbols, period, from, .. }: &Folding) -> Sentence {
    let names = symbols.iter().map(|name| say(&Term::constant(name.as_str())));
    say("Fold: the proof asks for more, namely that the variables named ").then(list(names)).then(
        format!(
            " repeat with period {period} from index {from} on. What solves that stronger problem \
             solves this one."
        ),
    )
}

fn cells(&Cells { start, period, count: cells, classes, .. }: &Cells) -> Sentence {
    let plural = if classes == 1 { "" } else { "es" };
    say(format!(
        "Cells: from {start} on, indices count only modulo {period}. That sorts all subterms into \
         {}, which unify into {classes} class{plural}.",
        count(cells as u64, "cell")
    ))
}
