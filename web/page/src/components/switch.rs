//! A click on a name, which switches it between variable and constant.

use leptos::prelude::*;
use schunif_protocol::Fix;
use schunif_render::Glyph;

use crate::state::Session;

/// The edit for each name that can be switched. Formulas under this context offer them.
#[derive(Clone, Copy)]
pub(super) struct Switches(Memo<Vec<(Glyph, Fix)>>);

impl Switches {
    /// There are none without an editor, or while an exercise has locked the text.
    pub(super) fn new(session: Session) -> Self {
        Self(Memo::new(move |_| {
            let can_edit = session.editor.read().is_some() && !session.is_locked.get();
            let parsed = session.parsed.get().filter(|_| can_edit);
            parsed.map(|it| it.switches.clone()).unwrap_or_default()
        }))
    }

    pub(super) fn is_empty(self) -> bool {
        self.0.read().is_empty()
    }

    pub(super) fn of(self, name: &Glyph) -> Option<Fix> {
        self.0.read().iter().find(|(it, _)| it == name).map(|(_, fix)| fix.clone())
    }
}

/// `name` as a button. It is no tab stop, since the editor does the same from the keyboard.
#[component]
pub(super) fn Switch(name: Glyph, children: Children) -> impl IntoView {
    let (session, switches) = (expect_context::<Session>(), expect_context::<Switches>());
    let title = match name {
        Glyph::Variable { .. } => "Read as a constant",
        _ => "Read as a variable",
    };
    let switch = move |_| _ = switches.of(&name).map(|fix| session.apply(&fix));
    view! { <button type="button" class="switch" tabindex="-1" title=title on:click=switch>{children()}</button> }
}
