//! The small pieces of which every view is made.
//!
//! Each returns an `AnyView`, since a view type of its own would be compiled anew at every use.

mod controls;
mod layout;
mod lists;

pub(crate) use self::controls::{button, choice, focus, number, scroll_to, slider, slider_with};
pub(crate) use self::layout::{all, block, live, markup, nothing, say, topic};
pub(crate) use self::lists::{Row, bindings, clipping, foldable, lines, mappings, rows};
