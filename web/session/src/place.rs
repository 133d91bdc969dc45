//! Where the reader is. A link holds all of it.

use schunif_link::{Detail, Permalink, Step};

use crate::view::View;

/// The greatest number that a field or a link may give for an instance.
pub const MAX_NUMBER: u64 = 1_000_000_000;

/// Stands for the last step of a view, before it is known how many there are. No view has more.
pub(crate) const LAST: u32 = 9_998;

/// The reader's place in a problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The instance on show.
    pub instance: u64,
    /// The view that was asked for. Another is shown if this one does not apply.
    pub view: View,
    /// The later and the earlier instance being compared, if they were chosen by hand.
    pub compare: Option<(u64, u64)>,
    /// The place within the instance and the view.
    pub detail: Detail,
}

/// A change of [`Place`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// To this instance, at rest.
    Instance(u64),
    /// The same, by typing its number. The timeline then forgets how far the reader had gone.
    Jump(u64),
    /// To a step of this instance.
    Step(u64, Step),
    /// To this instance, with so many of its rules applied.
    Rule(u64, u32),
    /// To this view.
    View(View),
    /// To the first step of this view.
    Begin(View),
    /// To the last step of this view, which ends at this instance if it has instances.
    End(View, u64),
    /// To a comparison of these instances, or back to the paper's pair.
    Compare(Option<(u64, u64)>),
    /// To the start of the problem at this position in the list.
    Problem(usize),
    /// Within the instance and the view.
    Detail(Detail),
}

impl Place {
    pub(crate) fn of(&Permalink { instance, ref view, compare, detail, .. }: &Permalink) -> Self {
        let compare = compare.map(|(i, j)| (i.min(MAX_NUMBER), j.min(MAX_NUMBER)));
        Self { instance: instance.min(MAX_NUMBER), view: View::named(view), compare, detail }
    }

    /// The link to this place in `text`.
    pub(crate) fn link_to(self, text: String) -> Permalink {
        let Self { instance, view, compare, detail } = self;
        Permalink {
            text,
            instance,
            view: view.name().into(),
            compare,
            detail,
            ..Permalink::default()
        }
    }

    /// The start of another problem. The view and the shape are the reader's taste, so they stay.
    pub(crate) fn start(self) -> Self {
        let detail = Detail { is_graph: self.detail.is_graph, ..Detail::default() };
        Self { view: self.view, detail, ..Self::default() }
    }

    pub(crate) fn after(self, to: Move) -> Self {
        let at = |instance: u64, step| {
            let rules_done = if instance == self.instance { self.detail.rules_done } else { 0 };
            let detail = Detail { step, rules_done, ..self.detail };
            Self { instance: instance.min(MAX_NUMBER), detail, ..self }
        };
        let at_step = |view: View, instance, step, position| {
            let mut place =
                Self { view, ..if view.follows_instance() { at(instance, None) } else { self } };
            match view {
                View::Run => place.detail.step = Some(step),
                View::Rules => place.detail.rules_done = position,
                View::Proof => place.detail.state = position,
                View::Unifier => place.detail.member = position,
                _ => {}
            }
            place
        };
        match to {
            Move::Instance(instance) | Move::Jump(instance) => at(instance, None),
            Move::Step(instance, step) => at(instance, Some(step)),
            Move::Rule(instance, done) => at_step(View::Rules, instance, Step::Last, done),
            Move::View(view) => Self { view, ..self },
            Move::Begin(view) => at_step(view, 0, Step::At(0), 0),
            Move::End(view, instance) => at_step(view, instance, Step::Last, LAST),
            Move::Compare(compare) => Self { compare, ..self },
            Move::Problem(_) => Self::default(),
            Move::Detail(detail) => Self { detail, ..self },
        }
    }

    /// The instances that it names.
    pub(crate) fn instances(self) -> impl Iterator<Item = u64> {
        [self.instance].into_iter().chain(self.compare.map(|(i, j)| i.max(j)))
    }
}
