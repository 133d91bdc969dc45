//! Students' answers, and what is said of them.

mod bindings;
mod mu;
mod unifier;
mod verdict;
