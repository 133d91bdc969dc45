//! The board on which a student makes the moves, under Try and in an exercise.

mod button;
mod desk;
mod offer;
mod review;
mod rows;
mod written;

use leptos::html::Div;
use leptos::prelude::*;
use schunif_account::{Action, Block, Practice, Reaction};
use schunif_protocol::Offer;

use self::button::DeskButton;
use self::desk::{Desk, MOTION};
use self::offer::Offered;
use self::rows::Rows;
use crate::browser::focus;
use crate::components::{Afresh, Aside, Formulas, Prose, Remark, Sides, Telling};
use crate::state::{Entrance, Session};

/// The board for what the session is practising.
#[component]
pub(crate) fn ByHand(
    #[prop(optional)] is_exercise: bool,
    /// What stands beside the buttons that help.
    #[prop(optional, into)]
    way_out: ViewFn,
    /// What stands under them, until the end is reached.
    #[prop(optional)]
    children: Option<ChildrenFn>,
) -> impl IntoView {
    let desk = Desk::new(expect_context::<Session>(), is_exercise);
    provide_context(desk);
    let has_board = move || desk.board.read().is_some();
    let is_over = Memo::new(move |_| desk.part(|it| matches!(it.offer, Offer::Review(_))));
    view! {
        <div class="by-hand" aria-busy=move || desk.is_busy.get().to_string()>
            <Afresh some=move || desk.trouble.get() let:sentence><p class="lead"><Prose sentence /></p></Afresh>
            <Show when=has_board><Work /></Show>
            <div class="actions help">
                <Show when=move || has_board() && !is_over.get()>
                    <DeskButton on:click=move |_| desk.ask()>"Hint"</DeskButton>
                    <DeskButton on:click=move |_| desk.act(Action::Show)>"Show me"</DeskButton>
                </Show>
                <Show when=has_board><Undo /></Show>
                {way_out.run()}
            </div>
            <Show when=move || !is_over.get()>{children.as_ref().map(|children| children())}</Show>
        </div>
    }
}

#[component]
fn Undo() -> impl IntoView {
    let desk = expect_context::<Desk>();
    let is_idle = Signal::derive(move || desk.part(|it| it.practice.moves.is_empty()));
    view! {
        <DeskButton is_idle on:click=move |_| desk.revise(Practice::undo)>"Undo"</DeskButton>
        <DeskButton is_idle on:click=move |_| desk.revise(|it| it.moves.clear())>"Start again"</DeskButton>
    }
}

/// The trees, the equations, what can be done with them, and what was said of the last try.
#[component]
fn Work() -> impl IntoView {
    let desk = expect_context::<Desk>();
    let news = move || desk.part(|it| Some((it.beat.title.clone(), it.beat.caption.clone())));
    let trees = Signal::derive(move || desk.part(|it| it.beat.trees.clone()));
    let is_cued = Signal::derive(move || desk.entrance.get() == Entrance::Cued);
    let hand = NodeRef::<Div>::new();
    // The button that was pressed may have gone with the board that it was on.
    let keep_focus = move |_: &_, _: Option<&_>, _| {
        let hand = hand.get_untracked().filter(|_| desk.has_acted.get_value());
        request_animation_frame(move || _ = hand.inspect(|hand| focus::rescue(hand)));
    };
    Effect::watch(move || desk.board.track(), keep_focus, false);
    view! {
        <Setting />
        <div
            class="watch"
            class:cut=move || desk.entrance.get() == Entrance::Cut
            style=("--motion", format!("{}ms", MOTION.as_millis()))
        >
            <div class="caption">
                <p aria-live="polite">
                    <Afresh some=news let((title, sentence))>
                        <span><b class="title">{title}</b> " " <Prose sentence /></span>
                    </Afresh>
                </p>
            </div>
            <div class="panels"><Rows /> <Sides trees is_cued /></div>
        </div>
        <div class="hand" tabindex="-1" node_ref=hand><Offered /></div>
        <div class="reaction" aria-live="polite">
            <Afresh some=move || desk.reaction() children=said />
        </div>
    }
}

/// The rules, and what is to be said before the board.
#[component]
fn Setting() -> impl IntoView {
    let desk = expect_context::<Desk>();
    let rules = Memo::new(move |_| desk.part(|it| it.rules.clone()));
    let preparation = move || match desk.part(|it| it.preparation.clone())? {
        Block::Aside(sentence, listing) => Some((sentence, listing)),
        _ => None,
    };
    view! {
        <Afresh some=move || desk.part(|it| it.stray.clone()) let:sentence>
            <p class="trouble" role="alert"><Prose sentence /></p>
        </Afresh>
        <Afresh some=preparation let((sentence, listing))><Aside sentence listing /></Afresh>
        <Show when=move || !rules.read().rows.is_empty()><div><Formulas listing=rules /></div></Show>
    }
}

fn said(reaction: Reaction) -> AnyView {
    match reaction {
        Reaction::Moved { .. } => ().into_any(),
        Reaction::Refused(grade) => view! { <Remark grade /> }.into_any(),
        Reaction::Hint(told, _) => {
            view! { <Telling class="told hint" opening="Hint." told /> }.into_any()
        }
    }
}
