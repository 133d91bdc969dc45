//! The command on texts with many problems.

mod support;

use serde_json::json;

use self::support::{Ran, finish, run, schunif};

const GRID: &str = "examples/lists/grid.su";
const SHEET: &str = "examples/lists/sheet.su";

fn given(args: &str, text: &str) -> Ran {
    finish(&mut schunif(args), text.as_bytes())
}

#[test]
fn solve_answers_each_problem_in_order_as_it_would_alone() {
    let ran = run(&format!("solve --json {GRID}"));
    let mut answers = ran.json();
    assert_eq!((ran.status, answers.len()), (1, 55));
    let cell = answers[31].as_object_mut().unwrap();
    let keys = ["number", "label", "parameters"].map(|key| cell.remove(key).unwrap());
    assert_eq!(keys, [json!(32), json!("Two parameters"), json!({ "a": 6, "b": 2 })]);
    cell["file"] = json!("-");
    assert_eq!(answers[31], given("solve --json -", "X[6] = L_0; L <== f(X[0],L_2)").json()[0]);
    assert!(run(&format!("solve {GRID}")).out.ends_with("proves nothing beyond its range.\n"));
}

#[test]
fn the_exit_status_is_as_for_several_files() {
    let far = "X[9000] = L_0; L <== f(X[0],L_1)";
    for (parts, status) in
        [(["x = a", "y = b"], 0), (["a = b", "y = b"], 1), ([far, "a = b"], 3), (["f(", far], 2)]
    {
        for flag in ["", "--json", "--csv"] {
            let ran = given(&format!("solve --budget 100 {flag} -"), &parts.join("\n---\n"));
            assert_eq!(ran.status, status, "{parts:?} {flag}");
        }
    }
}

#[test]
fn an_error_of_many_cells_is_shown_once_and_the_others_are_answered() {
    let ran = given("solve --json -", "for n in 0..3\nX[n-2] = a");
    let errors: Vec<_> =
        ran.json().iter().map(|it| it["diagnostics"][0]["line"].as_u64()).collect();
    assert_eq!(errors, [Some(2), Some(2), None, None]);
    assert_eq!(ran.err.matches("negative").count(), 1);
}

#[test]
fn in_csv_what_users_wrote_stays_text() {
    let text =
        "# =1+1, \"x\";@SUM(A1)\u{1b}\nx = a\n---\nfor n in 2..2\nX[n] = L_0; L <== f(X[0],L_1)";
    let rows = [
        "number,label,n,verdict,instance,checked_to,note",
        "1,\"'=1+1, \"\"x\"\";'@SUM(A1)\u{fffd}\",,unifiable,,,",
        "2,Problem 2,2,not-unifiable,3,,",
    ];
    assert_eq!(Vec::from_iter(given("solve --csv -", text).out.lines()), rows);

    let ran = run(&format!("solve --csv missing.su {GRID}"));
    assert!(ran.out.starts_with(
        "file,number,label,a,b,verdict,instance,checked_to,note\nmissing.su,,,,,error,"
    ));
    assert_eq!((ran.status, ran.out.lines().count()), (2, 57));
    assert_eq!(run(&format!("solve --csv --json {GRID}")).status, 2);
}

#[test]
fn a_command_for_one_problem_says_that_it_has_a_list() {
    for command in ["explain", "trace", "unifier", "primitive", "certificate"] {
        let ran = run(&format!("{command} {SHEET}"));
        assert_eq!((ran.status, ran.out.as_str()), (2, ""));
        assert!(ran.err.contains("a list of problems"), "{}", ran.err);
    }
}

#[test]
fn a_sheet_asks_and_its_solutions_say_what_explain_does() {
    for format in ["text", "markdown", "latex", "html"] {
        let sheet = run(&format!("sheet {SHEET} --format {format}"));
        assert_eq!(sheet.status, 0);
        assert!(
            sheet.out.contains("Problem 5: A far variable") && !sheet.out.contains("nifiable"),
            "{}",
            sheet.out
        );
    }
    let solutions = run(&format!("sheet {SHEET} --solutions --notation t/x")).out;
    let alone = given("explain - --notation t/x", "f(x, g(y)) = f(g(a), x)").out;
    let lines = alone.lines().skip_while(|&it| it != "Verdict").filter(|it| !it.starts_with("---"));
    assert!(lines.clone().count() > 10 && lines.into_iter().all(|line| solutions.contains(line)));
}

#[test]
fn a_sheet_follows_the_options_of_each_problem_and_tells_no_comment() {
    let text = "# exercise=unfold instance=1\nL_0 = a # it fails\nL <== f(L_1)\n---\n# notation=x/t\nx = a";
    let sheet = given("sheet - --format markdown", text).out;
    assert!(sheet.contains("Write out instance 2.") && !sheet.contains("fails"), "{sheet}");
    assert!(sheet.contains("```schunif\n# instance=1 view=run notation=assign exercise=unfold\n"));
    let solutions = given("sheet - --solutions", text).out;
    assert!(solutions.contains("f(f(L_2)) =?= a") && solutions.contains("{x/a}"), "{solutions}");
}

#[test]
fn a_sheet_says_once_which_names_are_variables_unless_its_problems_differ_in_that() {
    let readings = |text| given("sheet -", text).out.matches("Read as").count();
    assert!(given("sheet -", "y = b\n---\nx = a").out.contains("`x` and `y` are variables"));
    assert_eq!(readings("y = b\n---\nx = a"), 1);
    assert_eq!(readings("variables a; a = b\n---\nvariables b; a = b"), 2);
}

#[test]
fn there_is_no_sheet_with_a_problem_that_cannot_be_read() {
    let ran = given("sheet -", "x = a\n---\nf(");
    assert_eq!((ran.status, ran.out.as_str()), (2, ""));
    assert!(ran.err.contains("-:3:2"), "{}", ran.err);
}

#[test]
fn generated_problems_are_a_list_that_solve_and_sheet_take() {
    for kind in ["plain", "schematic"] {
        let text = run(&format!("generate --kind {kind} --level 2 --count 10 --seed 7")).out;
        let ran = given("solve --json -", &text);
        let unifiable = ran.json().iter().filter(|it| it["verdict"] == "unifiable").count();
        assert_eq!((ran.status, ran.json().len(), unifiable, ran.err.as_str()), (1, 10, 4, ""));
        assert!(given("sheet -", &text).out.contains("\nProblem 10\n"));
    }
    for args in ["--level 4", "--count 0", "--count 1001", "--kind typed"] {
        assert_eq!(run(&format!("generate {args}")).status, 2);
    }
}
