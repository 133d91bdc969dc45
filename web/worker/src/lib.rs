//! Answers the questions of [`schunif_protocol`]. It knows no DOM, and runs natively too.
//!
//! The main type is [`Worker`].

mod evidence;
mod exercise;
mod files;
mod run;
mod text;
mod verdict;
mod watch;
mod work;

pub use self::work::Worker;
