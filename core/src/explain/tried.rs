//! What a search tried, and why each approach stopped.

use alloc::{format, string::String};
use core::fmt::{Display, Formatter, Result};

use super::sentence::{Explain, Sentence};
use crate::results::tried::{Approach, Stop, Tried};

impl Display for Approach {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(match self {
            Self::Refuting => "A failing instance",
            Self::Lockstep => "A state that repeats",
            Self::Paced => "A repeat at other speeds, or with deep terms hidden",
            Self::Fold => "A repeat with some variables made periodic",
            Self::Heights => "A proof by heights",
            Self::Families => "A proof by families of bindings",
        })
    }
}

impl Explain for Tried {
    fn explain(&self) -> Sentence {
        match self.stop {
            Stop::NotStarted => {
                format!("{}: the search ended before this was tried.", self.approach).into()
            }
            stop => format!("{}; {}.", self.tally(), why(self.approach, stop)).into(),
        }
    }
}

impl Tried {
    /// The explanation while the search is only paused, and has not come to the end of its budget.
    pub fn explain_so_far(&self) -> Sentence {
        match self.stop {
            Stop::NotStarted => format!("{}: not tried yet.", self.approach).into(),
            Stop::Budget => format!("{} so far.", self.tally()).into(),
            _ => self.explain(),
        }
    }

    fn tally(&self) -> String {
        let Self { approach, count, .. } = *self;
        let unit = match approach {
            // The verdict names the last instance too, and a count would be one more.
            Approach::Refuting if count > 0 => {
                return format!("{approach}: none up to instance {}", count - 1);
            }
            Approach::Refuting => "instance",
            Approach::Lockstep => "round",
            _ => "attempt",
        };
        let plural = if count == 1 { "" } else { "s" };
        format!("{approach}: none in {count} {unit}{plural}")
    }
}

fn why(approach: Approach, stop: Stop) -> &'static str {
    match (stop, approach) {
        (Stop::NotStarted | Stop::Budget, _) => "the budget ran out",
        (Stop::Memory, _) => "more would not fit in memory",
        (Stop::Conflict, Approach::Fold) => "the periodic variables lead to a clash or a cycle",
        (Stop::Conflict, Approach::Heights) => "terms with different heads fall into one class",
        (Stop::Conflict, _) => "a clash or a cycle seems to lie beyond the instances checked",
        (Stop::NoMeasure, Approach::Heights) => "no heights rule out every cycle",
        (Stop::NoMeasure, _) => "no rank rules out every cycle",
        (Stop::Overflow, _) => "the numbers grew too large",
        (Stop::NoPattern, _) => "the bindings of a long instance show no pattern",
        (Stop::NotClosed, _) => "the pattern in the bindings could not be shown to go on",
        (Stop::Rejected, _) => "the checker rejected what was found, which is a bug",
    }
}
