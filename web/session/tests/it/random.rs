//! Edits, stops, questions, crashes and late replies, in seeded random orders.

use std::collections::HashMap;

use fastrand::Rng;
use schunif::{BindingNotation, Problem, Verdict};
use schunif_account::{Finding, Room, Statement, Subject};
use schunif_protocol::{
    Answer, Attempt, Checkpoint, Derive, Export, Request, Response, Snapshot, Tell, Turn, Watch,
};
use schunif_session::{Event, Freshness, Machine, Move, Slot, Status};
use schunif_worker::Worker;

use crate::page::{LATE_CLASH, LATE_CYCLE, PLAIN, Page, RUNNING, UNDECIDED, link, reply};

/// Its verdict takes more than one slice.
const FAR_CLASH: &str = "X[9000] = a; L_0 = R_0; L <== f(X[0],L_1); R <== f(b,R_1)";
const TEXTS: [&str; 8] = [
    PLAIN,
    "f(x,  g(y)) = f(g(a), x) # the same",
    "f(",
    RUNNING,
    LATE_CLASH,
    LATE_CYCLE,
    FAR_CLASH,
    UNDECIDED,
];

/// The slots before this are those of views, and the rest those of buttons.
const FIRST_BUTTON: Slot = Slot(6);

/// The question of `slot`, when it has one.
fn question(Slot(slot): Slot) -> Request {
    match slot {
        0 => Watch(0).into(),
        1 => Watch(5).into(),
        2 => Derive(2).into(),
        3 => Tell(vec![Subject::Evidence]).into(),
        4 => Tell(vec![Subject::Comparison(7, 3)]).into(),
        5 => Tell(vec![Subject::Unifier]).into(),
        6 => Attempt::Unifiable.into(),
        _ => Export::Instance(0).into(),
    }
}

fn ask(page: &mut Page, slot: Slot) {
    let event = if slot < FIRST_BUTTON { Event::Followed } else { Event::Ordered };
    page.send(event(slot, question(slot)));
}

fn slots() -> impl Iterator<Item = Slot> {
    (0..8).map(Slot)
}

fn act(page: &mut Page, rng: &mut Rng) {
    let (text, slot) = (rng.choice(TEXTS).unwrap(), Slot(rng.u64(0..8)));
    match rng.u8(0..40) {
        0..3 => page.type_in(text),
        3 => page.send(Event::Opened(link(text))),
        4..7 => page.send(Event::Stopped),
        7..9 => page.send(Event::SearchedFurther),
        9 => page.send(Event::RanFurther),
        10..13 => page.send(Event::Moved(Move::Instance(rng.u64(0..12)))),
        13..19 => ask(page, slot),
        19 => page.send(Event::Released(slot)),
        20 => page.crash(),
        21 => page.worker = Worker::default(),
        22 => page.send(Event::ChoseNotation(*rng.choice(BindingNotation::ALL).unwrap())),
        _ => _ = page.deliver(),
    }
}

/// What a worker that has done nothing else says, for each text and checkpoint.
#[derive(Default)]
struct Oracle(HashMap<String, (Snapshot, Vec<Option<Answer>>)>);

impl Oracle {
    fn at(&mut self, text: &str, checkpoint: Checkpoint) -> &(Snapshot, Vec<Option<Answer>>) {
        let checkpoint = Checkpoint { revision: 0, ..checkpoint };
        self.0.entry(format!("{text}{checkpoint:?}")).or_insert_with(|| {
            let questions = slots().map(|slot| (question(slot), false)).collect();
            let (known, notation) = (Some((text.into(), checkpoint)), checkpoint.notation);
            let turn = Turn { known, notation, questions, ..Turn::default() };
            let reply = reply(&mut Worker::default(), turn);
            let answers = reply.responses.into_iter().map(|response| match response {
                Response::New(answer) => answer,
                Response::Unchanged => unreachable!("no answer was said to be known"),
            });
            (reply.snapshot.unwrap(), answers.collect())
        })
    }
}

fn statement(text: &str) -> Option<Statement> {
    text.parse().ok().map(|problem| Statement::new(&problem, Room::SCREEN))
}

fn assert_is_of_one_moment(machine: &Machine, oracle: &mut Oracle) {
    let Some(snapshot) = machine.snapshot() else {
        assert!(slots().all(|slot| machine.answer(slot).is_none()));
        return assert_eq!(machine.status().finding(), None);
    };
    let is_its_text = |text: &&str| statement(text).as_ref() == Some(&snapshot.statement);
    let text = TEXTS.into_iter().find(is_its_text).unwrap();
    if machine.freshness() == Freshness::Fresh {
        assert!(is_its_text(&&**machine.text()));
    }
    let (expected, answers) = oracle.at(text, snapshot.checkpoint);
    assert_eq!((&snapshot.summary, &snapshot.run), (&expected.summary, &expected.run));
    for (slot, expected) in slots().zip(answers) {
        assert!(machine.answer(slot).is_none_or(|it| Some(it) == expected.as_ref()), "{slot:?}");
    }
}

#[test]
fn all_that_is_on_show_comes_from_one_moment() {
    let mut oracle = Oracle::default();
    for seed in 0..60 {
        println!("seed {seed}");
        let (mut page, mut rng) = (Page::opening(RUNNING), Rng::with_seed(seed));
        for _ in 0..50 {
            act(&mut page, &mut rng);
            assert_is_of_one_moment(&page.machine, &mut oracle);
        }
    }
}

#[test]
fn whatever_came_before_the_last_text_gets_its_verdict_and_its_answers() {
    let mut oracle = Oracle::default();
    for seed in 0..60 {
        println!("seed {seed}");
        let (mut page, mut rng) = (Page::opening(PLAIN), Rng::with_seed(seed));
        (0..25).for_each(|_| act(&mut page, &mut rng));
        let text = rng.choice([PLAIN, RUNNING, LATE_CYCLE]).unwrap();
        page.type_in(text);
        slots().for_each(|slot| ask(&mut page, slot));
        page.settle();

        let Status::Told(summary) = page.machine.status() else { panic!("there is no verdict") };
        match text.parse::<Problem>().unwrap().decide() {
            Verdict::NotUnifiable { instance, .. } => {
                assert_eq!(summary.finding, Finding::FailsAt(instance));
            }
            _ => assert_eq!(summary.finding, Finding::Unifiable),
        }
        assert!(!page.machine.is_busy());
        let (_, answers) = oracle.at(text, page.machine.snapshot().unwrap().checkpoint);
        assert!(
            slots().map(|slot| page.machine.answer(slot)).eq(answers.iter().map(Option::as_ref))
        );
    }
}
