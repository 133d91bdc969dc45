//! The list, which writes out and reads each problem only when it is asked for.

use alloc::{format, string::String, vec, vec::Vec};
use core::str::FromStr;

use hashbrown::HashSet;

use super::body::Body;
use super::doubts;
use super::entry::Entry;
use super::group::{Group, Parameter};
use super::parts::{self, Part, Parts};
use super::source::Source;
use crate::arena::term::IndexSet;
use crate::diagnostics::diagnostic::Diagnostic;
use crate::diagnostics::reason::{Fault, Reason};
use crate::problem::Problem;
use crate::syntax::limits::{MAX_LIST_BYTES, MAX_PROBLEMS, MAX_TEXT_BYTES};
use crate::syntax::{Errors, Highlight, Outline, Style, outline};

/// The problems that one text stands for: those between its lines `---` or after its labels, and
/// one for each value of the parameters on a `for` line. Any other text is a list of one.
///
/// ```
/// use schunif::{ProblemList, Verdict};
///
/// let list: ProblemList = "for a in 0..10, b in 1..5; X[a] = L_0; L <== f(X[0],L_b)".parse()?;
/// assert_eq!(list.entries().len(), 55);
///
/// let entry = list.get(31).unwrap();
/// assert_eq!(entry.title(), "a = 6, b = 2");
/// assert!(matches!(entry.problem?.decide(), Verdict::NotUnifiable { instance: 4, .. }));
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Clone, Debug)]
pub struct ProblemList {
    source: Source,
    title: Option<String>,
    groups: Vec<Group>,
    /// One for each group.
    bodies: Vec<Body>,
    warnings: Vec<Diagnostic>,
    /// Where the comments start that are headings or hold options, in order.
    headings: Vec<usize>,
    /// The names that have a rule in some problem, if there are several groups.
    ruled: HashSet<String>,
    is_single: bool,
}

impl FromStr for ProblemList {
    type Err = Errors;

    /// Fails only if the text is too long, or stands for too many problems or for none. Any other
    /// error is that of one [`Entry`].
    fn from_str(text: &str) -> Result<Self, Errors> {
        if text.len() > MAX_TEXT_BYTES {
            return Err(Errors::after("", Reason::TooLong));
        }
        let found = parts::of(text);
        let is_single = found.is_none();
        let Parts { title, parts, warnings, headings } =
            found.unwrap_or_else(|| Parts { parts: vec![Part::whole(text)], ..Parts::default() });
        let is_only = parts.len() == 1;
        let (mut groups, mut bodies, mut size) = (Vec::<Group>::new(), Vec::new(), 0);
        for (number, part) in (1..).zip(parts) {
            let (body, parameters) = Body::new(text, &part, &mut size);
            let start = groups.last().map_or(0, |last| last.positions.end);
            let count = parameters.iter().map(Parameter::count).fold(1, usize::saturating_mul);
            if count > MAX_PROBLEMS - start || size > MAX_LIST_BYTES {
                let reason = if size > MAX_LIST_BYTES {
                    Reason::ListTooLarge
                } else {
                    Reason::TooManyProblems
                };
                let place = part.ranges.first().unwrap_or(&part.span).clone();
                return Err(Errors::new(text, vec![Fault::new(place, reason)]));
            }
            bodies.push(body);
            groups.push(Group {
                is_nameless: is_only && part.heading.is_none(),
                label: part.heading.unwrap_or_else(|| format!("Problem {number}")),
                parameters,
                options: part.options,
                positions: start..start + count,
                span: part.span,
            });
        }
        if groups.is_empty() {
            return Err(Errors::after("", Reason::Empty));
        }
        let ruled = if is_only { HashSet::new() } else { doubts::ruled(text) };
        let source = Source::new(text);
        let warnings = warnings.into_iter().map(|it| source.locate(it)).collect();
        Ok(Self { source, title, groups, bodies, warnings, headings, ruled, is_single })
    }
}

impl ProblemList {
    /// The most problems that a text may stand for.
    pub const MAX_PROBLEMS: usize = MAX_PROBLEMS;

    /// Whether the text is written as one ordinary problem, and not as a list.
    pub fn is_single(&self) -> bool {
        self.is_single
    }

    /// The heading above all of its problems, if it has one.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// Its problems as they are written.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// What says that labels were read as parting problems. Each problem has its own warnings too.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Its problems, in order. There is at least one.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = Entry<'_>> {
        let count = self.groups.last().map_or(0, |last| last.positions.end);
        (0..count).map(|position| self.get(position).expect("the groups leave no gap"))
    }

    /// The problem at `position`, from 0.
    pub fn get(&self, position: usize) -> Option<Entry<'_>> {
        let at = self.groups.partition_point(|it| it.positions.end <= position);
        let group = self.groups.get(at)?;
        let (text, read) = self.bodies[at].read(&group.values(position), &self.ruled);
        let locate = |fault| self.source.locate(fault);
        let problem = match read {
            Ok((problem, warnings)) => {
                Ok(Problem { warnings: warnings.into_iter().map(locate).collect(), ..problem })
            }
            Err(errors) => Err(Errors::placed(errors, locate)),
        };
        Some(Entry { position, group, text, problem })
    }

    /// The text as an editor shows it. Each name has the style that its own problem gives it.
    pub fn outline(&self) -> Outline {
        let text = &self.source.text;
        let (mut highlights, mut names) = (Vec::new(), IndexSet::default());
        for Body { written, .. } in &self.bodies {
            let own = outline(&written.text);
            let placed =
                |it: Highlight| Some(Highlight { span: written.copied_from(&it.span)?, ..it });
            highlights.extend(own.highlights.into_iter().filter_map(placed));
            names.extend(own.names);
        }
        // What is in no problem is a comment, a label, a divider or a `for` line.
        highlights.extend(outline(text).highlights.into_iter().map(|it| Highlight {
            style: if it.style == Style::Comment { it.style } else { Style::Keyword },
            variable: None,
            ..it
        }));
        highlights.sort_by_key(|it| it.span.start);
        highlights.dedup_by(|next, kept| next.span.start < kept.span.end);
        for highlight in &mut highlights {
            if self.headings.binary_search(&highlight.span.start).is_ok() {
                highlight.style = Style::Heading;
            }
        }
        Outline { highlights, names: names.into_iter().collect() }
    }
}
