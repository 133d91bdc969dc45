//! What the trees, the captions and the timeline show of a run.

use schunif::{Problem, solve_instance};
use schunif_account::{Block, Subject};
use schunif_protocol::{Goal, Watch};
use schunif_render::figure::{Figure, Label, Measure, Tone};

use crate::page::{Page, RUNNING};

const TWO_LISTS: &str = include_str!("../../../../examples/00-two-lists.su");
const LATE_CYCLE: &str = include_str!("../../../../examples/08-late-cycle.su");
const GROWING: &str = include_str!("../../../../examples/13-growing-store.su");

/// The labels in `tone`, sorted.
fn labels(figure: &Figure, tone: Tone) -> Vec<String> {
    let text = |label: &Label| label.text.iter().map(|it| it.letters.as_str()).collect();
    let mut all: Vec<_> = figure.labels.values().filter(|it| it.tone == tone).map(text).collect();
    all.sort();
    all
}

fn trees_at_rest(page: &mut Page, instance: u64) -> Figure {
    let mut script = page.ask(Watch(instance));
    script.beats.swap_remove(script.rest).trees.unwrap()
}

fn caption(text: &str, instance: u64, title: &str) -> String {
    let script = Page::new(text).ask(Watch(instance));
    script.beats.iter().find(|beat| beat.title == title).unwrap().caption.to_string()
}

#[test]
fn a_binding_puts_its_value_into_the_tree() {
    let script = Page::new(TWO_LISTS).ask(Watch(1));
    let trees = |title| script.beats.iter().find(|it| it.title == title)?.trees.as_ref();
    let [unfolded, decomposed, left] =
        ["Unfold", "Decompose", "Leave"].map(|it| trees(it).unwrap());
    assert_eq!(labels(unfolded, Tone::Unsolved), ["X0", "a", "f", "f"]);
    assert_eq!(labels(decomposed, Tone::Unsolved), ["X0", "a"]);
    assert_eq!(labels(left, Tone::Unified), ["a", "a", "f", "f"]);
    assert_eq!(labels(left, Tone::Quiet), ["X0 =", "≟"]);
    assert_eq!(labels(left, Tone::Recursive), ["L1", "R1"]);
}

#[test]
fn what_is_left_to_solve_returns_however_tall_the_trees_are() {
    let mut page = Page::new(RUNNING);
    page.work(Goal { through: 403, ..Goal::default() });
    for instance in [3, 7, 403] {
        let figure = trees_at_rest(&mut page, instance);
        let (x, y) = (format!("X{}", instance - 3), format!("X{}", instance - 2));
        assert_eq!(labels(&figure, Tone::Recursive), [format!("L{instance}")]);
        assert!(figure.labels.len() < 80 && figure.focus.is_some(), "{instance}");
        let open = labels(&figure, Tone::Unsolved);
        assert!(open.contains(&"h".into()) && (open.contains(&x) || open.contains(&y)), "{open:?}");
    }
}

#[test]
fn the_sides_look_the_same_only_if_the_instance_unifies() {
    let bodies = ["f(X[0],L_1)", "f(L_1,X[1])", "f(a,f(X[0],L_1))", "f(f(X[0],Y[0]),L_1)", "X[1]"];
    let others =
        ["X[2]", "f(Y[0],Y[0])", "f(X[1],Y[1])", "f(b,X[3])", "L_1; X[1] = Y[0]; Y[2] = b"];
    let (mut failing, mut same) = (0, 0);
    for (body, other) in bodies.iter().flat_map(|body| others.map(|other| (body, other))) {
        let text = format!("L_0 = {other}; L <== {body}");
        let (mut page, problem) = (Page::new(&text), text.parse::<Problem>().unwrap());
        for instance in 0..page.snapshot.as_ref().unwrap().checkpoint.reached.min(6) {
            let unifies = solve_instance(&problem, instance).unwrap().unifier.is_ok();
            failing += usize::from(!unifies);
            let at_rest = labels(&trees_at_rest(&mut page, instance), Tone::Conflicting);
            assert_eq!(at_rest.is_empty(), unifies, "{instance} of {text}");
            for beat in page.ask(Watch(instance)).beats {
                let Some(trees) = &beat.trees else { continue };
                let looks_same = !labels(trees, Tone::Quiet).contains(&"≟".into());
                let is_said = beat.caption.to_string().contains("can be made the same");
                let looks_failed = !labels(trees, Tone::Conflicting).is_empty();
                assert!(
                    if unifies { !looks_failed } else { !looks_same && !is_said },
                    "{instance} of {text}"
                );
                same += usize::from(looks_same);
            }
        }
    }
    assert!(failing > 10 && same > 10, "{failing} and {same}");
}

