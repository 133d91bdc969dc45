//! Which views apply to the problem, and which of them is on show.

use schunif::Class;
use schunif_account::{Finding, Subject, Task};
use schunif_link::Exercise;
use schunif_protocol::{Overview, Snapshot};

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
        let mut offered = offered(snapshot);
        // Such an exercise has the one board already.
        let is_by_hand = matches!(self.exercise(), Some(Exercise::ByHand(_)));
        offered.retain(|(view, _)| !is_by_hand || view.section() != Section::Try);
        let views = || offered.iter().map(|&(view, _)| view);
        let in_section = || views().find(|view| view.section() == wanted.section());
        let shown = views().find(|&view| view == wanted).or_else(in_section).unwrap_or_default();
        Menu { offered, shown }
    }

    /// What the view on show is about.
    pub fn subjects(&self) -> Vec<Subject> {
        let instance = self.instance();
        let subject = match self.menu().shown {
            View::Run if self.snapshot().is_some_and(|it| it.is_plain()) => Subject::Steps,
            View::Run => Subject::Stores(instance),
            View::Rules => Subject::Rules(instance),
            View::Picture => {
                Subject::Store(instance, self.place.detail.binding.map(|at| at as usize))
            }
            View::ByHand(_) => return Vec::new(),
            View::Mu => {
                let (later, earlier) = self.compared();
                Subject::Comparison(later, earlier)
            }
            View::Proof => return vec![Subject::Evidence, Subject::LiveStates],
            View::Failure => Subject::Evidence,
            View::Primitive => Subject::Primitive,
            View::Unifier => Subject::Unifier,
            View::Unfolded => Subject::Unfolded(instance),
        };
        vec![subject]
    }

    /// The two instances to compare: the reader's, or else the paper's pair, or else the last two.
    pub fn compared(&self) -> (u64, u64) {
        let default = |run: &Overview| {
            let last = run.last.unwrap_or(u64::MAX).min(run.stores.saturating_sub(1)).max(1);
            run.pair.unwrap_or((last, last - 1))
        };
        let run = self.snapshot().and_then(|snapshot| snapshot.run.as_ref());
        self.place.compare.or(run.map(default)).unwrap_or((1, 0))
    }
}

impl Menu {
    /// The sections that have a view.
    pub fn sections(&self) -> Vec<Section> {
        let all = [Section::Watch, Section::Try, Section::Why, Section::Solution];
        all.into_iter().filter(|&section| self.views(section).next().is_some()).collect()
    }

    /// The view before the one on show, and the one after it. A clicker has no use for those of Try.
    pub(crate) fn neighbours(&self) -> [Option<View>; 2] {
        let views = self.offered.iter().map(|&(view, _)| view);
        let views: Vec<_> = views.filter(|&it| it == self.shown || it.task().is_none()).collect();
        let at = views.iter().position(|&view| view == self.shown);
        [-1, 1].map(|by| views.get(at?.checked_add_signed(by)?).copied())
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
            (View::ByHand(Task::Derive), "Derive", true),
            (View::Failure, "The failure", fails),
            (View::Unifier, "Unifier", is_unifiable),
        ],
        Some(run) => {
            let has_stores = run.has_bindings;
            let mu_leads = is_unifiable && run.pair.is_some();
            let mu = if run.pair.is_some() { "The repeat" } else { "Two stores" };
            &[
                (View::Run, "Stores", true),
                (View::Rules, "Rule by rule", true),
                (View::Picture, "Drawing", has_stores),
                (View::ByHand(Task::Derive), "Derive", true),
                (View::ByHand(Task::Unfold), "Unfold", true),
                (View::ByHand(Task::Store), "Store", true),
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
