//! A figure as a file. Its colours are attributes, which every drawing program understands.

use schunif_account::escape_html;

use super::label::{Face, Label, Tone};
use super::parts::{Figure, Line};
use crate::typeset::HUES;

const PAIR_COLOURS: [&str; HUES] =
    ["#1f4fae", "#9c3d00", "#12653c", "#8a2391", "#00606e", "#a31544"];

/// The room around the key and the notes, the height of each, and about the width of a letter.
const MARGIN: i32 = 12;
const ROW: i32 = 19;
const LETTER: i32 = 7;
/// The most letters in a line of a note.
const LINE: usize = 76;

impl Figure {
    /// The figure as an SVG document, in ink on white, with its key and its notes beneath it.
    pub fn to_svg(&self) -> String {
        let key = self.key.iter().map(|(tone, meaning)| (Some(*tone), meaning.clone()));
        let notes = self.notes();
        let notes = notes.iter().flat_map(|note| textwrap::wrap(note, LINE));
        let legend: Vec<_> = key.chain(notes.map(|line| (None, line.into()))).collect();
        let widths =
            legend.iter().map(|(_, words)| LETTER * words.chars().count() as i32 + 3 * MARGIN);
        let width = widths.fold(self.width, i32::max);
        let y = |row: usize| self.height + MARGIN + ROW * row as i32;
        let height = if legend.is_empty() { self.height } else { y(legend.len()) + MARGIN / 2 };

        let parts = self.lines.values().map(line).chain(self.labels.values().map(label));
        let entries =
            legend.iter().zip(1..).map(|((tone, words), row)| entry(*tone, words, y(row) - 5));
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
             width=\"{width}\" height=\"{height}\" \
             font-family=\"schunif-serif,schunif-greek,schunif-math,STIX Two Text,Cambria,Charter,Times New Roman,serif\">\n\
             <title>{}</title>\n<path d=\"M0 0H{width}V{height}H0z\" fill=\"#fff\"/>\n\
             <g text-anchor=\"middle\" transform=\"translate({})\">\n{}</g>\n{}</svg>\n",
            escape(&self.title),
            (width - self.width) / 2,
            parts.collect::<String>(),
            entries.collect::<String>(),
        )
    }
}

/// A note, or the meaning of `tone` after a dot of that colour.
fn entry(tone: Option<Tone>, words: &str, y: i32) -> String {
    let dot = tone.map(colours).map(|(ink, ground)| {
        let (x, y) = (MARGIN + 5, y - 4);
        format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"5\" fill=\"{ground}\" stroke=\"{ink}\"/>")
    });
    let x = if dot.is_some() { MARGIN + 16 } else { MARGIN };
    let (ink, _) = colours(Tone::Quiet);
    let text = format!(
        "<text x=\"{x}\" y=\"{y}\" font-size=\"13\" fill=\"{ink}\">{}</text>",
        escape(words)
    );
    format!("{}{text}\n", dot.unwrap_or_default())
}

/// The colour of text and lines, and the colour behind text.
fn colours(tone: Tone) -> (&'static str, &'static str) {
    match tone {
        Tone::Plain => ("#1d2129", "#fff"),
        Tone::Quiet => ("#575d69", "#fff"),
        Tone::Faded => ("#a9adb5", "#fff"),
        Tone::Muted => ("#9fb2d6", "#9fb2d6"),
        Tone::Unified => ("#1a6636", "#e6f4ea"),
        Tone::Unsolved => ("#274b8f", "#e9eef8"),
        Tone::Recursive => ("#8a4b00", "#fdf1c7"),
        Tone::Conflicting => ("#a3281f", "#fcecea"),
        Tone::Pair(position) => (PAIR_COLOURS[position % HUES], "#fff"),
    }
}

fn line(Line { path, width, is_dashed, tone }: &Line) -> String {
    let (ink, _) = colours(*tone);
    let dashes = if *is_dashed { " stroke-dasharray=\"3 4\"" } else { "" };
    format!(
        "<path d=\"{path}\" fill=\"none\" stroke=\"{ink}\" stroke-width=\"{width}\"{dashes}/>\n"
    )
}

fn label(label: &Label) -> String {
    let (&Label { centre: (x, y), width, .. }, height) = (label, Label::HEIGHT);
    let (ink, ground) = colours(label.tone);
    let mut svg = label.border.radius().map_or_else(String::new, |radius| {
        format!(
            "<rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\" \
             fill=\"{ground}\" stroke=\"{ink}\"/>",
            x - width / 2,
            y - height / 2
        )
    });
    svg += &format!("<text x=\"{x}\" y=\"{}\" xml:space=\"preserve\">", y + 5);
    for (lettering, drop) in label.lowered_text() {
        let style = if lettering.face == Face::Italic { "italic" } else { "normal" };
        svg += &format!(
            "<tspan dy=\"{drop}\" font-size=\"{}\" font-style=\"{style}\" fill=\"{}\">{}</tspan>",
            lettering.size(),
            lettering.tone.map_or(ink, |tone| colours(tone).0),
            escape(&lettering.letters)
        );
    }
    svg + "</text>\n"
}

/// `text` as it stays text in XML, which has no way at all to write some characters.
fn escape(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    escape_html(&text.replace(is_forbidden, "\u{fffd}"))
}
