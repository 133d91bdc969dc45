//! One text that stands for many ordinary problems.

mod comments;
mod excerpt;
mod group;
mod labelled;
mod parts;
mod ranges;
mod template;
