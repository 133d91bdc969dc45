//! The worker's half of [`schunif_protocol`]. It knows no DOM, and runs natively too.
//!
//! The main type is [`Worker`].

mod evidence;
mod exercise;
mod files;
mod run;
mod snapshot;
mod text;
mod turn;
mod watch;
mod work;

pub use self::turn::Worker;
