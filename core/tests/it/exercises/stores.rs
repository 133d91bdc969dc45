//! The paper's procedure, in which the student makes each move.

use proptest::prelude::*;
use proptest::sample::Index;
use schunif::TextbookRule::{Clash, Decompose, Delete, OccursCheck, Orient};
use schunif::{
    Equation, Explain, Judgement, LastStore, Move, Objection, StoresByHand, read_bindings,
};

use crate::generate::{holds_for_enough, problems, seeded};
use crate::oracle::Plain;
use crate::{example, problem};

fn start(text: &str, instance: u64) -> StoresByHand {
    StoresByHand::new(&problem(text), instance).unwrap()
}

fn finish(stores: &mut StoresByHand) -> (u64, LastStore) {
    let mut moves = 0;
    while let Some(next) = stores.hint() {
        stores.make(next).unwrap();
        moves += 1;
        assert!(moves < 5_000, "the hints do not end");
    }
    (stores.instance(), stores.end().unwrap().clone())
}

/// Tries every move there is, starting from `choice`, and returns the first that is taken.
fn make_any(stores: &mut StoresByHand, choice: Index) -> Move {
    let on_row = |at| {
        let rules = [Delete, Decompose, Orient, Clash, OccursCheck].map(|it| Move::Apply(it, at));
        rules.into_iter().chain([Move::Mirror(at), Move::Compare(at), Move::Leave(at)])
    };
    let mut all: Vec<_> = (0..stores.equations().len()).flat_map(on_row).collect();
    all.extend([Move::Keep, Move::Unfold, Move::Fail]);
    all.extend((0..stores.instance()).map(Move::Repeat));
    let first = choice.index(all.len());
    all.rotate_left(first);
    all.into_iter().find(|&it| stores.make(it).is_ok()).expect("there is a legal move")
}

#[test]
fn any_run_of_legal_moves_meets_the_stores_of_the_run_and_hints_finish_it() {
    let cases = (problems(), 0..3_u64, prop::collection::vec(any::<Index>(), 0..120));
    let kept = std::cell::Cell::new(0);
    holds_for_enough(seeded(34, 300), cases, 200, |(text, instance, choices)| {
        let Some(mut stores) = StoresByHand::new(&problem(&text), instance) else { return false };
        for choice in choices {
            let table = stores.equations();
            if stores.end().is_none() && make_any(&mut stores, choice) == Move::Keep {
                let store = stores.run().instance(stores.instance()).unwrap().store;
                let is_stored = |it: &Equation| {
                    store.contains(it)
                        || store.contains(&Equation::new(it.right.clone(), it.left.clone()))
                };
                assert!(table.iter().all(is_stored) && store.iter().all(|it| table.contains(it)));
                kept.update(|it| it + 1);
            }
        }
        let (instance, end) = finish(&mut stores);
        match end {
            LastStore::Conflict(_) => assert!(stores.run().instance(instance).is_none()),
            LastStore::HidesFailure => {
                assert!(Plain::parse(&stores.run().problem().to_string()).fails(instance));
            }
            LastStore::Repeats(earlier) => {
                assert_eq!(stores.run().compare(instance, earlier).unwrap().obstacle, None);
            }
            _ => assert!(stores.stored().is_some()),
        }
        true
    });
    assert!(kept.get() > 200, "{}", kept.get());
}

#[test]
fn hints_lead_to_each_kind_of_end() {
    let end = |name| finish(&mut start(&example(name), 0));
    assert_eq!(end("store-repeats"), (4, LastStore::Repeats(2)));
    assert_eq!(end("running-example"), (7, LastStore::Repeats(3)));
    assert!(matches!(end("late-clash"), (14, LastStore::Conflict(_))));
    assert_eq!(end("late-cycle"), (0, LastStore::Empty));
    assert_eq!(end("growing-store").1, LastStore::NotStable);
    let far = "L_0 = R_0; X[99] = b; L <== f(X[0],L_1); R <== f(a,R_1)";
    assert_eq!(finish(&mut start(far, 0)), (20, LastStore::FarEnough));
    assert!(StoresByHand::new(&problem(&example("late-clash")), 15).is_none());
    assert!(StoresByHand::new(&problem(&example("late-cycle")), 5).is_none());
}

#[test]
fn the_mirror_image_of_a_binding_that_is_stored_need_not_be_left_behind() {
    let mut stores = start(&example("store-repeats"), 0);
    while stores.instance() == 0 || stores.stored().is_none() {
        stores.make(stores.hint().unwrap()).unwrap();
        assert_eq!(stores.left_behind(), []);
    }
    assert!(stores.equations().iter().all(|it| it.to_string() != "L_1 =?= Y[0]"));
}

#[test]
fn wording() {
    let text = "L_0 = f(Y[0],Y[0]); X[3] = Z[0]; L <== f(f(X[0],X[0]),L_1)";
    let (mut stores, mut made) = (start(text, 0), Vec::new());
    let mut said = String::new();
    for answer in ["L_0 = f(f(X0,X0),L0)", "L_1 = X0", "", "L0 = f(f(X0,X0),L1)"] {
        let answer = read_bindings(stores.run().problem(), answer).unwrap();
        let judged: Judgement = stores.judge_step(&answer);
        said += &format!("{}\n", judged.explain());
    }
    for _ in 0..10 {
        let count = stores.equations().len();
        let on_row = |at| {
            [Move::Mirror(at), Move::Compare(at), Move::Apply(OccursCheck, at), Move::Leave(at)]
        };
        let hint = stores.hint().unwrap();
        let idle = [Move::Keep, Move::Fail, Move::Repeat(0)];
        let is_legal = |it: &Move| {
            let mut probe = start(text, 0);
            made.iter().chain([it]).all(|&it| probe.make(it).is_ok())
        };
        for next in (0..count).flat_map(on_row).chain(idle).filter(|it| !is_legal(it)) {
            let objection = stores.make(next).unwrap_err();
            let sentence = format!("{}\n", objection.explain());
            if objection != Objection::OutOfTurn && !said.contains(&sentence[sentence.len() - 20..])
            {
                said += &sentence;
            }
        }
        stores.make(hint).unwrap();
        made.push(hint);
    }
    insta::assert_snapshot!(said);
}
