//! What becomes of the reader's place when the problem changes.
//!
//! A different problem starts at its start, and a small edit keeps the place if that still exists.
//! An edit passes through other problems on its way, so the place is remembered until it exists again.

use schunif_account::Statement;
use schunif_history::is_small_edit;

use crate::machine::{Home, Machine};
use crate::view::View;

impl Machine {
    pub(crate) fn carry_place(&mut self, old: &Statement, new: &Statement) {
        let place = self.place;
        let home = self.home.get_or_insert_with(|| Home {
            problem: printed(old),
            place,
            is_carried: false,
        });
        home.is_carried = is_small_edit(&home.problem, &printed(new));
        self.place = if home.is_carried { home.place } else { place.start() };
        self.furthest = self.place.instance;
    }

    /// Gives up a place that was carried over, once it is clear that the problem does not have it.
    pub(crate) fn settle_place(&mut self) {
        let is_open = self.home.as_ref().is_some_and(|home| home.is_carried) && !self.is_running();
        let Some(snapshot) = self.snapshot().filter(|_| is_open) else { return };
        let exists = |instance| match snapshot.is_plain() {
            true => instance == 0,
            false => instance < snapshot.checkpoint.reached || self.place.view == View::Unfolded,
        };
        if self.place.instances().all(exists) {
            self.home = None;
        } else {
            (self.place, self.furthest) = (self.place.start(), 0);
            self.home.iter_mut().for_each(|home| home.is_carried = false);
        }
    }
}

fn printed(statement: &Statement) -> String {
    statement.lines.rows.iter().map(|line| format!("{line}\n")).collect()
}
