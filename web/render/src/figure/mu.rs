//! Two stores side by side, with μ beneath them.

use schunif::{Notation, Phrase, Sentence};
use schunif_account::{Listing, Matching};

use super::label::{Face, Label, Tone};
use super::parts::{Figure, Line};
use crate::matching::Paired;

const ROW: i32 = 32;
const MARGIN: i32 = 16;
/// The room between the two stores.
const GUTTER: i32 = 56;
const WIDEST: i32 = 700;

/// The two stores of `matching`, each under its heading.
pub fn mu(matching: &Matching) -> Figure {
    let Matching { noun, earlier, later, .. } = matching;
    let Paired { stores, pairs, .. } = matching.into();
    let mut figure = Figure::new(&format!("{noun} {earlier} and {later}, side by side"));
    let y = |row: usize| MARGIN + ROW * row as i32;
    let (mut left, mut rows) = (MARGIN, 0);
    for (column, heading) in matching.headings().iter().enumerate() {
        let mut labels = vec![Label::words(heading, Tone::Quiet)];
        labels.extend(stores[column].iter().map(|row| Label::typeset(row, WIDEST)));
        if matching.stores[column].omitted > 0 {
            labels.push(Label::words("and more", Tone::Quiet));
        }
        let width = labels.iter().fold(140, |widest, label| widest.max(label.width));
        rows = rows.max(labels.len());
        for (row, label) in labels.into_iter().enumerate() {
            figure.write(label.at(left + width / 2, y(row)));
        }
        figure.draw(Line::new(format!("M{left} {}h{width}", y(0) + 14), Tone::Faded));
        if column > 0 && matching.mu.is_some() {
            let (x, y) = (left - GUTTER / 2, y(1));
            let arrow = format!("M{} {y}h-32m7-5l-7 5l7 5", x + 16);
            figure.draw(Line::new(arrow, Tone::Unsolved));
            figure.write(Label::symbol("μ", Face::Italic, Tone::Unsolved).at(x, y - 16));
        }
        let Listing { rows, omitted } = &matching.stores[column];
        let things = format!("bindings of {}", heading.to_lowercase());
        figure.count(rows.len(), rows.len() + omitted, &things);
        figure.width = left + width + MARGIN;
        left += width + GUTTER;
    }

    figure.guide.extend(matching.remarks.iter().map(in_words));
    if !pairs.is_empty() {
        figure.guide.push("The two variables of each pair of μ share a colour.".into());
    }
    figure.count(pairs.len(), pairs.len() + matching.omitted_pairs, "pairs of μ");
    let (mut x, mut row) = (MARGIN, rows);
    for pair in pairs {
        let label = Label::typeset(&pair, figure.width / 2);
        if x + label.width > figure.width {
            (x, row) = (MARGIN, row + 1);
        }
        x += label.width + MARGIN;
        let centre = x - MARGIN - label.width / 2;
        figure.write(label.at(centre, y(row) + 12));
    }
    Figure { height: y(row + 1), ..figure }
}

fn in_words(sentence: &Sentence) -> String {
    let spell = |phrase: &Phrase| match phrase {
        Phrase::Words(words) => words.clone(),
        Phrase::Formula(formula) => Notation::Paper.typeset(formula),
    };
    sentence.phrases().iter().map(spell).collect()
}
