//! The keys that step.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use crate::browser::focus;
use crate::state::{Player, Session};

/// What has its own use for the arrow keys.
const WANTS_ARROWS: &str =
    ".editor, input, textarea, select, dialog, [role=tablist], .scrolls, .problems";

/// Steps with the left and right keys, and by whole instances with Shift. In a presentation, all
/// the keys that a clicker may send step, wherever the focus is.
pub(crate) fn handle_key(session: Session, player: Player, event: &KeyboardEvent) {
    let is_presenting = player.is_presenting.get_untracked();
    let is_taken = !is_presenting && focus::comes_from(event, WANTS_ARROWS);
    let is_chord = event.alt_key() || event.ctrl_key() || event.meta_key();
    // A board has its own use for the arrows and the space bar.
    let is_move = focus::comes_from(event, ".by-hand")
        && !matches!(event.key().as_str(), "Escape" | "PageUp" | "PageDown");
    if is_taken || is_move || is_chord || session.is_held_back.get() {
        return;
    }
    match (event.key().as_str(), event.shift_key(), is_presenting) {
        ("Escape", _, true) => return player.is_presenting.set(false),
        ("ArrowLeft", true, _) => player.step_instance(-1),
        ("ArrowRight", true, _) => player.step_instance(1),
        ("ArrowLeft", ..) | ("ArrowUp" | "PageUp", _, true) | (" ", true, true) => {
            player.step_back();
        }
        ("ArrowRight", ..) | ("ArrowDown" | "PageDown" | " ", _, true) => player.step_forward(),
        _ => return,
    }
    event.prevent_default();
}
