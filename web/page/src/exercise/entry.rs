//! What the questions hand to the form around them.

use leptos::prelude::*;
use schunif_protocol::Attempt;

/// What the student has filled in, or what is still missing from it.
pub(super) type Entry = RwSignal<Result<Attempt, &'static str>>;
