//! Students' answers, and what is said of them.

mod bindings;
mod derivation;
mod mu;
mod stores;
mod unfolding;
mod unifier;
mod verdict;
