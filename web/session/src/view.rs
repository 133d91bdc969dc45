//! The views of a result, and the sections that hold them.

/// One of the tabs of the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Section {
    /// The work as it happens.
    Watch,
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
    const ALL: [Self; 9] = [
        Self::Run,
        Self::Rules,
        Self::Picture,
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
            Self::Mu | Self::Proof | Self::Failure | Self::Primitive => Section::Why,
            Self::Unifier | Self::Unfolded => Section::Solution,
        }
    }

    /// Whether it shows one instance at a time.
    pub fn follows_instance(self) -> bool {
        self.section() == Section::Watch || self == Self::Unfolded
    }
}
