//! A text with many problems.

use fastrand::Rng;
use schunif::{BindingNotation, ProblemList};
use schunif_account::{Finding, Format, Room, Statement, Task};
use schunif_link::{Attempted, Exercise, Permalink};
use schunif_protocol::{Export, Exported};
use schunif_session::{Event, Freshness, Layout, Move, Score, Slot, Tile, View};
use schunif_worker::Worker;

use crate::page::{PLAIN, Page, link};

const GRID: &str = include_str!("../../../../examples/lists/grid.su");
const SHEET: &str = include_str!("../../../../examples/lists/sheet.su");
const LARGE: &str = "for a in 0..39, b in 1..10; X[a] = L_0; L <== f(X[0],L_b)";

fn opened(permalink: Permalink) -> Page {
    let mut page = Page::default();
    page.send(Event::Opened(permalink));
    page.settle();
    page
}

fn tried(page: &Page) -> usize {
    page.machine.survey().unwrap().standings.len()
}

#[test]
fn whatever_happens_each_verdict_is_that_of_its_own_problem() {
    let texts = [GRID, SHEET, LARGE, PLAIN, "a = b\n---\nf(\n---\nx = a", "f("];
    let lists = texts.map(|text| text.parse::<ProblemList>().unwrap());
    let findings = lists.each_ref().map(|list| {
        Vec::from_iter(
            list.entries().map(|it| it.problem.ok().map(|it| Finding::from(it.decide()))),
        )
    });
    for seed in 0..40 {
        let (mut page, mut rng) = (Page::opening(SHEET), Rng::with_seed(seed));
        for _ in 0..40 {
            let (text, position) = (rng.choice(texts).unwrap(), rng.usize(0..7));
            match rng.u8(0..16) {
                0 | 1 => page.type_in(text),
                2 => page.send(Event::Opened(Permalink { position, ..link(text) })),
                3..6 => page.send(Event::Moved(Move::Problem(position))),
                6 => page.send(Event::StoppedSurvey(rng.bool())),
                7 => page.worker = Worker::default(),
                _ => _ = page.deliver(),
            }
            let machine = &page.machine;
            let at = texts.iter().position(|it| **it == **machine.text()).unwrap();
            if let Some(survey) = machine.survey().filter(|_| !machine.is_survey_stale()) {
                let found: Vec<_> =
                    survey.standings.iter().map(|it| it.finding.clone().ok()).collect();
                assert_eq!(found, findings[at][..found.len()], "seed {seed}");
            }
            if let Some(snapshot) =
                machine.snapshot().filter(|_| machine.freshness() == Freshness::Fresh)
            {
                let problem = lists[at].get(machine.position()).unwrap().problem.unwrap();
                assert_eq!(
                    snapshot.statement,
                    Statement::new(&problem, Room::SCREEN),
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn the_table_fills_a_slice_at_a_time_and_can_be_stopped() {
    let mut page = Page::opening(LARGE);
    page.deliver();
    page.send(Event::StoppedSurvey(true));
    page.settle();
    assert!((1..400).contains(&tried(&page)));
    assert_eq!(page.machine.tile(399), Tile::Untried);
    assert!(
        page.machine.survey().unwrap().to_csv().ends_with("400,Problem 1,39,10,not-tried,,,\n")
    );
    page.send(Event::StoppedSurvey(false));
    page.settle();
    assert_eq!(tried(&page), 400);
}

#[test]
fn a_link_holds_the_problem_and_the_place_in_it() {
    let mut page = Page::settled(GRID);
    page.go(Move::Problem(31));
    page.go(Move::Instance(3));
    let again = opened(Permalink::decode(&page.machine.permalink().encode()).unwrap()).machine;
    assert_eq!(
        (again.title().unwrap().as_str(), again.instance()),
        ("Two parameters (a = 6, b = 2)", 3)
    );
    assert_eq!(again.status().finding(), Some(Finding::FailsAt(4)));
}

#[test]
fn typing_in_another_problem_brings_that_onto_the_stage() {
    let mut page = Page::settled(SHEET);
    page.type_in(&SHEET.replace("X[3]", "X[4]"));
    page.settle();
    assert_eq!(
        (page.machine.position(), page.machine.status().finding()),
        (4, Some(Finding::FailsAt(5)))
    );
}

#[test]
fn a_problem_with_an_error_never_shows_the_verdict_of_another() {
    let mut page = Page::settled("x = a\n---\na = b\n---\nf(");
    page.go(Move::Problem(1));
    page.type_in("x = a\n---\nf(");
    page.settle();
    assert_eq!((page.machine.position(), page.machine.snapshot()), (1, None));
}

#[test]
fn an_exercise_is_offered_only_if_it_fits_each_problem() {
    let offered = |text| {
        Vec::from_iter(
            Page::settled(text)
                .machine
                .exercises_for_all()
                .unwrap()
                .into_iter()
                .map(Exercise::name),
        )
    };
    assert_eq!(offered(SHEET), ["verdict", "unifier", "derive"]);
    assert_eq!(offered(GRID), ["verdict", "unifier", "derive", "unfold", "store"]);
    assert_eq!(offered("x = a\n---\nf("), [""; 0]);
}

#[test]
fn a_clicker_goes_from_the_last_view_to_the_next_problem_also_past_one_with_errors() {
    let mut page = Page::settled("x = a\n---\nf(\n---\na = b");
    page.go(Move::End(View::Unifier, 0));
    for next in [1, 2] {
        assert_eq!(page.machine.playhead(None, None).click_forward(), Some(Move::Problem(next)));
        page.go(Move::Problem(next));
    }
    page.go(Move::End(View::Failure, 0));
    assert_eq!(page.machine.playhead(None, None).click_forward(), None);
}

#[test]
fn a_sheet_holds_each_verdict_back_and_keeps_the_progress() {
    let mut page = opened(Permalink { exercise: Some(Exercise::Verdict), ..link(SHEET) });
    page.send(Event::Attempted(Attempted::Right));
    page.go(Move::Problem(1));
    assert!(page.machine.is_held_back());
    page.send(Event::Filled(0, "no".into()));
    page.go(Move::Problem(2));
    assert_eq!(page.machine.progress().fields, [""; 0]);
    page.send(Event::Attempted(Attempted::GaveUp));
    page.go(Move::Problem(1));
    assert_eq!(page.machine.progress().fields, ["no"]);

    let mut reloaded = opened(Permalink::decode(&page.machine.permalink().encode()).unwrap());
    let tiles =
        [Tile::Done(Attempted::Right), Tile::ToDo, Tile::Done(Attempted::GaveUp), Tile::ToDo];
    assert_eq!([0, 1, 2, 3].map(|at| reloaded.machine.tile(at)), tiles);
    assert_eq!(reloaded.machine.score(), Score { exercises: 5, ended: 2, solved: 1 });
    reloaded.go(Move::Problem(0));
    assert!(!reloaded.machine.is_held_back());
    reloaded.type_in("x = a");
    assert_eq!(&**reloaded.machine.text(), SHEET);
    assert_eq!(reloaded.machine.permalink_as(Some(Exercise::Verdict)).done, []);
}

#[test]
fn a_new_sheet_keeps_its_headings_and_options_but_no_other_comment() {
    let page = Page::settled("# One\n# It fails.\na = b\n---\n# instance=1\nx = a # so x is a");
    let set = page.machine.permalink_as(Some(Exercise::Unifier));
    assert_eq!(set.text, "# One\na = b\n---\n# instance=1\nx = a");
}

#[test]
fn each_problem_has_its_own_options_and_a_bad_one_shows_no_answer() {
    let text = "# exercise=derive\nx = a\n---\n# instance=2 notation=t/x\nL_0 = x; L <== f(L_1)\n---\n# exercise=verdic\nx = a";
    let mut page = Page::settled(text);
    assert_eq!(
        (page.machine.exercise(), page.machine.permalink().exercise),
        (Some(Exercise::ByHand(Task::Derive)), None)
    );
    page.go(Move::Problem(1));
    let machine = &page.machine;
    assert_eq!(
        (machine.exercise(), machine.instance(), machine.notation().name()),
        (None, 2, "t/x")
    );
    page.go(Move::Problem(2));
    assert_eq!(
        (page.machine.status().finding(), page.machine.notation()),
        (None, BindingNotation::default())
    );
    assert!(page.machine.parsed().unwrap().notices[0].fault.contains("`exercise=verdic`"));

    let mut writer = Page::settled(PLAIN);
    writer.type_in(text);
    writer.settle();
    assert!(!writer.machine.is_held_back());
}

#[test]
fn the_solutions_of_a_sheet_come_one_by_one() {
    let mut page = Page::settled(SHEET);
    page.send(Event::Ordered(Slot(0), Export::Sheet(Format::Text, true).into()));
    page.deliver();
    assert_eq!(
        page.answer::<Export>(Slot(0)),
        Some(Exported::Progress { instances: 1, percent: 20 })
    );
    page.settle();
    let Some(Exported::File { text, .. }) = page.answer::<Export>(Slot(0)) else { panic!() };
    assert_eq!(text.matches("\nVerdict\n").count(), 5);
}

#[test]
fn the_pages_of_a_long_list_hold_each_problem_once_and_part_no_row() {
    let list: ProblemList =
        "x = a\n---\nfor a in 1..70, b in 1..33; X[a] = Y[b]\n---\nfor n in 1..999; X[n] = a"
            .parse()
            .unwrap();
    let mut next = 0;
    while next < list.entries().len() {
        let page = Layout::page(list.groups(), next);
        assert!(page.start == next && page.len() < 1_300, "{page:?}");
        assert!(page.clone().all(|position| Layout::page(list.groups(), position) == page));
        assert!(!(1..=70 * 33).contains(&page.end) || page.end % 33 == 1);
        next = page.end;
    }
}
