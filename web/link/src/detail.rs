//! The place within an instance or a view.

use crate::error::Error;

/// Where the reader is, beyond the instance and the view. Positions count from 0 here, and from 1
/// in a link where the page numbers them from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Detail {
    /// The step of Play, unless the instance is at rest.
    pub step: Option<Step>,
    /// How many rules have been applied, in "Rule by rule".
    pub rules_done: u32,
    /// Whether the drawing is a shared graph, and not a tree.
    pub is_graph: bool,
    /// The one binding that is drawn, if not the whole store.
    pub binding: Option<u32>,
    /// Which of a proof's live states is on show.
    pub state: u32,
    /// The k at which a unifier's families are taken.
    pub member: u32,
}

/// One of the steps of an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// The one at this position.
    At(u32),
    /// The first of the finale, in the instance at which Play ends.
    Finale,
    /// The last, however many there are.
    Last,
}

impl Detail {
    /// The options that differ from their defaults, as names and values.
    pub(crate) fn options(self) -> [(&'static str, Option<String>); 6] {
        let ordinal = |position: u32| (u64::from(position) + 1).to_string();
        let step = |step| match step {
            Step::At(position) => ordinal(position),
            Step::Finale => "finale".into(),
            Step::Last => "last".into(),
        };
        [
            ("step", self.step.map(step)),
            ("rule", (self.rules_done > 0).then(|| ordinal(self.rules_done))),
            ("shape", self.is_graph.then(|| "graph".into())),
            ("binding", self.binding.map(ordinal)),
            ("state", (self.state > 0).then(|| ordinal(self.state))),
            ("member", (self.member > 0).then(|| self.member.to_string())),
        ]
    }

    /// Applies the option `name`, and returns whether it is one of these.
    pub(crate) fn set(&mut self, name: &str, value: &str) -> Result<bool, Error> {
        let number = || value.parse::<u32>().map_err(|_| Error::Detail);
        let position = || number()?.checked_sub(1).ok_or(Error::Detail);
        match (name, value) {
            ("step", "finale") => self.step = Some(Step::Finale),
            ("step", "last") => self.step = Some(Step::Last),
            ("step", _) => self.step = Some(Step::At(position()?)),
            ("rule", _) => self.rules_done = position()?,
            ("shape", "tree" | "graph") => self.is_graph = value == "graph",
            ("shape", _) => return Err(Error::Detail),
            ("binding", _) => self.binding = Some(position()?),
            ("state", _) => self.state = position()?,
            ("member", _) => self.member = number()?,
            _ => return Ok(false),
        }
        Ok(true)
    }
}
