//! Stepping and playing.

use std::time::Duration;

use schunif_link::Step;
use schunif_protocol::Watch;
use schunif_session::{Move, Pace, Playhead, Slot, position};

use crate::page::{LATE_CYCLE, PLAIN, Page, RUNNING};

const STAGE: Slot = Slot(0);

/// The playhead, and the title of the beat on the stage.
fn look(page: &mut Page) -> (Playhead, String) {
    page.follow(STAGE, Watch(page.machine.instance()));
    page.settle();
    let script = page.answer::<Watch>(STAGE).unwrap();
    let beat = &script.beats[position(&script, page.machine.place().detail.step)];
    (page.machine.playhead(Some(&script)), beat.title.clone())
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
