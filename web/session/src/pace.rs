//! How long Play dwells on each beat.
//!
//! The main type is [`Pace`]. The first beat of each kind stays until its caption can be read, and
//! the later ones go by briskly.

use std::collections::BTreeSet;
use std::time::Duration;

use schunif_render::script::Beat;

/// The times of one beat, at the usual speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// How long its cue is on show, if it has one.
    pub cue: Duration,
    /// How long things then take to move.
    pub motion: Duration,
    /// How long after the cue the next beat comes.
    pub stay: Duration,
}

impl Timing {
    /// For a beat that is new, or that the reader has stepped to.
    pub const FULL: Self = Self::millis(900, 1_000, 1_500);
    const BRISK: Self = Self::millis(250, 550, 700);

    const fn millis(cue: u64, motion: u64, stay: u64) -> Self {
        Self {
            cue: Duration::from_millis(cue),
            motion: Duration::from_millis(motion),
            stay: Duration::from_millis(stay),
        }
    }
}

/// The kinds of beat that Play has explained.
#[derive(Clone, Debug, Default)]
pub struct Pace(BTreeSet<String>);

impl Pace {
    /// The times of `beat`, if it comes now.
    pub fn timing(&self, beat: &Beat) -> Timing {
        if self.0.contains(&beat.title) {
            return Timing::BRISK;
        }
        let read_in_cue = beat.cue.as_ref().map_or(Duration::ZERO, |_| Timing::FULL.cue);
        Timing { stay: Timing::FULL.stay.max(beat.reading_time() - read_in_cue), ..Timing::FULL }
    }

    /// Notes that `beat` has been played to its end.
    pub fn note(&mut self, beat: &Beat) {
        self.0.insert(beat.title.clone());
    }
}
