//! The parts of an account that make a file other than the worked solution.

use schunif::Preparation;

use crate::chapter::{Account, Block, Chapter};
use crate::chapters::Subject;
use crate::findings::Findings;
use crate::listing::Room;

impl Subject {
    /// The last instance that the paper's run must have come to, if this is about its stores.
    pub fn instance(self) -> Option<u64> {
        match self {
            Self::Stores(it) | Self::Instance(it) | Self::Rules(it) | Self::Store(it, _) => {
                Some(it)
            }
            Self::Comparison(one, other) => Some(one.max(other)),
            _ => None,
        }
    }
}

impl Findings {
    /// The chapters on `subjects`, for a file. Where a store is missing, one says why.
    pub fn excerpt(&self, subjects: &[Subject]) -> Account {
        let chapter = |&subject: &Subject| {
            self.chapter(subject, Room::FILE).or_else(|| {
                let instance = subject.instance()?;
                let why = self.end_of_stores(instance).or_else(|| self.shortfall(instance));
                Some(Chapter::new(format!("Instance {instance}"), [why.map(Block::Lead)]))
            })
        };
        Account { chapters: subjects.iter().filter_map(chapter).collect() }
    }

    /// What must come before any instance, if the run is on another problem than the one written.
    pub fn preliminaries(&self) -> Option<Subject> {
        (self.run().preparation() == Some(&Preparation::MadePrimitive))
            .then_some(Subject::Primitive)
    }
}
