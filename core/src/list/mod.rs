//! One text that stands for many ordinary problems.

mod excerpt;
mod group;
mod ranges;
mod template;
