//! Which views apply to the problem, and which of them is on show.

use leptos::prelude::*;
use schunif::Class;
use schunif_protocol::Finding;

use super::session::Session;
use super::view::{Section, View};

#[derive(Clone, Copy)]
pub(crate) struct Menu {
    session: Session,
    /// The views that apply, section by section. The first of each is the one that it opens on.
    pub(crate) offered: Memo<Vec<View>>,
    pub(crate) shown: Memo<View>,
    /// Fires when a button elsewhere has chosen the view, so that the reader is taken there.
    pub(crate) revealed: Trigger,
}

impl Menu {
    pub(super) fn new(session: Session) -> Self {
        // The tabs stand still until it is known what they should be.
        let offered = Memo::new(move |before: Option<&Vec<View>>| {
            offered(session).unwrap_or_else(|| {
                let mut views = before.cloned().unwrap_or_else(|| vec![View::Run]);
                views.extend(Some(session.view.get()).filter(|view| !views.contains(view)));
                views
            })
        });
        let shown = Memo::new(move |_| nearest(session.view.get(), &offered.read()));
        Self { session, offered, shown, revealed: Trigger::new() }
    }

    pub(crate) fn sections(self) -> Vec<Section> {
        let mut sections: Vec<_> = self.offered.read().iter().map(|view| view.section()).collect();
        sections.sort_by_key(|&section| section as usize);
        sections.dedup();
        sections
    }

    /// The views on offer in `section`.
    pub(crate) fn views(self, section: Section) -> Vec<View> {
        self.offered.get().into_iter().filter(|view| view.section() == section).collect()
    }

    /// Shows the first view of `section`.
    pub(crate) fn open(self, section: Section) {
        if let Some(&first) = self.views(section).first() {
            self.session.view.set(first);
        }
    }

    /// Shows `view`, and takes the reader there.
    pub(crate) fn reveal(self, view: View) {
        self.session.view.set(view);
        self.revealed.notify();
    }
}

/// `wanted` if it is `offered`, or else the first of its section, or else the first of all.
fn nearest(wanted: View, offered: &[View]) -> View {
    let in_section = || offered.iter().find(|view| view.section() == wanted.section());
    offered.iter().find(|&&view| view == wanted).or_else(in_section).copied().unwrap_or(View::Run)
}

/// The views that apply, once that is known.
fn offered(session: Session) -> Option<Vec<View>> {
    session.story.get()?;
    let (class, finding) = (session.as_read()?.class, session.finding()?);
    let (is_unifiable, fails) =
        (finding == Finding::Unifiable, matches!(finding, Finding::FailsAt(_)));
    let views: &[_] = if class.is_none() {
        &[(View::Run, true), (View::Failure, fails), (View::Unifier, is_unifiable)]
    } else {
        let has_stores = session.overview.get().is_some_and(|run| run.sizes.iter().any(|&n| n > 0));
        let mu_leads = is_unifiable && session.paper_pair().is_some();
        &[
            (View::Run, true),
            (View::Rules, true),
            (View::Picture, has_stores),
            (View::Mu, mu_leads),
            (View::Failure, fails),
            (View::Proof, !fails),
            (View::Mu, !mu_leads && has_stores && session.stores() > 1),
            (View::Primitive, class == Some(Class::Uniform)),
            (View::Unifier, is_unifiable),
            (View::Unfolded, true),
        ]
    };
    Some(views.iter().filter(|(_, applies)| *applies).map(|&(view, _)| view).collect())
}
