//! Unification by hand: what a student has done, and all that is said to them about it.
//!
//! A [`Practice`] is only a list of moves, so a link can hold it. A [`Sitting`] makes them anew.

mod chapter;
mod ending;
mod game;
mod moves;
mod reaction;
mod sitting;

pub use self::game::Game;
pub use self::moves::{Made, Maker, Practice, Task, label};
pub use self::reaction::{Action, Reaction};
pub use self::sitting::Sitting;
