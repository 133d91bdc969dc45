//! The statements of one group, and the problem that they make for each value of its parameters.

use alloc::{string::String, vec, vec::Vec};

use hashbrown::HashSet;

use super::doubts::{self, Roles};
use super::excerpt::Excerpt;
use super::group::Parameter;
use super::parts::Part;
use super::ranges;
use super::template::{self, Template};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::{Read, read_within};

/// All faults that come from it have their places in the whole text.
#[derive(Clone, Debug)]
pub(super) struct Body {
    pub(super) written: Excerpt,
    /// There is one if the group has a `for` line.
    table: Option<Result<Table, Vec<Fault>>>,
}

#[derive(Clone, Debug)]
struct Table {
    template: Template,
    warnings: Vec<Fault>,
    /// Those of its last problem, if another could differ.
    roles: Option<Roles>,
}

impl Body {
    /// The body of `part` and its parameters, of which it has none if it has errors. Adds its bytes to `size`.
    pub(super) fn new(text: &str, part: &Part, size: &mut usize) -> (Self, Vec<Parameter>) {
        let written = Excerpt::of_lines(text, &part.code);
        *size += written.text.len();
        let (table, parameters) =
            match (!part.ranges.is_empty()).then(|| Table::new(text, part, &written, size)) {
                Some(Ok((table, parameters))) => (Some(Ok(table)), parameters),
                Some(Err(errors)) => (Some(Err(errors)), Vec::new()),
                None => (None, Vec::new()),
            };
        (Self { written, table }, parameters)
    }

    /// The text for these `values`, and what is read from it. Elsewhere in the list, names may be `ruled`.
    pub(super) fn read(&self, values: &[(char, u64)], ruled: &HashSet<String>) -> (String, Read) {
        let (table, expanded) = match &self.table {
            None => (None, None),
            Some(Err(errors)) => return (String::new(), Err(errors.clone())),
            Some(Ok(table)) => match table.template.expand(&self.written.text, values) {
                Ok(expanded) => (Some(table), Some(expanded)),
                Err(fault) => return (String::new(), Err(vec![self.written.lead_back(fault)])),
            },
        };
        let text = &expanded.as_ref().unwrap_or(&self.written).text;
        let lead_back = |fault| {
            expanded.iter().chain([&self.written]).fold(fault, |fault, it| it.lead_back(fault))
        };
        let read = read_within(text).map(|(problem, mut warnings)| {
            warnings.extend(doubts::rule_elsewhere(text, &problem, ruled));
            warnings.extend(table.and_then(|it| it.roles.as_ref()?.difference(text, &problem)));
            let of_table = table.into_iter().flat_map(|it| it.warnings.iter().cloned());
            (problem, distinct(of_table.chain(warnings.into_iter().map(lead_back))))
        });
        (text.clone(), read.map_err(|errors| distinct(errors.into_iter().map(lead_back))))
    }
}

impl Table {
    fn new(
        text: &str,
        part: &Part,
        written: &Excerpt,
        size: &mut usize,
    ) -> Result<(Self, Vec<Parameter>), Vec<Fault>> {
        let lead_back =
            |faults: Vec<_>| Vec::from_iter(faults.into_iter().map(|it| written.lead_back(it)));
        let parameters = ranges::read(text, &part.ranges).map_err(|fault| vec![fault])?;
        let template = Template::new(&written.text, &parameters, size).map_err(lead_back)?;

        let mut warnings = lead_back(template.warnings().to_vec());
        let unused = parameters.iter().filter(|it| !template.uses(it.name));
        warnings.extend(
            unused.map(|it| Fault::new(part.ranges[0].clone(), Reason::UnusedParameter(it.name))),
        );

        let [_, last] = template::ends(&parameters);
        let last =
            template.changes_shape().then(|| template.expand(&written.text, &last).ok()).flatten();
        let roles = last.and_then(|it| read_within(&it.text).ok()).map(|(it, _)| Roles::of(&it));
        Ok((Self { template, warnings, roles }, parameters))
    }
}

/// `faults` in the order of the text. One in a definition is met at each use, but is told once.
fn distinct(faults: impl Iterator<Item = Fault>) -> Vec<Fault> {
    let mut faults: Vec<_> = faults.collect();
    faults.sort_by_key(|it| it.span.start);
    faults.dedup_by(|next, kept| (&next.span, &next.reason) == (&kept.span, &kept.reason));
    faults
}
