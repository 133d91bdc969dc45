//! An exercise is about the problem that was set, ends once, and is passed on without its answer.

use schunif_account::{Made, Maker, Practice, Task};
use schunif_link::Attempted::{GaveUp, Right, Wrong};
use schunif_link::{Exercise, Permalink, Progress};
use schunif_session::{Event, Move, Section, View};

use crate::page::{LATE_CLASH, LATE_CYCLE, PLAIN, Page, RUNNING, link};

const UNFOLDED: [Made; 1] = [Made { what: schunif::Move::Unfold, by: Maker::Student }];

fn posed(exercise: Exercise, instance: u64, text: &str) -> Page {
    let mut page = Page::default();
    page.send(Event::Opened(Permalink { instance, exercise: Some(exercise), ..link(text) }));
    page.settle();
    page
}

#[test]
fn its_text_is_locked_until_it_ends_and_another_text_has_no_exercise() {
    let mut page = posed(Exercise::Verdict, 0, LATE_CYCLE);
    page.type_in("a = a");
    assert_eq!(&**page.machine.text(), LATE_CYCLE);
    page.send(Event::Attempted(GaveUp));
    page.type_in("a = a");
    assert_eq!((page.machine.exercise(), page.machine.permalink().exercise), (None, None));
    page.type_in(LATE_CYCLE);
    assert_eq!(page.machine.progress().ended, Some(GaveUp));
}

#[test]
fn it_ends_once() {
    let mut page = posed(Exercise::Verdict, 0, LATE_CYCLE);
    [Wrong, GaveUp, Right, Wrong].into_iter().for_each(|it| page.send(Event::Attempted(it)));
    let Progress { ended, attempts, .. } = page.machine.progress();
    assert_eq!((ended, attempts, page.machine.is_held_back()), (Some(GaveUp), 1, false));
}

#[test]
fn a_failure_is_not_shown_as_an_empty_store_also_after_a_reload() {
    let mut page = posed(Exercise::Verdict, 0, LATE_CYCLE);
    page.send(Event::Attempted(GaveUp));
    let mut reloaded = Page::default();
    reloaded
        .send(Event::Opened(Permalink { exercise: Some(Exercise::Verdict), ..link(LATE_CYCLE) }));
    reloaded.send(Event::Resumed(page.machine.progress()));
    reloaded.settle();
    assert_eq!([page, reloaded].map(|it| it.machine.menu().shown), [View::Failure; 2]);
}

#[test]
fn an_exercise_and_its_link_keep_the_instance_that_was_set() {
    let mut page = posed(Exercise::Unifier, 2, RUNNING);
    page.send(Event::Attempted(Right));
    assert_eq!((page.machine.place().instance, page.machine.place().view), (2, View::Unfolded));
    page.go(Move::Instance(3));
    assert_eq!((page.machine.posed().instance, page.machine.permalink().instance), (2, 2));
}

#[test]
fn a_new_exercise_has_neither_the_readers_place_nor_their_comments() {
    let mut page = Page::settled(&format!("{LATE_CLASH}a = a # it fails at 14\n% b\n"));
    page.go(Move::Instance(14));
    page.go(Move::View(View::Failure));
    let text = "L_0 =?= f(Y[0],Y[0])\nX[12] =?= a\nL <== f(f(X[0],X[0]),L_1)\na = a";
    let exercise = Some(Exercise::Verdict);
    let expected = Permalink { exercise, view: "run".into(), ..link(text) };
    assert_eq!(page.machine.permalink_as(exercise), expected);
    assert_eq!(page.machine.permalink_as(Some(Exercise::Unifier)).instance, 14);
}

#[test]
fn an_exercise_is_passed_on_as_it_was_set_or_taken_off() {
    let exercise = Some(Exercise::ByHand(Task::Unfold));
    let mut page = posed(Exercise::ByHand(Task::Unfold), 1, RUNNING);
    let set = page.machine.permalink();
    page.send(Event::Practised(Practice {
        task: Task::Unfold,
        instance: 1,
        moves: UNFOLDED.into(),
    }));
    page.send(Event::Attempted(Right));
    page.go(Move::View(View::Mu));
    assert_eq!(page.machine.permalink().moves, UNFOLDED);
    assert_eq!(page.machine.permalink_as(exercise), set);
    assert_eq!(page.machine.permalink_as(None).exercise, None);
    assert!(!page.machine.menu().sections().contains(&Section::Try));
}

#[test]
fn moves_belong_to_their_task_their_instance_and_their_problem() {
    let mut page = Page::default();
    let view = "store".into();
    page.send(Event::Opened(Permalink { view, moves: UNFOLDED.into(), ..link(RUNNING) }));
    page.settle();
    let made = |page: &Page| page.machine.practice().map(|it| it.moves.len());
    let store = Move::View(View::ByHand(Task::Store));
    for (to, count) in [
        (Move::View(View::Run), None),
        (Move::View(View::ByHand(Task::Derive)), Some(0)),
        (store, Some(1)),
        (Move::Instance(1), Some(0)),
        (Move::Instance(0), Some(1)),
    ] {
        page.go(to);
        assert_eq!(made(&page), count, "{to:?}");
    }
    page.type_in(PLAIN);
    page.settle();
    assert_eq!((page.machine.menu().shown, made(&page)), (View::ByHand(Task::Derive), Some(0)));
}
