//! Glyphs that travel from one scene to the next.

use std::time::Duration;

use leptos::html::Section;
use leptos::prelude::*;

use super::session::Session;

impl Session {
    /// Follows the scenes in `stage`. At each, `time` tells how long its glyphs take, unless it is cut to.
    pub(crate) fn move_glyphs(
        self,
        stage: NodeRef<Section>,
        time: impl Fn() -> Option<Duration> + 'static,
    ) {
        let motion = RwSignal::new_local(None);
        stage.on_load(move |stage| motion.set(Some(self.host().motion(&stage))));
        Effect::new(move |_| {
            let milliseconds = time().unwrap_or_default().as_secs_f64() * 1000.0;
            motion.read().as_ref().map(|motion| motion.follow(milliseconds))
        });
    }
}
