//! One instance of the paper's run: its store in motion, and the objects that go with it.

use leptos::html::Div;
use leptos::prelude::*;
use schunif::paper::{Change, Fate, Instance};

use super::{Tab, no_store};
use crate::model::{Answer, Model};
use crate::solver::{Frame, Query};
use crate::timeline::BEAT;
use crate::widgets::{
    Row, all, bindings, block, button, choice, clipping, live, mappings, nothing, rows, say, topic,
};

/// The phases from one store to the next. The last is the state of rest.
const PHASES: [(&str, &str); 4] = [
    ("1 Unfold", "Each recursive variable in the last store is replaced by its rule."),
    ("2 Decompose", "Equations between two terms are taken apart, argument by argument."),
    ("3 Enter", "The new bindings join the store."),
    ("4 Leave", "Bindings that no later unfolding can touch leave for the irrelevant set."),
];
const UNFOLD: usize = 0;
const DECOMPOSE: usize = 1;
const REST: usize = 3;

pub(super) fn run(model: Model, compact: bool) -> AnyView {
    let frame = model.follow::<Frame>(move || {
        Some(model.instance.get()).filter(|&i| i < model.stores()).map(Query::Frame)
    });
    let phase = phase(model, frame);
    let has_frame = Memo::new(move |_| frame.read().is_some());
    let objects = move || {
        let objects = live(move || frame.get().map(|frame| objects(model, &frame.instance)));
        if compact {
            view! { <details class="more"><summary>"More about this instance"</summary> {objects}</details> }.into_any()
        } else {
            objects
        }
    };
    all([
        live(move || Some(say("note", model.overview.get()?.note.as_ref()?))),
        live(move || no_store(model, model.instance.get())),
        live(move || {
            has_frame.get().then(|| {
                untrack(|| {
                    all([failing(model), stage(model, frame, phase), ending(model), objects()])
                })
            })
        }),
        live(move || Some(clipping(frame.get()?.clipped))),
    ])
}

/// The phase on show. A step to the next instance plays them all; any other move shows the last.
fn phase(model: Model, frame: Answer<Frame>) -> RwSignal<usize> {
    let phase = RwSignal::new(REST);
    let calm = window().match_media("(prefers-reduced-motion: reduce)").ok().flatten();
    Effect::new(move |before: Option<Option<u64>>| {
        let now = frame.get().map(|frame| frame.instance.instance);
        let is_next = before.flatten().is_some_and(|before| now == Some(before + 1));
        let plays = is_next && !calm.as_ref().is_some_and(|calm| calm.matches());
        phase.set(if plays { UNFOLD } else { REST });
        for next in (1..=REST).filter(|_| plays) {
            // If the reader has chosen a phase meanwhile, leave it.
            let advance = move || phase.update(|phase| *phase += usize::from(*phase + 1 == next));
            let delay = (BEAT * next as u32 / 5).div_f64(model.speed.get_untracked());
            if let Ok(timer) = set_timeout_with_handle(advance, delay) {
                on_cleanup(move || timer.clear());
            }
        }
        now
    });
    phase
}

fn stage(model: Model, frame: Answer<Frame>, phase: RwSignal<usize>) -> AnyView {
    let stage = NodeRef::<Div>::new();
    stage.on_load(move |stage| model.host().glide(&stage));
    let store = live(move || {
        let list = frame
            .get()?
            .changes
            .iter()
            .filter_map(|change| in_store(change, phase.get()))
            .collect();
        Some(rows(list, "Empty"))
    });
    let irrelevant = live(move || {
        let frame = frame.get()?;
        let left = frame
            .changes
            .iter()
            .filter(|change| change.fate == Fate::Irrelevant && phase.get() == REST);
        let left = left
            .map(|change| Row { id: Some(change.id), ..Row::new(&change.after, "", "just left") });
        let older = frame
            .older
            .iter()
            .map(|(instance, text)| Row::new(text, "old", format!("left at {instance}")));
        Some(rows(left.chain(older).collect(), "Nothing has left the store lately."))
    });
    let phases = choice(
        "Phase",
        &PHASES.map(|phase| phase.0),
        phase.into(),
        Callback::new(move |at| phase.set(at)),
    );
    view! {
        {block("actions phases", [phases, live(move || Some(say("note", PHASES[phase.get()].1)))])}
        <div class="stage" node_ref=stage>
            {topic("Store", "The bindings that a later unfolding can still touch: those of recursive variables, \
                those of variables that a rule will mention, and all that these lead to. The next store follows \
                from this one alone.", block("store", [store]))}
            {topic("Irrelevant set", "Bindings that the next store does not depend on. They are part of the unifier, and can \
                still close a cycle. The set keeps them all; the latest are shown, as they were when they left.",
                block("irrelevant", [irrelevant]))}
        </div>
    }
    .into_any()
}

