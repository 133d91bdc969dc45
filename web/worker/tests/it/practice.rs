//! The board, the grades and the answers, as the page gets them.

use schunif::{Move, TextbookRule};
use schunif_account::{Action, Grade, Made, Maker, Practice, Reaction, Task, Told};
use schunif_protocol::{Act, Attempt, Board, Export, Exported, Key, LayOut, Offer, Pose};
use schunif_render::{Glyph, Typeset};

use crate::page::{APPENDIX, LATE_CLASH, Page, RUNNING};

const LIE: &str = "L_0 = f(Y[2],f(f(Y[2],Y[0]),Y[2])); L <== f(f(X[1],f(X[3],X[3])),L_1)";
const LISTS: &str = "L_0 = R_0; L <== f(X[0],L_1); R <== f(a,R_1)";

struct Student {
    page: Page,
    practice: Practice,
}

impl Student {
    fn new(text: &str, task: Task, instance: u64) -> Self {
        Self { page: Page::new(text), practice: Practice { task, instance, moves: Vec::new() } }
    }

    fn board(&mut self) -> Board {
        self.page.ask(LayOut(self.practice.clone())).unwrap()
    }

    fn act(&mut self, action: Action) -> Reaction {
        let reaction = self.page.ask(Act(self.practice.clone(), action));
        if let Reaction::Moved { moves, .. } = &reaction {
            self.practice.moves.clone_from(moves);
        }
        reaction
    }

    /// Is shown each move, and returns what is said at the end.
    fn finish(&mut self, mut look: impl FnMut(&mut Self)) -> String {
        loop {
            if let Offer::Review(review) = self.board().offer {
                return said(&review.ending);
            }
            look(self);
            self.act(Action::Show);
        }
    }
}

fn said(Told(sentence, listing): &Told) -> String {
    listing.rows.iter().fold(sentence.to_string(), |said, row| format!("{said} {row}"))
}

fn letters(typeset: &Typeset) -> String {
    let spell = |(glyph, _): (&Glyph, _)| match glyph {
        Glyph::Letters(it) | Glyph::Constant(it) | Glyph::Sign(it) => it.clone(),
        Glyph::Separator(it) => it.to_string(),
        Glyph::Variable { mention, index, .. } => format!("{}{index:?}", mention.name()),
    };
    typeset.glyphs().map(spell).collect()
}

#[test]
fn the_row_that_a_hint_points_to_is_the_equation_that_it_names() {
    let mut hints = 0;
    for text in [RUNNING, APPENDIX, LATE_CLASH, LISTS] {
        for (task, instance) in [(Task::Derive, 2), (Task::Store, 0)] {
            Student::new(text, task, instance).finish(|student| {
                if let Reaction::Hint(Told(sentence, _), Some(row)) = student.act(Action::AskWhere)
                {
                    let named = sentence.phrases().iter().find_map(|phrase| match phrase {
                        schunif::Phrase::Formula(it) => Some(letters(&it.into())),
                        schunif::Phrase::Words(_) => None,
                    });
                    let (named, shown) =
                        (named.unwrap(), letters(&student.board().beat.scene.rows[row]));
                    assert!(named == shown || named.contains('…'), "{named} {shown}");
                    hints += 1;
                }
            });
        }
    }
    assert!(hints > 200, "{hints}");
}

#[test]
fn the_end_of_the_stores_never_says_other_than_the_verdict() {
    for (text, instance, ending) in [
        (LISTS, 0, "no instance fails. The paper's procedure stops at another pair, 2 and 0"),
        (LIE, 5, "And yet instance 6 fails"),
        (LATE_CLASH, 12, "Instance 14 fails"),
        ("X[4] = L_0; L <== f(X[0],L_1)", 0, "Not unifiable: the first to fail is instance 5."),
    ] {
        let mut student = Student::new(text, Task::Store, instance);
        let said_at_end = student.finish(|_| ());
        assert!(said_at_end.contains(ending), "{said_at_end}");
        assert_eq!(said(&student.page.ask(Key::ByHand(Task::Store, instance))), said_at_end);
    }
}

#[test]
fn only_a_kind_of_move_that_the_student_has_made_is_routine() {
    let mut student = Student::new(LISTS, Task::Store, 0);
    assert!(matches!(student.act(Action::Press(Move::Unfold)), Reaction::Refused(_)));
    student.act(Action::Write("L0 := f(X0,L1)\nR0 := f(a,R1)".into()));
    student.act(Action::Show);
    assert!(!student.board().has_routine);
    student.practice.undo();
    student.act(Action::Press(Move::Apply(TextbookRule::Decompose, 0)));
    student.act(Action::Routine);
    let makers = Vec::from_iter(student.practice.moves.iter().map(|made| made.by));
    assert_eq!(makers, [Maker::Student, Maker::Student, Maker::Routine]);
    assert!(!student.board().has_routine, "nobody has shown that they can orient");
}

