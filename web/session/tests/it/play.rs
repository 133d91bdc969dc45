//! Stepping and playing.

use std::time::Duration;

use schunif_link::Step;
use schunif_protocol::{Derive, Watch};
use schunif_session::{Move, Pace, Playhead, Slot, View, position};

use crate::page::{LATE_CYCLE, PLAIN, Page, RUNNING};

const STAGE: Slot = Slot(0);

/// The playhead, and the title of the beat on the stage.
fn look(page: &mut Page) -> (Playhead, String) {
    page.follow(STAGE, Watch(page.machine.instance()));
    page.settle();
    let script = page.answer::<Watch>(STAGE).unwrap();
    let beat = &script.beats[position(&script, page.machine.place().detail.step)];
    (page.machine.playhead(Some(&script), None), beat.title.clone())
}

/// Presses Play, and returns the instance and the title of each beat that it comes to.
fn play(page: &mut Page) -> Vec<(u64, String)> {
    let (mut next, mut beats) = (look(page).0.begin(), Vec::new());
    while let Some(to) = next {
        page.go(to);
        let (playhead, title) = look(page);
        beats.push((page.machine.instance(), title));
        next = playhead.play_on();
    }
    beats
}

#[test]
fn no_step_back_ever_leads_forward() {
    for text in [PLAIN, RUNNING] {
        let mut page = Page::settled(text);
        page.go(Move::Step(0, Step::At(0)));
        assert_eq!(look(&mut page).0.back(), None);
    }
}

#[test]
fn a_step_back_undoes_each_step_forward() {
    let mut page = Page::settled(RUNNING);
    page.go(Move::Step(0, Step::At(0)));
    let mut trail = Vec::new();
    while page.machine.instance() < 9 {
        let (playhead, title) = look(&mut page);
        trail.push((page.machine.instance(), title));
        page.go(playhead.forward().unwrap());
    }
    while let Some(to) = look(&mut page).0.back() {
        page.go(to);
        assert_eq!(Some((page.machine.instance(), look(&mut page).1)), trail.pop());
    }
    assert_eq!(trail, []);
}

#[test]
fn play_ends_with_the_finale_wherever_it_starts() {
    for start in [0, 3, 7, 8, 12] {
        let mut page = Page::settled(RUNNING);
        page.go(Move::Instance(start));
        let beats = play(&mut page);
        let finale = ["Look back", "Rename", "Repeat"].map(|title| (7, title.to_owned()));
        assert!(beats.ends_with(&finale), "from {start}: {beats:?}");
    }
}

#[test]
fn play_ends_at_the_failing_instance_and_then_starts_over() {
    let mut page = Page::settled(LATE_CYCLE);
    let beats = play(&mut page);
    assert_eq!(beats.last(), Some(&(5, "Why it fails".into())));
    assert_eq!(play(&mut page), beats);
}

/// How long Play takes from the start of `text` to the beat in which μ renames.
fn time_to_mu(text: &str) -> Duration {
    let (mut page, mut pace, mut time) = (Page::settled(text), Pace::default(), Duration::ZERO);
    let mut next = look(&mut page).0.begin();
    loop {
        page.go(next.unwrap());
        let (playhead, title) = look(&mut page);
        if title == "Rename" {
            return time;
        }
        let script = page.answer::<Watch>(STAGE).unwrap();
        let beat = &script.beats[position(&script, page.machine.place().detail.step)];
        let timing = pace.timing(beat);
        assert!(timing.motion < timing.stay);
        time += timing.stay + beat.cue.as_ref().map_or(Duration::ZERO, |_| timing.cue);
        pace.note(beat);
        next = playhead.play_on();
    }
}

#[test]
fn play_reaches_mu_within_45_seconds_on_the_opening_problem() {
    let time = time_to_mu(include_str!("../../../../examples/00-two-lists.su"));
    assert!((20..45).contains(&time.as_secs()), "{time:?}");
}

/// The playhead in any view, and a name for the step on show. Two views have three steps each.
fn stand(page: &mut Page) -> (Playhead, (View, u64, u32)) {
    let (view, instance) = (page.machine.menu().shown, page.machine.instance());
    page.follow(STAGE, Watch(instance));
    page.follow(Slot(1), Derive(instance));
    page.settle();
    let (script, detail) = (page.answer::<Watch>(STAGE).unwrap(), page.machine.place().detail);
    let rules = page.answer::<Derive>(Slot(1)).unwrap().derivation.steps.len() as u32;
    let (steps, at) = match view {
        View::Run => (None, position(&script, detail.step) as u32),
        View::Rules => (Some(rules + 1), detail.rules_done.min(rules)),
        View::Proof => (Some(3), detail.state.min(2)),
        View::Unifier => (Some(3), detail.member.min(2)),
        _ => (None, 0),
    };
    let instance = if view.follows_instance() { instance } else { 0 };
    (page.machine.playhead(Some(&script), steps), (view, instance, at))
}

#[test]
fn a_clicker_goes_through_every_step_of_every_view_and_back() {
    let mut page = Page::settled(RUNNING);
    page.go(Move::Begin(View::Run));
    let mut trail = vec![stand(&mut page).1];
    while let Some(to) = stand(&mut page).0.click_forward() {
        page.go(to);
        trail.push(stand(&mut page).1);
    }
    let views = trail.chunk_by(|one, next| one.0 == next.0).map(|steps| steps[0].0);
    let offered = page.machine.menu().offered.into_iter().map(|(view, _)| view);
    assert!(views.eq(offered.filter(|view| view.task().is_none())));
    let count = |view, instance| trail.iter().filter(|it| (it.0, it.1) == (view, instance)).count();
    assert_eq!([count(View::Rules, 2), count(View::Proof, 0), count(View::Unifier, 0)], [8, 3, 3]);

    trail.pop();
    while let Some(to) = stand(&mut page).0.click_back() {
        page.go(to);
        assert_eq!(Some(stand(&mut page).1), trail.pop());
    }
    assert_eq!(trail, []);
}

#[test]
fn the_end_is_reached_with_the_finale_and_not_before() {
    let mut page = Page::settled(RUNNING);
    for (to, is_reached) in [
        (Move::Instance(6), false),
        (Move::Instance(7), false),
        (Move::Step(7, Step::Finale), true),
        (Move::Instance(8), true),
    ] {
        page.go(to);
        look(&mut page);
        let script = page.answer::<Watch>(STAGE);
        assert_eq!(page.machine.has_reached_the_end(script.as_ref()), is_reached, "{to:?}");
    }
}
