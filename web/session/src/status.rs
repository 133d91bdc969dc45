//! What stands in the place of the verdict.

use schunif_account::{Finding, Summary};
use schunif_protocol::Phase;

use crate::machine::Machine;

/// What is said of the problem.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    /// The first text has not been read yet.
    Waiting,
    /// The worker has panicked, with this message.
    Crashed(String),
    /// No text so far has been a problem.
    Unreadable,
    /// The search is under way.
    Searching,
    /// The search has ended, or was stopped.
    Told(Summary),
}

/// How the results on show stand to the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freshness {
    /// They are about it.
    Fresh,
    /// It has not been read yet.
    Behind,
    /// It has errors, so they are about an earlier text.
    Broken,
}

impl Machine {
    /// What is said of the problem.
    pub fn status(&self) -> Status {
        match (&self.crash, self.snapshot()) {
            (Some(message), _) => Status::Crashed(message.clone()),
            (None, None) if self.parsed().is_none() => Status::Waiting,
            (None, None) => Status::Unreadable,
            (None, Some(_)) if self.is_searching() => Status::Searching,
            // A summary tells unfinished work as stopped, and this run goes on.
            (None, Some(snapshot)) if snapshot.phase == Phase::Running && !self.is_stopped => {
                Status::Told(Summary { disagreement: None, ..snapshot.summary.clone() })
            }
            (None, Some(snapshot)) => Status::Told(snapshot.summary.clone()),
        }
    }

    /// How the results on show stand to the text.
    pub fn freshness(&self) -> Freshness {
        match self.parsed() {
            _ if self.crash.is_some() => Freshness::Fresh,
            _ if self.is_behind() => Freshness::Behind,
            Some(parsed) if !parsed.is_problem => Freshness::Broken,
            _ => Freshness::Fresh,
        }
    }
}

impl Status {
    /// The verdict, if this tells one.
    pub fn finding(&self) -> Option<Finding> {
        match self {
            Self::Told(summary) => Some(summary.finding),
            _ => None,
        }
    }
}
