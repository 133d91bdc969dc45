//! The views of a result, of which one is on show at a time.

mod comparison;
mod failure;
pub(crate) mod mu;
mod picture;
mod primitive;
mod proof;
mod rules;
mod run;
mod unfolded;
mod unifier;

use leptos::html::Div;
use leptos::prelude::*;
use schunif::paper::Run;

use crate::model::Model;
use crate::widgets::{block, button, choice, focus, live, say, scroll_to};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tab {
    Run,
    Rules,
    Mu,
    Proof,
    Failure,
    Picture,
    Unfolded,
    Unifier,
    Primitive,
}

/// In the order of [`Tab`]: the name in links and attributes, which never changes, and the label.
const TABS: [(Tab, &str, &str); 9] = [
    (Tab::Run, "run", "Store"),
    (Tab::Rules, "rules", "Rule by rule"),
    (Tab::Mu, "mu", "Mapping μ"),
    (Tab::Proof, "proof", "Proof"),
    (Tab::Failure, "failure", "Failure"),
    (Tab::Picture, "picture", "Picture"),
    (Tab::Unfolded, "unfolded", "Unfolded"),
    (Tab::Unifier, "unifier", "Unifier"),
    (Tab::Primitive, "primitive", "Theorem 1"),
];

impl Tab {
    /// The view of that name, or else the first.
    pub(crate) fn named(name: &str) -> Self {
        TABS.iter().find(|tab| tab.1 == name).map_or(Self::Run, |tab| tab.0)
    }

    pub(crate) fn name(self) -> &'static str {
        TABS[self as usize].1
    }

    pub(crate) fn follows_timeline(self) -> bool {
        matches!(self, Self::Run | Self::Rules | Self::Picture | Self::Unfolded)
    }
}

pub(crate) fn views(model: Model, compact: bool) -> AnyView {
    let tab = Memo::new(move |_| model.tab.get());
    let chosen = Signal::derive(move || tab.get() as usize);
    let tabs = choice(
        "View",
        &TABS.map(|tab| tab.2),
        chosen,
        Callback::new(move |at: usize| model.tab.set(TABS[at].0)),
    );
    let view = live(move || {
        let tab = tab.get();
        Some(untrack(|| match tab {
            Tab::Run => run::run(model, compact),
            Tab::Rules => rules::rules(model),
            Tab::Mu => mu::mu(model),
            Tab::Proof => proof::proof(model),
            Tab::Failure => failure::failure(model),
            Tab::Picture => picture::picture(model),
            Tab::Unfolded => unfolded::unfolded(model),
            Tab::Unifier => unifier::unifier(model),
            Tab::Primitive => primitive::primitive(model),
        }))
    });
    let root = NodeRef::<Div>::new();
    let reveal = move |_: &(), _: Option<&()>, _| {
        let Some(root) = root.get_untracked() else { return };
        let chosen = format!(".tabs button:nth-child({})", tab.get_untracked() as usize + 1);
        focus(root.query_selector(&chosen).ok().flatten());
        scroll_to(Some(root.into()));
    };
    Effect::watch(move || model.revealed.track(), reveal, false);
    view! { <div node_ref=root>{block("tabs", [tabs])} {block("view", [view])}</div> }.into_any()
}

/// Says why `instance` has no store, if it has none.
fn no_store(model: Model, instance: u64) -> Option<AnyView> {
    let overview = model.overview.get();
    let stores = model.stores();
    if instance < stores {
        return None;
    }
    let (sentence, action) = if overview.is_some_and(|overview| overview.failed) {
        let sentence = format!(
            "Θ-unification fails at instance {stores}, so there is no store from there on."
        );
        (sentence, button("See the failure", move || model.reveal(Tab::Failure)))
    } else if instance > Run::LAST_INSTANCE {
        return Some(say("lead", "The paper's run is followed only to instance 100,000."));
    } else if model.is_running() {
        (
            format!("Working out the stores: {stores} so far."),
            button("Stop the run", move || model.stopped.set(true)),
        )
    } else {
        let sentence = format!(
            "The paper's run was halted after {stores} stores, short of instance {instance}."
        );
        (sentence, button("Run further", move || model.search_further()))
    };
    Some(block("actions", [say("lead", &sentence), action]))
}

/// A drawing that scrolls if it must, and a button that saves it.
fn drawing(model: Model, svg: String) -> AnyView {
    let shown = view! { <div class="drawing scrolls" tabindex="0" role="group" aria-label="Drawing" inner_html=svg.clone()></div> };
    block(
        "figure",
        [shown.into_any(), button("Download SVG", move || model.host().save("drawing.svg", &svg))],
    )
}
