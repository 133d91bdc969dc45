//! The machine against a real worker, whose replies come when a test lets them.

mod exercise;
mod list;
mod notation;
mod orders;
mod page;
mod place;
mod play;
mod random;
mod verdict;
