//! Keeps the address bar, the browser's history and the drafts in step with the playground.
//!
//! The main type is [`History`], a state machine that is driven by [`Event`]s. It has no clock and
//! no global state: all that it knows of the world comes from the [`Browser`] given with each event.

mod browser;
mod drafts;
mod edits;
mod file_names;
mod machine;

pub use self::browser::{Browser, Slot, Storage};
pub use self::drafts::Shortage;
pub use self::edits::is_small_edit;
pub use self::machine::{Event, History, LONGEST_IN_ADDRESS, Trouble};
