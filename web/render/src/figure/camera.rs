//! How a figure is shown in a box that may be too small for it.

use super::parts::{Bounds, Figure};

/// A small figure is magnified by no more than this over the least scale.
const MOST: f64 = 1.6;
/// Each step of zoom magnifies by this.
const STEP: f64 = 1.4;
/// The room that is kept around the focus, in the figure's pixels.
const AROUND: f64 = 10.0;

/// The scale of a figure, and the part of it that is in sight. Pairs are across and down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// How many pixels of the screen one of the figure's takes.
    pub scale: f64,
    /// The size of the figure at that scale.
    pub size: [f64; 2],
    /// The room before the figure, where it is smaller than the box.
    pub inset: [f64; 2],
    /// How far to scroll, where it is larger, for its focus to be in sight.
    pub scroll: [f64; 2],
    /// Whether all of it is in sight.
    pub shows_all: bool,
}

impl Camera {
    /// Fits `figure` into `room`, but at no less than the scale `least`, at which it is legible.
    /// The reader's steps of `zoom` may then take it below that, until all of it is in sight.
    pub fn new(figure: &Figure, room: [f64; 2], least: f64, zoom: i32) -> Self {
        let natural = [figure.width, figure.height].map(|length| f64::from(length.max(1)));
        let fitting = (room[0] / natural[0]).min(room[1] / natural[1]);
        let usual = fitting.clamp(least, MOST * least);
        let scale = (usual * STEP.powi(zoom)).max(fitting.min(usual));
        let size = natural.map(|length| (length * scale).floor());

        let Bounds { left, top, right, bottom } = figure.focus.unwrap_or_default();
        let [left, top] = [left, top].map(|edge| (f64::from(edge) - AROUND) * scale);
        let [right, bottom] = [right, bottom].map(|edge| (f64::from(edge) + AROUND) * scale);
        // The focus is in the middle, and under as much as possible of what leads down to it.
        let wanted =
            [(left.midpoint(right) - room[0] / 2.0).min(left), (bottom - room[1]).min(top)];
        Self {
            scale,
            size,
            inset: [0, 1].map(|axis| (room[axis] - size[axis]).max(0.0) / 2.0),
            scroll: [0, 1].map(|axis| wanted[axis].min(size[axis] - room[axis]).max(0.0)),
            shows_all: scale <= fitting,
        }
    }
}
