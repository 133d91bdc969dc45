//! Reading a text, for the editor.

use std::collections::{BTreeMap, HashMap};

use schunif::{
    Diagnostic, Edit, Entry, Errors, Formula, Outline, Problem, ProblemList, Style, Term, Variable,
    parse_with_outline, switch_role,
};
use schunif_account::Survey;
use schunif_protocol::{Colour, Coloured, Fix, Notice, Parsed};
use schunif_render::{Glyph, Mention, Typeset};

use crate::list::bad_option;

/// The most errors or warnings that are listed.
const MAX_NOTICES: usize = 60;
/// The most names that the editor offers to complete.
const MAX_NAMES: usize = 500;
/// The text is read again for each name that can be switched, but only up to this many bytes in all.
const MAX_SWITCHING_BYTES: usize = 20_000;

/// What the editor shows of `text`, the problem at `position` if that is one, and the list if there is one.
pub(crate) fn read(text: &str, position: usize) -> (Parsed, Option<Problem>, Option<ProblemList>) {
    let units = Units::new(text);
    let (problem, outline) = parse_with_outline(text);
    let problem = match problem {
        Ok(problem) => Ok(problem),
        Err(errors) => match text.parse::<ProblemList>() {
            Ok(list) if !list.is_single() => {
                let (parsed, problem) = read_entry(text, &list, position, &units);
                return (parsed, problem, Some(list));
            }
            list => Err(list.err().unwrap_or(errors)),
        },
    };
    let switches = problem.as_ref().map(|it| switches(text, it, &units)).unwrap_or_default();
    (Parsed { switches, ..parsed(&problem, outline, &units) }, problem.ok(), None)
}

/// The same for one problem of `list`, which is the last if there is none at `position`.
fn read_entry(
    text: &str,
    list: &ProblemList,
    position: usize,
    units: &Units,
) -> (Parsed, Option<Problem>) {
    let survey = Survey::new(list);
    let position = position.min(survey.count() - 1);
    let Entry { group, problem, .. } = list.get(position).expect("the list has that many");
    let mut parsed =
        Parsed { list: Some((survey, position)), ..parsed(&problem, list.outline(), units) };
    if let Some(fault) = bad_option(group).filter(|_| problem.is_ok()) {
        let before = &text[..group.span.end - text[group.span.clone()].trim_start().len()];
        let (at, line) = (units.at(before.len()), before.matches('\n').count() + 1);
        let advice = "write the options of a problem like `# exercise=derive instance=2`".into();
        let notice = Notice { from: at, to: at, line, column: 1, fault, advice, fixes: Vec::new() };
        return (Parsed { is_problem: false, notices: vec![notice], omitted: 0, ..parsed }, None);
    }
    if problem.is_ok() {
        parsed.notices.extend(list.warnings().iter().take(MAX_NOTICES).map(|it| notice(it, units)));
    }
    (parsed, problem.ok())
}

fn parsed(problem: &Result<Problem, Errors>, outline: Outline, units: &Units) -> Parsed {
    let (diagnostics, untold) = match problem {
        Ok(problem) => (problem.warnings(), 0),
        Err(errors) => (errors.diagnostics(), errors.omitted()),
    };
    let notices = diagnostics.iter().take(MAX_NOTICES);
    let mut parsed = Parsed {
        list: None,
        is_problem: problem.is_ok(),
        notices: notices.map(|diagnostic| notice(diagnostic, units)).collect(),
        omitted: diagnostics.len().saturating_sub(MAX_NOTICES) + untold,
        pieces: Vec::new(),
        mentions: Vec::new(),
        names: Vec::new(),
        switches: Vec::new(),
    };
    add_outline(outline, units, &mut parsed);
    parsed
}

fn notice(diagnostic: &Diagnostic, units: &Units) -> Notice {
    let Diagnostic { message, fix, line, column, span, edits, .. } = diagnostic;
    Notice {
        from: units.at(span.start),
        to: units.at(span.end),
        line: *line,
        column: *column,
        fault: message.clone(),
        advice: fix.clone(),
        fixes: edits.iter().map(|edit| to_fix(edit, units)).collect(),
    }
}

fn to_fix(Edit { span, replacement, label, .. }: &Edit, units: &Units) -> Fix {
    let (from, to) = (units.at(span.start), units.at(span.end));
    Fix { from, to, insert: replacement.clone(), label: label.clone() }
}

/// The edit for each name of `problem` that can be switched, unless its `text` is too long.
fn switches(text: &str, problem: &Problem, units: &Units) -> Vec<(Glyph, Fix)> {
    if text.len() > MAX_SWITCHING_BYTES || !problem.rules().is_empty() {
        return Vec::new();
    }
    let equations = problem.equations();
    let subterms = equations.iter().flat_map(|it| it.left.subterms().chain(it.right.subterms()));
    let leaves: BTreeMap<_, _> = subterms
        .filter(|term| term.args().is_empty())
        .map(|leaf| match leaf.as_variable().and_then(Variable::index) {
            Some(index) => (format!("{}_{index}", leaf.name()), leaf),
            None => (leaf.name().into(), leaf),
        })
        .collect();
    if leaves.len() * text.len() > MAX_SWITCHING_BYTES {
        return Vec::new();
    }
    let switch = |(name, leaf): (String, &Term)| {
        let edit = switch_role(text, &name)?;
        let glyph = Typeset::from(&Formula::from(leaf)).glyphs().next()?.0.clone();
        Some((glyph, to_fix(&edit, units)))
    };
    leaves.into_iter().filter_map(switch).collect()
}

/// Adds the colours, the mentions and the names of `outline` to `parsed`.
fn add_outline(outline: Outline, units: &Units, parsed: &mut Parsed) {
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
        Style::Comment | Style::Heading | Style::Markup => Colour::Comment,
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
