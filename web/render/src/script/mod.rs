//! What the stage shows, beat by beat.
//!
//! The main type is [`Script`]. A glyph keeps its [tag](crate::Look::tag) for as long as it is on
//! the stage, which is all that the page needs to move it from one scene to the next.

mod beat;
mod by_hand;
mod row;
mod textbook;
mod theta;
mod writer;

pub use self::beat::{Beat, Scene, Script};
pub use self::by_hand::by_hand;
pub use self::textbook::textbook;
pub use self::theta::{Passage, passage, solved_trees};
