//! What the worker says of one text, through bytes. `web/session` tests the order of turns.

mod exports;
mod page;
mod practice;
mod questions;
mod stage;