#[test]
fn a_repeat_is_taken_only_with_a_right_mu() {
    let mut student = Student::new(LISTS, Task::Store, 2);
    let l = |name, index| schunif::Variable::recursive(name, index);
    let mut claim = |earlier, [first, second]: [_; 2]| {
        let mu = [(l("L", 2), l(first, earlier)), (l("R", 2), l(second, earlier))];
        student.act(Action::Rename(earlier, mu.into_iter().collect()))
    };
    assert!(matches!(claim(1, ["R", "L"]), Reaction::Refused(Grade::Wrong(_))));
    assert!(matches!(claim(2, ["L", "R"]), Reaction::Refused(_)));
    assert!(matches!(claim(0, ["L", "R"]), Reaction::Moved { is_over: true, .. }));
}

#[test]
fn a_link_with_an_illegal_move_says_so_and_is_not_finished() {
    let mut student = Student::new("f(x) = f(a)", Task::Derive, 0);
    let clash = Made { what: Move::Apply(TextbookRule::Clash, 0), by: Maker::Student };
    student.practice.moves.push(clash);
    let board = student.board();
    assert!(board.stray.unwrap().to_string().starts_with("Move 1 is not legal"));
    assert_eq!((board.offer, board.practice.moves), (Offer::Rules, Vec::new()));
}

#[test]
fn what_is_handed_in_marks_the_moves_that_were_shown() {
    let mut student = Student::new("f(a,y) = f(x,b)", Task::Derive, 0);
    student.act(Action::Press(Move::Apply(TextbookRule::Decompose, 0)));
    assert_eq!(student.finish(|_| ()), "The problem has this most general unifier: x := a y := b");
    let Exported::File { text, .. } = student.page.ask(Export::Practice(student.practice)) else {
        panic!("it takes one slice")
    };
    assert!(text.contains("Decompose &") && text.contains("Orient (shown)"), "{text}");
    assert!(text.contains("1 of the 2 moves") && !text.contains("U{+}"), "{text}");
}

#[test]
fn a_unifier_may_be_triangular_and_a_slip_is_no_attempt() {
    let grade =
        |text, typed: &str| match Page::new(text).ask(Attempt::Unifier(0, Some(typed.into()))) {
            Grade::Right(told) => format!("right: {}", said(&told)),
            Grade::Wrong(why) => format!("wrong: {why}"),
            Grade::Unknown(_) | Grade::Unreadable(_) => "no attempt".into(),
        };
    let text = "f(x,y) = f(g(y),nil)";
    assert!(grade(text, "x := g(y), y := nil").ends_with("comes to: x := g(nil) y := nil"));
    assert!(grade(text, "x := g(y), y := b").starts_with("wrong: With each value put into"));
    assert!(grade(text, "x := g(y), y := x").starts_with("wrong"));
    assert_eq!(grade("f(x,y) = f(x,y)", "x := y, y := z"), "right: ");
    for slip in ["", "x := g(y", "x := g(y), y := Nil", "x := G(nil), y := nil"] {
        assert_eq!(grade(text, slip), "no attempt", "{slip}");
    }
    let constant = grade("variables n, m; Succ(n) = Succ(m)", "n := Zero, m := Zero");
    assert!(constant.starts_with("wrong") && constant.ends_with("`Zero` would be a constant."));
}

#[test]
fn each_exercise_has_an_answer_to_give() {
    for (text, key, answer) in [
        (LATE_CLASH, Key::Verdict, "Not unifiable: the first to fail is instance 14."),
        ("x = a", Key::Verdict, "Unifiable. The sides become equal under `x := a`."),
        (LIE, Key::Mu(Pose(5, 3)), "The pairs of μ are: L_5 ↦ L_3 X[6] ↦ X[3]"),
        ("x = g(x)", Key::Unifier(0), "There is no unifier: `x` would have to contain itself."),
        (LISTS, Key::ByHand(Task::Derive, 1), "unifier is: X[0] := a"),
        (LISTS, Key::ByHand(Task::Unfold, 0), "Instance 1 is: f(X[0],L_1) =?= f(a,R_1)"),
    ] {
        let said = said(&Page::new(text).ask(key));
        assert!(said.contains(answer), "{said}");
    }
}
