//! The worker's half of [`schunif_protocol`]. It knows no DOM, and runs natively too.
//!
//! The main type is [`Worker`].

mod exercise;
mod files;
mod list;
mod pile;
mod practice;
mod sheet;
mod snapshot;
mod text;
mod turn;
mod views;
mod watch;
mod work;

pub use self::turn::Worker;
