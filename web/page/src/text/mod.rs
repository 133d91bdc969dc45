//! Text to markup. These modules touch no DOM, and escape all that they are given.

pub(crate) mod chain;
pub(crate) mod chart;
pub(crate) mod highlight;
pub(crate) mod html;
pub(crate) mod picture;
pub(crate) mod snippet;
mod svg;

#[cfg(test)]
mod tests;
