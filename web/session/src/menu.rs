//! Which views apply to the problem, and which of them is on show.

use schunif::Class;
use schunif_account::Finding;
use schunif_protocol::Snapshot;

use crate::machine::Machine;
use crate::view::{Section, View};

/// The views on offer, and the one on show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Menu {
    /// The views that apply, each with its label. The first of a section is the one that it opens on.
    pub offered: Vec<(View, &'static str)>,
    /// The view that was asked for if it applies, or else the first of its section, or else of all.
    pub shown: View,
}

impl Machine {
    /// The views on offer, and the one on show.
    pub fn menu(&self) -> Menu {
        let wanted = self.place.view;
        let Some(snapshot) = self.snapshot() else {
            return Menu { offered: Vec::new(), shown: wanted };
        };
        let offered = offered(snapshot);
        let views = || offered.iter().map(|&(view, _)| view);
        let in_section = || views().find(|view| view.section() == wanted.section());
        let shown = views().find(|&view| view == wanted).or_else(in_section).unwrap_or_default();
        Menu { offered, shown }
    }
}

impl Menu {
    /// The sections that have a view.
    pub fn sections(&self) -> Vec<Section> {
        let all = [Section::Watch, Section::Why, Section::Solution];
        all.into_iter().filter(|&section| self.views(section).next().is_some()).collect()
    }

    /// The views on offer in `section`, with their labels.
    pub fn views(&self, section: Section) -> impl Iterator<Item = (View, &'static str)> {
        self.offered.iter().copied().filter(move |(view, _)| view.section() == section)
    }
}

fn offered(Snapshot { statement, summary, run, .. }: &Snapshot) -> Vec<(View, &'static str)> {
    let is_unifiable = summary.finding == Finding::Unifiable;
    let fails = summary.finding.failing_instance().is_some();
    let views: &[_] = match run {
        None => &[
            (View::Run, "Steps", true),
            (View::Failure, "The failure", fails),
            (View::Unifier, "Unifier", is_unifiable),
        ],
        Some(run) => {
            let has_stores = run.sizes.iter().any(|&size| size > 0);
            let mu_leads = is_unifiable && run.pair.is_some();
            let mu = if run.pair.is_some() { "The repeat" } else { "Two stores" };
            &[
                (View::Run, "Stores", true),
                (View::Rules, "Rule by rule", true),
                (View::Picture, "Drawing", has_stores),
                (View::Mu, mu, mu_leads),
                (View::Failure, "The failure", fails),
                (
                    View::Proof,
                    if is_unifiable { "Checked proof" } else { "What was tried" },
                    !fails,
                ),
                (View::Mu, mu, !mu_leads && has_stores && run.stores > 1),
                (View::Primitive, "Theorem 1", statement.class == Some(Class::Uniform)),
                (View::Unifier, "All instances", is_unifiable),
                (View::Unfolded, "One instance", true),
            ]
        }
    };
    views.iter().filter(|(.., applies)| *applies).map(|&(view, label, _)| (view, label)).collect()
}
