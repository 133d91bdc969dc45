//! The ideas that a proof uses, in words for the page.

use schunif::{Cells, Folding, Proof, Sentence, Term};

use crate::words::{list, say};

/// A sentence for each idea of `proof` beyond a live state that repeats.
pub fn proof_ideas(proof: &Proof) -> Vec<Sentence> {
    let pace = (!proof.pace.is_empty()).then(|| {
        let paces = proof.pace.iter().map(|(chain, times)| match times {
            1 => say(chain).then(" once"),
            _ => say(chain).then(format!(" {times} times")),
        });
        say("Pace: each round unfolds ")
            .then(list(paces))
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

fn cells(Cells { start, period, count, classes, .. }: &Cells) -> Sentence {
    say(format!(
        "Cells: from {start} on, indices count only modulo {period}. That sorts all subterms into \
         {count} cells, which unify into {classes} classes."
    ))
}
