#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod fuel;
mod instance;
mod partition;
mod problem;
mod schema;
mod term;
mod unify;

pub mod syntax;

pub use self::instance::{TooLarge, Unfolded, unfold};
pub use self::problem::Problem;
pub use self::schema::Class;
