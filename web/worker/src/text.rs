//! Reading a text, for the editor and for the problem as read.

use std::collections::HashMap;
use std::sync::Arc;

use schunif::{Diagnostic, Edit, Formula, Problem, Style, outline};
use schunif_protocol::{Answers, AsRead, Colour, Coloured, Fix, Notice, Parsed, Read};
use schunif_render::{Listing, Mention};

use crate::work::{MAX_SENTENCES, Worker};

/// The most names that the editor offers to complete.
const MAX_NAMES: usize = 500;

impl Answers<Read> for Worker {
    fn answer(&mut self, text: &str, _: Read) -> Option<Parsed> {
        let problem = text.parse::<Problem>();
        let diagnostics = match &problem {
            Ok(problem) => problem.warnings(),
            Err(errors) => errors.diagnostics(),
        };
        let units = Units::new(text);
        let notices = diagnostics.iter().take(MAX_SENTENCES);
        let mut parsed = Parsed {
            problem: problem.as_ref().ok().map(|problem| Arc::new(as_read(problem))),
            notices: notices.map(|diagnostic| notice(diagnostic, &units)).collect(),
            omitted: diagnostics.len().saturating_sub(MAX_SENTENCES),
            pieces: Vec::new(),
            mentions: Vec::new(),
            names: Vec::new(),
        };
        add_outline(text, &units, &mut parsed);
        Some(parsed)
    }
}

/// The equations of `problem`, and then its rules.
pub(crate) fn lines(problem: &Problem) -> Listing {
    let (equations, rules) = (problem.equations(), problem.rules());
    equations.iter().map(Formula::from).chain(rules.iter().map(Formula::from)).collect()
}

fn as_read(problem: &Problem) -> AsRead {
    AsRead {
        printed: problem.to_string(),
        lines: lines(problem),
        class: (!problem.rules().is_empty()).then(|| problem.class()),
        convention: problem.reading().map(ToString::to_string),
    }
}

fn notice(diagnostic: &Diagnostic, units: &Units) -> Notice {
    let Diagnostic { message, fix, line, column, span, edits, .. } = diagnostic;
    let to_fix = |Edit { span, replacement, label, .. }: &Edit| Fix {
        from: units.at(span.start),
        to: units.at(span.end),
        insert: replacement.clone(),
        label: label.clone(),
    };
    Notice {
        from: units.at(span.start),
        to: units.at(span.end),
        line: *line,
        column: *column,
        fault: message.clone(),
        advice: fix.clone(),
        fixes: edits.iter().map(to_fix).collect(),
    }
}

/// Adds the colours, the mentions and the names of `text` to `parsed`.
fn add_outline(text: &str, units: &Units, parsed: &mut Parsed) {
    let outline = outline(text);
    let mut positions = HashMap::new();
    for highlight in outline.highlights {
        let Some(colour) = colour(highlight.style) else { continue };
        let mention = highlight.variable.map(|variable| match highlight.is_in_rule {
            true => Mention::Sequence(variable.name().into()),
            false => Mention::One(variable),
        });
        let mention = mention.map(|mention| {
            *positions.entry(mention).or_insert_with_key(|mention| {
                parsed.mentions.push(mention.clone());
                parsed.mentions.len() as u32 - 1
            })
        });
        let (from, to) = (units.at(highlight.span.start), units.at(highlight.span.end));
        parsed.pieces.push(Coloured { from, to, colour, mention });
    }
    parsed.names = outline.names.into_iter().take(MAX_NAMES).map(|name| name.text).collect();
}

fn colour(style: Style) -> Option<Colour> {
    Some(match style {
        Style::Variable => Colour::Variable,
        Style::Recursive => Colour::Recursive,
        Style::Function | Style::Constant => Colour::Function,
        Style::Sign | Style::Keyword => Colour::Sign,
        Style::Comment | Style::Markup => Colour::Comment,
        _ => return None,
    })
}

/// Turns offsets in UTF-8 into offsets in UTF-16.
struct Units {
    /// The end of each character that is not ASCII, in bytes and in units.
    ends: Vec<(usize, usize)>,
}

impl Units {
    fn new(text: &str) -> Self {
        let wide = text.char_indices().filter(|(_, c)| !c.is_ascii());
        let ends = wide.scan(0, |surplus, (start, c)| {
            *surplus += c.len_utf8() - c.len_utf16();
            let end = start + c.len_utf8();
            Some((end, end - *surplus))
        });
        Self { ends: ends.collect() }
    }

    fn at(&self, offset: usize) -> u32 {
        let before = &self.ends[..self.ends.partition_point(|&(end, _)| end <= offset)];
        let (bytes, units) = before.last().copied().unwrap_or_default();
        (units + offset - bytes) as u32
    }
}
