//! New problems, from a seed.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_account::{Kind, Recipe};
use schunif_history::Event;

use crate::browser::address;
use crate::components::{Afresh, Words};
use crate::state::{Address, Session};

/// The worker makes them in one go, so the page asks for fewer than the command may.
const MAX_COUNT: u32 = 100;
/// A seed that is drawn for the reader is short enough to write on a board.
const SEEDS: u32 = 10_000;

#[component]
pub(super) fn Generate(#[prop(into)] on_open: Callback<()>) -> impl IntoView {
    let (session, history) = (expect_context::<Session>(), expect_context::<Address>());
    let [kind, level, count, seed] = [
        Kind::Plain.name().into(),
        "1".into(),
        "10".into(),
        (address::random() % SEEDS).to_string(),
    ]
    .map(RwSignal::<String>::new);
    let chosen = move || Some((Kind::named(&kind.read())?, level.read().parse().ok()?));
    let recipe = move || {
        let (kind, level) = chosen()?;
        Some(Recipe {
            kind,
            level,
            count: count.read().parse().ok()?,
            seed: seed.read().parse().ok()?,
        })
    };
    let (is_busy, trouble) = (RwSignal::new(false), RwSignal::new(None::<String>));
    let make = move |event: SubmitEvent| {
        event.prevent_default();
        let Some(recipe) = recipe().filter(|_| !is_busy.get()) else {
            return trouble
                .set((!is_busy.get()).then(|| "Write the count and the seed in digits.".into()));
        };
        is_busy.set(true);
        spawn_local(async move {
            match session.generate(recipe).await {
                // The dialog has been closed.
                _ if is_busy.try_set(false).is_some() => {}
                Ok(text) => _ = (history.send(Event::Opened(text)), on_open.run(())),
                Err(why) => trouble.set(Some(why)),
            }
        });
    };
    view! {
        <form class="recipe" on:submit=make>
            <div class="actions">
                <label>
                    <b>"Kind"</b>
                    <select bind:value=kind>{Kind::ALL.map(|it| view! { <option>{it.name()}</option> })}</select>
                </label>
                <label>
                    <b>"Level"</b>
                    <select bind:value=level>{(1..=Recipe::MAX_LEVEL).map(|it| view! { <option>{it}</option> }).collect_view()}</select>
                </label>
                <label><b>"Problems"</b> <input type="number" required min="1" max=MAX_COUNT bind:value=count /></label>
                <label><b>"Seed"</b> <input type="number" required min="0" bind:value=seed /></label>
            </div>
            <p class="note">
                <Words text=move || chosen().map(|(kind, level)| kind.measure(level)).unwrap_or_default() />
                " One seed always gives the same sheet, and another gives one of like difficulty."
            </p>
            <div class="actions">
                <button type="submit" class="primary">"Make them"</button>
                <Show when=move || is_busy.get()><progress aria-label="Making them"></progress></Show>
            </div>
            <Afresh some=move || trouble.get() let:why><p class="trouble" role="alert">{why}</p></Afresh>
        </form>
    }
}
