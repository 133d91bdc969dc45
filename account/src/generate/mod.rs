//! Sheets of exercises, made from a seed.
//!
//! Problems are drawn at random and measured by the solvers, and those that fit the level are kept.
//! Their terms are a few symbols deep, so the code here recurses over them.

mod answer;
mod dice;
mod draft;
mod kind;
mod plain;
mod recipe;
mod schematic;
mod shapes;
mod stock;

pub use self::kind::Kind;
pub use self::recipe::Recipe;
