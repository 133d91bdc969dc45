//! The views of a result, and the sections that hold them.

/// One of the tabs of the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Section {
    Watch,
    Why,
    Solution,
}

impl Section {
    /// The id of its tab.
    pub(crate) fn id(self) -> String {
        format!("tab-{}", self.label().to_lowercase())
    }

    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Watch => "Watch",
            Self::Why => "Why",
            Self::Solution => "Solution",
        }
    }
}

/// What the stage can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum View {
    Run,
    Rules,
    Picture,
    Mu,
    Proof,
    Failure,
    Primitive,
    Unifier,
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
    pub(crate) fn named(name: &str) -> Self {
        Self::ALL.into_iter().find(|view| view.name() == name).unwrap_or(Self::Run)
    }

    /// Its name in links and attributes, which never changes.
    pub(crate) fn name(self) -> &'static str {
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

    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Run => "Stores",
            Self::Rules => "Rule by rule",
            Self::Picture => "Drawing",
            Self::Mu => "The repeat",
            Self::Proof => "Checked proof",
            Self::Failure => "The failure",
            Self::Primitive => "Theorem 1",
            Self::Unifier => "All instances",
            Self::Unfolded => "One instance",
        }
    }

    pub(crate) fn section(self) -> Section {
        match self {
            Self::Run | Self::Rules | Self::Picture => Section::Watch,
            Self::Mu | Self::Proof | Self::Failure | Self::Primitive => Section::Why,
            Self::Unifier | Self::Unfolded => Section::Solution,
        }
    }

    /// Whether it shows one instance at a time.
    pub(crate) fn follows_instance(self) -> bool {
        self.section() == Section::Watch || self == Self::Unfolded
    }
}
