//! What every view of the paper's run has to say about that run.

use leptos::prelude::*;
use schunif::Run;
use schunif_account::Block;
use schunif_session::{Event, Machine, Move, View};

use crate::components::{Afresh, Aside, Prose};
use crate::state::Session;

/// Why an instance has no store.
#[derive(Clone, Copy, PartialEq)]
enum Lack {
    Failed,
    PastTheLimit,
    Running,
    /// The budget is spent, and twice as much should be enough.
    Near,
    /// The budget is spent, and twice as much would not be enough.
    Far,
}

/// Says why `instance` has no store, if it has none, and what can be done about that.
#[component]
pub(super) fn NoStore(#[prop(into)] instance: Signal<u64>) -> impl IntoView {
    let session = expect_context::<Session>();
    let lack = session.select(move |machine| lack(machine, instance.get()));
    let sentence = move || {
        let (stores, instance) = (session.stores(), instance.get());
        Some(match lack.get()? {
            Lack::Failed => {
                format!("The run fails at instance {stores}, so there is no store from there on.")
            }
            Lack::PastTheLimit => "The paper's run is followed only to instance 100,000.".into(),
            Lack::Running => format!("Working out the stores: {stores} so far."),
            Lack::Near => format!(
                "The paper's run was halted after {stores} stores, short of instance {instance}."
            ),
            Lack::Far => format!(
                "The stores cost too much to follow as far as instance {instance}. There are {stores} of them."
            ),
        })
    };
    let label = move || match lack.get() {
        Some(Lack::Failed) => "See the failure",
        Some(Lack::Running) => "Stop the run",
        Some(Lack::Near) => "Run further",
        _ => "Go to the last store",
    };
    let act = move |_| match lack.get() {
        Some(Lack::Failed) => session.reveal(View::Failure),
        Some(Lack::Running) => session.send(Event::Stopped),
        Some(Lack::Near) => session.send(Event::RanFurther),
        _ => {
            session.go(Move::Compare(None));
            session.go(Move::Instance(session.stores().saturating_sub(1)));
        }
    };
    view! {
        <Show when=move || lack.read().is_some()>
            <div class="actions">
                <p class="lead" prop:textContent=sentence></p>
                <button type="button" on:click=act prop:textContent=label></button>
            </div>
        </Show>
    }
}

fn lack(machine: &Machine, instance: u64) -> Option<Lack> {
    let snapshot = machine.snapshot()?;
    let stores =
        snapshot.run.as_ref().map(|run| run.stores).filter(|&stores| stores <= instance)?;
    Some(if snapshot.has_run_failed() {
        Lack::Failed
    } else if instance > Run::LAST_INSTANCE {
        Lack::PastTheLimit
    } else if machine.is_running() {
        Lack::Running
    } else if machine.is_stopped() || instance <= stores + stores / 8 {
        // The cost of a store can grow with the cube of its number.
        Lack::Near
    } else {
        Lack::Far
    })
}

/// Says which problem the run is on, if the problem is not primitive, and where new names come from.
#[component]
pub(super) fn Preparation() -> impl IntoView {
    let session = expect_context::<Session>();
    let preparation = Memo::new(move |_| match session.run(|run| run.preparation.clone())?? {
        Block::Aside(sentence, renamings) => Some((sentence, renamings)),
        _ => None,
    });
    view! { <Afresh some=move || preparation.get() let((sentence, listing))><Aside sentence listing /></Afresh> }
}

/// The stores can go on past the failing instance, if the failure lies in what they left behind.
#[component]
pub(super) fn HiddenFailure() -> impl IntoView {
    let session = expect_context::<Session>();
    let remark = Memo::new(move |_| {
        let (snapshot, instance) = (session.snapshot.get()?, session.instance.get());
        let (first, run) = (snapshot.summary.finding.failing_instance()?, snapshot.run.as_ref()?);
        run.hidden_failure.clone().filter(|_| (first..run.stores).contains(&instance))
    });
    view! {
        <Afresh some=move || remark.get() let:sentence>
            <div class="actions">
                <p><Prose sentence /></p>
                <button type="button" on:click=move |_| session.reveal(View::Failure)>"See the failure"</button>
            </div>
        </Afresh>
    }
}
