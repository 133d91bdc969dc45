//! The equations on the stage, and those that have left it.

use leptos::ev::KeyboardEvent;
use leptos::html::Section;
use leptos::prelude::*;
use schunif_render::script::Scene;

use crate::browser::focus;
use crate::components::{FormulaList, Omitted, Topic};
use crate::state::{Entrance, Player, Session};

const STORE: &str = "The bindings that a later unfolding can still touch: those of recursive variables, \
    those of variables that a rule will mention, and all that these lead to. The next store follows \
    from this one alone.";
const EQUATIONS: &str = "Each step replaces these by simpler equations that have the same unifiers. \
    Once each binds a variable that occurs nowhere else, they are the most general unifier.";

#[component]
pub(super) fn Store() -> impl IntoView {
    let (session, player) = (expect_context::<Session>(), expect_context::<Player>());
    let scene = Memo::new(move |_| {
        player.moment.get().map_or_else(Scene::default, |it| it.scene().clone())
    });
    let region = NodeRef::<Section>::new();
    session.move_glyphs(region, move || {
        (player.moment.get()?.entrance == Entrance::Moved).then(|| untrack(|| player.motion_time()))
    });
    let roam = move |event: KeyboardEvent| {
        if let (Some(region), key @ ("ArrowUp" | "ArrowDown")) =
            (region.get(), event.key().as_str())
            && !player.is_presenting.get()
        {
            event.prevent_default();
            focus::move_among(&region, "var", key == "ArrowDown");
        }
    };
    let name = move || if session.is_plain.get() { "Equations" } else { "Store" };
    let rows = move || {
        view! {
            <div class="rows"><FormulaList rows=Signal::derive(move || scene.read().rows.clone()) empty="Empty" /></div>
            <Omitted count=Signal::derive(move || scene.read().omitted) />
        }
    };
    view! {
        <section class="store card fits" aria-label=name aria-description="The up and down keys visit its variables." tabindex="0" node_ref=region on:keydown=roam>
            <Show when=move || !session.is_plain.get() fallback=move || view! { <Topic title="Equations" explanation=EQUATIONS>{rows()}</Topic> }>
                <Topic title="Store" explanation=STORE>{rows()}</Topic>
                <div class="left-behind">
                    <Topic
                        title="Left behind"
                        explanation="The latest bindings of the paper's irrelevant set. The next store does not depend \
                            on them. They are part of the unifier, and can still close a cycle."
                    >
                        <FormulaList rows=Signal::derive(move || scene.read().left_behind.clone()) empty="Nothing new." />
                    </Topic>
                </div>
            </Show>
        </section>
    }
}
