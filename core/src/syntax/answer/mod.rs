//! What a student types in answer to a problem. Its names mean what they would in that problem.

mod bindings;
mod equations;
mod reader;

pub use self::bindings::read_bindings;
pub use self::equations::read_equations;
