//! Copying a link or a snippet.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_link::Permalink;
use schunif_render::snippet;

use super::choice::Choice;
use crate::state::Session;

/// The ways to pass on what is on show.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Link,
    Block,
    Script,
    Iframe,
}

/// Copies, and says whether that worked.
#[derive(Clone, Copy)]
pub(super) struct Clipboard {
    session: Session,
    pub(super) choice: RwSignal<Choice>,
    /// What was last to be copied, and how that went.
    outcome: RwSignal<Option<(Permalink, String)>>,
}

impl Form {
    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Link => "Link",
            Self::Block => "Fenced block",
            Self::Script => "Script snippet",
            Self::Iframe => "Iframe snippet",
        }
    }

    /// The text for `permalink`, which packs into `fragment`.
    pub(super) fn write(self, session: Session, permalink: &Permalink, fragment: &str) -> String {
        match self {
            Self::Link => session.url(fragment),
            Self::Block => snippet::fenced(permalink),
            Self::Script => snippet::script(&session.host().locate("embed.js"), permalink),
            Self::Iframe => {
                let is_list = session.is_list.get_untracked();
                snippet::iframe(&session.host().locate("embed.html"), permalink, fragment, is_list)
            }
        }
    }
}

impl Clipboard {
    pub(super) fn new(session: Session) -> Self {
        Self { session, choice: RwSignal::default(), outcome: RwSignal::new(None) }
    }

    /// What is to be passed on.
    pub(super) fn permalink(self) -> Permalink {
        self.choice.get().permalink(self.session)
    }

    /// How the last copying went, for as long as it is of what is to be passed on.
    pub(super) fn report(self) -> Option<String> {
        let (copied, report) = self.outcome.get()?;
        (copied == self.permalink()).then_some(report)
    }

    pub(super) fn copy_link(self) {
        self.copy(Form::Link);
    }

    pub(super) fn copy(self, form: Form) {
        let (session, permalink) = (self.session, self.permalink());
        self.outcome.set(None);
        spawn_local(async move {
            let text = form.write(session, &permalink, &session.pack(&permalink).await);
            let report = match session.host().copies(&text).await {
                true => format!("{} copied.", form.label()),
                false => {
                    "The browser would not copy it. Select it below and copy it yourself.".into()
                }
            };
            self.outcome.set(Some((permalink, report)));
        });
    }
}