/// How an equation shows in the store during `phase`, if it does.
fn in_store(change: &Change, phase: usize) -> Option<Row> {
    let unfolded = change.before.as_ref().is_some_and(|before| *before != change.after);
    let (class, tag) = match (phase, change.fate, change.before.is_some()) {
        (UNFOLD, _, true) if unfolded => ("lit", "unfolded"),
        (DECOMPOSE, Fate::Decomposed, _) => ("gone", "taken apart"),
        (DECOMPOSE, _, false) => ("piece", ""),
        (UNFOLD, _, false) | (REST, Fate::Irrelevant, _) => return None,
        (UNFOLD, ..) => ("", ""),
        (_, Fate::Decomposed, _) => return None,
        (REST, _, false) => ("", "new"),
        (_, _, false) => ("lit", "new"),
        _ => ("", ""),
    };
    Some(Row { id: Some(change.id), ..Row::new(&change.after, class, tag) })
}

/// The stores can go on past the failing instance, if the failure lies in the irrelevant set.
fn failing(model: Model) -> AnyView {
    live(move || {
        let first = model.failing_instance().filter(|&first| model.instance.get() >= first)?;
        let sentence =
            format!("Instance {first} and all after it fail, though the store does not show it.");
        Some(block(
            "actions ending",
            [say("lead", &sentence), button("See the failure", move || model.reveal(Tab::Failure))],
        ))
    })
}

/// Where the run ends, and how.
fn ending(model: Model) -> AnyView {
    live(move || {
        let outcome = model.outcome().filter(|outcome| model.instance.get() >= outcome.instance)?;
        let when = if model.instance.get() == outcome.instance { "here" } else { "earlier" };
        let sentence =
            say("lead", &format!("The paper's procedure stops {when}. {}", outcome.summary));
        let compare = outcome.earlier.map(|earlier| {
            button("Set them side by side", move || {
                model.compare.set(Some((outcome.instance, earlier)));
                model.reveal(Tab::Mu);
            })
        });
        Some(block("actions ending", [sentence, compare.unwrap_or_else(nothing)]))
    })
}

fn objects(model: Model, instance: &Instance) -> AnyView {
    let count = instance.variables;
    let stability = match instance.stability_bound {
        Some(bound) if count > bound => format!("{count}/{bound}: not stable"),
        Some(bound) => format!("{count}/{bound}: stable"),
        None => {
            let stab = model.overview.get().map_or(0, |overview| overview.stab);
            format!("Not tested until instance {stab}")
        }
    };
    block(
        "objects",
        [
            topic(
                "Normalized store",
                "The store with unfolded terms folded back into their recursive variables, and σ^{EQ} applied. These \
             are what μ compares.",
                bindings(&instance.normalized, "Empty"),
            ),
            topic(
                "Step substitution",
                "What each recursive variable of the store unfolds to. Applied to the store, it gives the equations of \
             the next instance.",
                mappings(&instance.step_substitution, "The identity"),
            ),
            block(
                "minor",
                [
                    topic(
                        "Future relevant variables",
                        "Variables of the store whose index a rule has not yet passed, so that a later unfolding may \
                 mention them again.",
                        bindings(
                            &[instance.future_relevant.join(",")]
                                [..instance.future_relevant.len().min(1)],
                            "None",
                        ),
                    ),
                    topic(
                        "σ^{EQ}",
                        "Where the store makes variables equal, this sends each to the one with the highest index.",
                        mappings(&instance.eq, "The identity"),
                    ),
                    topic(
                        "Stability ratio",
                        "The variables in the normalized store, over the most that any of the first instances had. Above 1 \
                 the store may grow for ever, and the paper's procedure gives up.",
                        say("ratio", &stability),
                    ),
                ],
            ),
        ],
    )
}
