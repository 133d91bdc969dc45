//! The state of one playground or embed, as a machine that knows no DOM and no clock.
//!
//! The main type is [`Machine`]. It holds the reader's inputs and place, one snapshot from the
//! worker, and the answers that were made under that snapshot's revision. [`Machine::handle`] is the
//! only way to change them, and all that the page shows is derived from them.

mod answers;
mod exercise;
mod home;
mod layout;
mod list;
mod machine;
mod menu;
mod pace;
mod place;
mod play;
mod status;
mod transitions;
mod view;

pub use self::answers::Slot;
pub use self::layout::{Layout, Panel};
pub use self::list::{Score, Tile};
pub use self::machine::Machine;
pub use self::menu::Menu;
pub use self::pace::{Pace, Timing};
pub use self::place::{MAX_NUMBER, Move, Place};
pub use self::play::{Playhead, position};
pub use self::status::{Freshness, Status};
pub use self::transitions::Event;
pub use self::view::{Section, View};
