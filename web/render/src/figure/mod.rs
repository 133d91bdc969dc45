//! Drawings, as lines and labels at fixed places.
//!
//! The main type is [`Figure`]. The page draws one with components, and [`Figure::to_svg`] writes
//! the same as a file that needs no style sheet.

mod bindings;
mod camera;
mod chain;
mod chart;
mod label;
mod mu;
mod parts;
mod svg;
mod trees;

pub use self::bindings::{MAX_BINDINGS, bindings};
pub use self::camera::Camera;
pub use self::chain::chain;
pub use self::chart::{Bars, Chart, Measure};
pub use self::label::{Border, Face, Label, Lettering, Tone};
pub use self::mu::mu;
pub use self::parts::{Bounds, Figure, Line};
pub(crate) use self::trees::{Trees, Values};
