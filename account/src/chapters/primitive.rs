//! Theorem 1: the problem before and after it is made primitive.

use schunif::Explain;

use super::problem::Statement;
use crate::chapter::{Block, Chapter, List};
use crate::findings::Findings;
use crate::listing::Room;

/// The most reasons that are told for a result that is not exact.
const MAX_HAZARDS: usize = 60;

const NEW_NAMES: &str = "For a rule of step m, each sequence of variables in it is split into m, by \
    the remainder of the index. The r in a new name stands before that remainder.";

const AFTER: &str = "Every rule now steps by at most 1. In the equations, the index of a recursive \
    variable is divided by its step if it is a multiple of it. The paper leaves that index as it is.";

impl Findings {
    pub(super) fn primitive_chapter(&self, room: Room) -> Chapter {
        let title = "Theorem 1";
        let primitive = match schunif::primitive(self.problem()) {
            Ok(primitive) => primitive,
            Err(why) => return Chapter::new(title, [Some(Block::Lead(why.explain()))]),
        };
        let lead = match primitive.is_exact() {
            true => "Exact: the primitive problem has the same instances, up to renaming.",
            false => "Not exact: the primitive problem may have a different answer.",
        };
        let hazards = primitive.hazards.iter().take(MAX_HAZARDS).map(Explain::explain);
        let lines = |problem| Statement::new(problem, room).lines;
        let new_names = room.bindings(&primitive.renamings, self.notation());
        let blocks = [
            Some(Block::Lead(lead.into())),
            (!primitive.is_exact()).then(|| Block::Points(hazards.collect())),
            Some(Block::Lists(vec![
                List::new("Before", "The problem as it was read.", lines(self.problem())),
                List::new("After", AFTER, lines(&primitive.problem)),
                List::new(format!("New names{}", self.notation().legend()), NEW_NAMES, new_names)
                    .or("Nothing is renamed."),
            ])),
        ];
        Chapter::new(title, blocks)
    }
}
