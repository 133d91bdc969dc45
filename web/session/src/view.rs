//! The views of a result, and the sections that hold them.

use schunif_account::Task;
use schunif_link::Exercise;

/// One of the tabs of the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Section {
    /// The work as it happens.
    Watch,
    /// The same work, done by the student.
    Try,
    /// What stands behind the verdict.
    Why,
    /// The unifiers.
    Solution,
}

impl Section {
    /// The id of its tab.
    pub fn id(self) -> String {
        format!("tab-{}", self.label().to_lowercase())
    }

    /// What its tab says.
    pub fn label(self) -> &'static str {
        match self {
            Self::Watch => "Watch",
            Self::Try => "Try",
            Self::Why => "Why",
            Self::Solution => "Solution",
        }
    }
}

/// What the stage can show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum View {
    /// The stores or the textbook's steps, as Play shows them.
    #[default]
    Run,
    /// The Θ-unification of one instance.
    Rules,
    /// A store as trees or as a graph.
    Picture,
    /// A task that the student does.
    ByHand(Task),
    /// Two stores side by side.
    Mu,
    /// The checked proof, or what was tried.
    Proof,
    /// The clash or the cycle.
    Failure,
    /// Theorem 1.
    Primitive,
    /// One unifier for all instances.
    Unifier,
    /// One instance and its unifier.
    Unfolded,
}

impl View {
    /// Each of them.
    pub const ALL: [Self; 12] = [
        Self::Run,
        Self::Rules,
        Self::Picture,
        Self::ByHand(Task::Derive),
        Self::ByHand(Task::Unfold),
        Self::ByHand(Task::Store),
        Self::Mu,
        Self::Proof,
        Self::Failure,
        Self::Primitive,
        Self::Unifier,
        Self::Unfolded,
    ];

    /// The view of that name, or else the first.
    pub fn named(name: &str) -> Self {
        Self::ALL.into_iter().find(|view| view.name() == name).unwrap_or(Self::Run)
    }

    /// Its name in links and attributes, which never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Run => "run",
            Self::Rules => "rules",
            Self::Picture => "picture",
            Self::ByHand(task) => Exercise::ByHand(task).name(),
            Self::Mu => "mu",
            Self::Proof => "proof",
            Self::Failure => "failure",
            Self::Primitive => "primitive",
            Self::Unifier => "unifier",
            Self::Unfolded => "unfolded",
        }
    }

    /// The section that holds it.
    pub fn section(self) -> Section {
        match self {
            Self::Run | Self::Rules | Self::Picture => Section::Watch,
            Self::ByHand(_) => Section::Try,
            Self::Mu | Self::Proof | Self::Failure | Self::Primitive => Section::Why,
            Self::Unifier | Self::Unfolded => Section::Solution,
        }
    }

    /// The task that it sets, if it sets one.
    pub fn task(self) -> Option<Task> {
        match self {
            Self::ByHand(task) => Some(task),
            _ => None,
        }
    }

    /// Whether it shows one instance at a time.
    pub fn follows_instance(self) -> bool {
        self.section() == Section::Watch || self == Self::Unfolded
    }
}