#[test]
fn a_cycle_that_the_store_hides_shows_in_the_trees() {
    let figure = trees_at_rest(&mut Page::new(LATE_CYCLE), 5);
    assert_eq!(labels(&figure, Tone::Conflicting).iter().filter(|it| *it == "X4").count(), 2);
    assert_eq!(figure.key, [(Tone::Conflicting, "never equal".into())]);
}

#[test]
fn a_cycle_through_a_value_shows_in_the_trees() {
    let script = Page::new("f(x, y) = f(g(y), g(x))").ask(Watch(0));
    let figure = script.beats.last().unwrap().trees.as_ref().unwrap();
    assert_eq!(labels(figure, Tone::Conflicting), ["g", "g", "y", "y"]);
}

#[test]
fn a_failure_that_takes_two_equations_is_laid_on_both() {
    let figure = trees_at_rest(&mut Page::new("L_0 = a; L_0 = b; L <== f(L_1)"), 0);
    assert_eq!(labels(&figure, Tone::Conflicting), ["L0", "L0", "a", "b"]);
    assert_eq!(figure.key, [(Tone::Conflicting, "never all equal".into())]);
}

#[test]
fn small_problems_fit_a_card_however_they_are_shaped() {
    let trap = include_str!("../../../../examples/11-theorem-1-trap.su");
    for text in [trap, "(a -> b) -> [a] ~ (Int -> Maybe c) -> d", "x + 1 * y = (2 - z) + z * 3"] {
        for figure in Page::new(text).ask(Watch(0)).beats.into_iter().filter_map(|it| it.trees) {
            assert!(figure.width <= 420 && figure.height <= 330, "{text}");
        }
    }
}

#[test]
fn of_many_arguments_those_that_are_left_to_solve_are_drawn() {
    let text = format!("L_0 = R_0; L <== f({0}L_1); R <== f({0}R_1)", "a,".repeat(30));
    let figure = trees_at_rest(&mut Page::new(&text), 2);
    assert_eq!(labels(&figure, Tone::Recursive), ["L2", "R2"]);
    assert!(figure.width < 500, "{}", figure.width);
}

#[test]
fn a_binding_that_is_left_behind_takes_its_mirror_image_along() {
    let text = "L_0 = f(a,Z[0]); L <== f(X[3],M_0); M <== g(X[0],M_1)";
    let script = Page::new(text).ask(Watch(1));
    let leave = script.beats.iter().find(|beat| beat.title == "Leave").unwrap();
    assert_eq!((leave.scene.rows.len(), leave.scene.left_behind.len()), (0, 2));
}

#[test]
fn a_binding_is_said_to_be_past_only_if_no_rule_comes_back_to_it() {
    assert_eq!(
        caption(TWO_LISTS, 2, "Leave"),
        "No later unfolding mentions `X[1]`, so its binding is left behind."
    );
    assert_eq!(
        caption(LATE_CYCLE, 0, "Leave"),
        "No unfolding of the store mentions `X[4]`, so its binding is left behind."
    );
}

#[test]
fn the_captions_of_the_opening_leave_no_step_unexplained() {
    assert_eq!(
        caption(TWO_LISTS, 1, "Unfold"),
        "For instance 1, `L_0` unfolds to `f(X[0],L_1)`, and `R_0` to `f(a,R_1)`."
    );
    assert!(caption(TWO_LISTS, 1, "Orient").ends_with("is nothing new, so it goes."));
    assert!(caption(TWO_LISTS, 2, "Look back").ends_with("does not compare before instance 2."));
    assert!(caption(RUNNING, 7, "Look back").ends_with("have the same shape."));
}

#[test]
fn the_bars_count_what_there_is_to_see() {
    let bars = |text| Page::new(text).run().bars.clone();
    let (running, empty, growing) = (bars(RUNNING), bars(LATE_CYCLE), bars(GROWING));
    assert_eq!((running.measure, &running.heights[..2]), (Measure::Store, &[1, 2][..]));
    assert_eq!((empty.measure, empty.heights), (Measure::Found, vec![1; 17]));
    let Measure::Variables { bound } = growing.measure else { panic!("{growing:?}") };
    let end = Page::new(GROWING).run().last.unwrap() as usize;
    assert_eq!(growing.heights.iter().position(|&variables| variables > bound), Some(end));
}

#[test]
fn an_instance_that_unifies_begins_with_why_that_is_not_the_answer() {
    let lead = |text| match Page::new(text).blocks(Subject::Unfolded(0)).remove(0) {
        Block::Lead(sentence) => Some(sentence.to_string()),
        _ => None,
    };
    let fails = "Instance 0 unifies, but instance 5 fails, so the problem is not unifiable.";
    let open = "Instance 0 unifies, but whether every instance does is not known.";
    assert_eq!(lead(LATE_CYCLE).as_deref(), Some(fails));
    assert_eq!(lead("X[900000000] = L_0; L <== f(X[0],L_1)").as_deref(), Some(open));
    assert_eq!(lead(RUNNING), None);
}
