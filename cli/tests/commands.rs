//! The command as a user runs it.

mod support;

use std::process::Command;

use serde_json::{Value, json};

use self::support::{ROOT, finish, run, schunif};

const UNIFIABLE: &str = "examples/04-store-repeats.su";
const FAILING: &str = "examples/07-late-clash.su";
const OPEN: &str = "examples/16-collatz-5n.su";

#[test]
fn solve_prints_a_line_of_json_for_each_file() {
    let answers =
        run(&format!("solve --json --budget 50000 {UNIFIABLE} {FAILING} {OPEN} missing.su")).json();
    assert_eq!(answers[0]["verdict"], "unifiable");
    assert_eq!(
        (&answers[1]["verdict"], &answers[1]["instance"]),
        (&json!("not-unifiable"), &json!(14))
    );
    assert!(answers[2]["verdict"] == "undecided" && answers[2]["checked_to"].as_u64() > Some(10));
    assert!(answers[3]["file"] == "missing.su" && answers[3]["error"].is_string());
}

#[test]
fn exit_statuses_rank_2_before_3_before_1() {
    let status = |files: &[&str]| run(&format!("solve --budget 50000 {}", files.join(" "))).status;
    assert_eq!(status(&[UNIFIABLE]), 0);
    assert_eq!(status(&[FAILING, UNIFIABLE]), 1);
    assert_eq!(status(&[OPEN, FAILING]), 3);
    assert_eq!(status(&["missing.su", OPEN]), 2);
    assert_eq!([run("solve").status, run("unfold - many").status], [2, 2]);
}

#[test]
fn explain_prints_a_document_in_each_format_and_exits_with_the_verdict() {
    let starts = [
        ("text", "A unif"),
        ("markdown", "# A"),
        ("LaTeX", r"\documentclass"),
        ("html", "<!doctype"),
    ];
    for (format, start) in starts {
        let [whole, part] = ["", "--fragment"]
            .map(|flag| run(&format!("explain {FAILING} --format {format} {flag}")));
        assert!(whole.out.starts_with(start) && !part.out.contains(start), "{format}");
        assert!(
            whole.out.contains(&part.out) && part.out.contains("Instance 14 forces"),
            "{format}"
        );
        assert_eq!((whole.status, &*whole.err), (1, ""));
    }
    let answer = run(&format!("explain --json --budget 50000 {OPEN}")).json().remove(0);
    assert_eq!((&answer["verdict"], &answer["format"]), (&json!("undecided"), &json!("text")));
    assert_eq!(answer["document"], run(&format!("explain --budget 50000 {OPEN}")).out);

    let refused = run(&format!("explain {FAILING} --format pdf"));
    assert!(refused.status == 2 && refused.err.contains("text, markdown, latex, html"));
}

#[test]
fn every_command_gives_the_reason_of_the_worked_solution() {
    let ask = |command, text: &str| finish(&mut schunif(command), text.as_bytes()).out;
    let (plain, late) = ("f(x,a) = f(g(x),b)", "X[4] = L_0; L <== f(X[0],L_1)");
    for command in ["explain -", "solve -", "unifier -", "trace -"] {
        for reason in ["`a` would have to equal `b`.", "a second reason"] {
            assert!(ask(command, plain).contains(reason), "{command}");
        }
        assert!(ask(command, late).contains("Instance 5 forces `X[4]`"), "{command}");
    }
}

#[test]
fn trace_goes_through_and_exits_with_the_verdict() {
    let trace = &run(&format!("trace {UNIFIABLE} --through 9 --json")).json()[0];
    assert_eq!(trace["instances"][9]["store"][0], "L_9 =?= f(X[8],X[8])");
    let collatz = run("trace examples/15-collatz.su");
    assert!(
        collatz.status == 1 && collatz.out.contains("Not unifiable. The paper's procedure wrongly")
    );
}

#[test]
fn trace_with_rules_derives_each_store_and_the_failure() {
    let trace = |args, text: &str| finish(&mut schunif(args), text.as_bytes());
    let late = "L_0 =?= f(X[1],g(a)); L <== f(b,L_1)";
    let ran = trace("trace - --rules", late);
    let expected = "\
Instance 2
  given             (1) f(b,L_2) =?= g(a)
  rules             Clash on (1)
  fails             `f(b,L_2)` would have to equal `g(a)`.
";
    assert!(ran.status == 1 && ran.out.contains(expected), "{}", ran.out);
    assert!(!trace("trace -", late).out.contains("Instance 2"));

    let answer = trace("trace - --rules --json", late).json().remove(0);
    let first = &answer["derivations"][1];
    assert_eq!(first["equations"][2], "L_1 =?= g(a)");
    assert_eq!(
        first["steps"][0],
        json!({"rule": "decomposition", "premises": [0], "conclusions": [1, 2]})
    );
    assert_eq!(trace("trace - --json", late).json()[0].get("derivations"), None);
}

#[test]
fn there_is_a_derivation_for_each_instance_and_no_more() {
    let counts = |args: String| {
        let answer = run(&format!("trace --rules --json {args}")).json().remove(0);
        ["instances", "derivations"].map(|key| answer[key].as_array().unwrap().len())
    };
    assert_eq!(counts(UNIFIABLE.into()), [5, 5]);
    assert_eq!(counts(format!("{UNIFIABLE} --through 9")), [10, 10]);
    assert_eq!(counts(format!("{UNIFIABLE} --budget 0")), [0, 0]);
    assert_eq!(counts(format!("{FAILING} --through 99")), [14, 15]);
}

#[test]
fn unfold_primitive_and_unifier() {
    assert_eq!([13, 14].map(|n| run(&format!("unfold {FAILING} {n}")).status), [0, 1]);
    let primitive = run("primitive examples/11-theorem-1-trap.su").out;
    assert!(primitive.starts_with("## Not exact"));
    assert_eq!(finish(&mut schunif("solve -"), primitive.as_bytes()).status, 0);
    assert!(run("primitive examples/12-mutual-rules.su").err.contains("needs uniform rules"));
    let unifier = &run("unifier --json examples/13-growing-store.su").json()[0];
    assert_eq!(
        (&unifier["most_general"], &unifier["bindings"]),
        (&json!(true), &json!(["X[k+1] := g(X[k])"]))
    );
}

#[test]
fn a_certificate_checks_against_its_own_problem_only() {
    let check =
        |file, json: &str| finish(&mut schunif(&format!("check {file} -")), json.as_bytes());
    let [proof, refutation] = [UNIFIABLE, FAILING].map(|file| run(&format!("certificate {file}")));
    assert_eq!((proof.status, refutation.status), (0, 1));
    assert_eq!(check(UNIFIABLE, &proof.out).status, 0);
    let confirmed = check(FAILING, &refutation.out);
    assert!(confirmed.status == 1 && confirmed.out.contains("instance 14 is the first to fail"));
    assert_eq!(check(FAILING, &run(&format!("certificate --json {FAILING}")).out).status, 1);

    let refused = check(UNIFIABLE, &refutation.out);
    assert!(refused.status == 2 && refused.err.contains("refused at step"), "{}", refused.err);
    assert!(check(UNIFIABLE, &proof.out[..30]).err.contains("damaged at line 1, column 30"));
    assert!(run(&format!("check {FAILING} missing.json")).err.contains("certificate missing.json"));
    assert!(!cfg!(unix) || run(&format!("check {FAILING} /dev/zero")).err.contains("128 MiB"));
    assert!(finish(&mut schunif("check - -"), b"f(a) = f(a)").err.contains("cannot both be -"));
}

#[test]
fn an_undecided_problem_has_no_certificate_and_says_what_was_tried() {
    let ran = run(&format!("certificate --budget 50000 {OPEN}"));
    assert_eq!((ran.status, ran.out.as_str()), (3, ""));
    assert!(
        ran.err.contains("A failing instance: none up to") && ran.err.contains("no certificate")
    );
}

#[test]
fn errors_show_the_line_and_the_fix() {
    let ran = finish(&mut schunif("solve -"), "a = a\r\né(a = \u{1b}b\rg(a)) = b".as_bytes());
    assert_eq!((ran.status, ran.out.as_str()), (2, ""));
    assert!(
        ran.err.contains("-:2:7")
            && ran.err.contains("3 | g(a)) = b")
            && ran.err.contains("help: remove it"),
        "{}",
        ran.err
    );
    assert!(!ran.err.contains('\u{1b}'));
}

#[test]
fn the_reading_and_the_warnings_stand_under_the_verdict() {
    for command in ["solve -", "unifier -", "trace -"] {
        let ran = finish(&mut schunif(command), b"g(X) = g(a,Y)");
        let lines: Vec<_> = ran.out.lines().skip_while(|it| !it.starts_with("Not unif")).collect();
        assert_eq!(lines[1], "  Read as in Prolog: `X` and `Y` are variables; `a` is a constant.");
        assert!(lines[2].starts_with("  Warning for line 1: `g` has 2 arguments"), "{}", ran.out);
        assert!(ran.err.contains("1 | g(X) = g(a,Y)"), "{}", ran.err);
    }
}

#[test]
fn json_has_the_reading_and_the_warnings() {
    for command in ["solve -", "unifier -", "trace -", "unfold - 0", "primitive -"] {
        let ask =
            |text: &str| finish(schunif(command).arg("--json"), text.as_bytes()).json().remove(0);
        let plain = ask("f(x) = f(a)");
        let reading = json!({"convention": "textbook", "variables": ["x"], "constants": ["a"]});
        assert_eq!((&plain["reading"], &plain["warnings"]), (&reading, &json!([])));
        let slip = ask("f(X[0],Y) = f(a,b)");
        assert_eq!(slip["reading"], Value::Null);
        assert_eq!(slip["warnings"][0]["edits"][0]["replacement"], "Y[0]");
    }
}

#[test]
fn a_folder_an_endless_file_and_a_closed_pipe_give_no_panic() {
    let folder = run("solve examples");
    assert!(
        folder.status == 2 && folder.err.starts_with("error: examples: cannot read it"),
        "{}",
        folder.err
    );
    assert!(!cfg!(unix) || run("solve /dev/zero").err.contains("limit of 1 MiB"));
    let mut child = schunif(&format!("trace {UNIFIABLE} --through 3000")).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn colour_obeys_no_color() {
    let coloured = |command: &mut Command| {
        finish(command.env("CLICOLOR_FORCE", "1"), b"").out.contains('\u{1b}')
    };
    assert!(coloured(&mut schunif(&format!("solve {FAILING}"))));
    assert!(!coloured(schunif(&format!("solve {FAILING}")).env("NO_COLOR", "1")));
}

#[test]
fn every_help_shows_an_example() {
    for command in
        ["", "solve", "explain", "trace", "unfold", "primitive", "unifier", "certificate", "check"]
    {
        assert!(
            run(&format!("{command} --help")).out.contains(&format!("\n  schunif {command}")),
            "{command}"
        );
    }
}

/// In a `console` block, a line of `...` stands for any lines. An `su` block is a problem, and a
/// command after it reads that as `-`.
#[test]
fn the_examples_in_the_docs_are_true() {
    let docs = std::fs::read_dir(format!("{ROOT}/docs")).unwrap().map(|file| file.unwrap().path());
    let pages =
        docs.chain([format!("{ROOT}/README.md").into(), format!("{ROOT}/cli/README.md").into()]);
    let mut commands = 0;
    for page in pages.filter(|page| page.extension().is_some_and(|extension| extension == "md")) {
        let text = std::fs::read_to_string(&page).unwrap();
        let mut problem = "";
        for block in text.split("```").skip(1).step_by(2) {
            if let Some(body) = block.strip_prefix("su\n") {
                problem = body;
                assert_ne!(
                    finish(&mut schunif("solve - --budget 0"), body.as_bytes()).status,
                    2,
                    "{body}"
                );
            }
            for session in block
                .strip_prefix("console")
                .into_iter()
                .flat_map(|body| body.split("\n$ schunif ").skip(1))
            {
                let (args, expected) = session.split_once('\n').unwrap();
                let input = if args.split(' ').any(|arg| arg == "-") { problem } else { "" };
                let ran = finish(&mut schunif(args), input.as_bytes());
                let mut rest = ran.out.as_str();
                for part in expected.split("...\n").map(str::trim_end) {
                    let found = rest.split_once(part);
                    rest = found
                        .unwrap_or_else(|| {
                            panic!("{}: `{args}` printed\n{}", page.display(), ran.out)
                        })
                        .1;
                }
                commands += 1;
            }
        }
    }
    assert!(commands > 10, "{commands}");
}

#[test]
fn a_screenful_of_errors_is_shown_and_the_rest_counted() {
    let ran = finish(&mut schunif("solve --json -"), ")\n".repeat(500).as_bytes());
    assert_eq!(ran.err.matches("help:").count(), 8);
    assert!(ran.err.ends_with("only 8 of 500 are shown\n"), "{}", ran.err);
    let answer = &ran.json()[0];
    assert_eq!(answer["diagnostics"].as_array().unwrap().len(), 100);
    assert_eq!(answer["omitted"], 400);

    let unused: String = (0..9).map(|number| format!("L{number} <== a\n")).collect();
    let warned = finish(&mut schunif("solve -"), format!("X[0] = a\n{unused}").as_bytes());
    assert!(warned.err.ends_with("only 8 of 9 are shown\n"), "{}", warned.err);
}

#[test]
fn no_control_character_of_a_text_or_a_path_reaches_the_terminal() {
    let texts = [
        "f(\u{9b}31m) = a",
        "x = 'a\u{1b}[2J'",
        "f(x) = \\foo{\u{9b}}",
        "X[\u{90}] = a",
        "f(\u{202e}) = a",
    ];
    let runs = ["solve -", "solve --json -"].into_iter().flat_map(|args| {
        texts.map(|text| finish(schunif(args).env("CLICOLOR_FORCE", "1"), text.as_bytes()))
    });
    for ran in runs.chain([run("solve --json no\u{9b}file.su")]) {
        let printed = ran.out + &ran.err;
        assert!(
            !printed.contains(['\u{9b}', '\u{90}', '\u{202e}']) && !printed.contains("\u{1b}[2J"),
            "{printed:?}"
        );
        assert!(printed.contains('\u{fffd}'), "{printed:?}");
    }
    assert_eq!(run("solve --json no\u{9b}file.su").json()[0]["file"], "no\u{9b}file.su");
}

#[test]
fn a_notation_changes_the_bindings_in_text_but_not_in_json() {
    let on = |args: String| finish(&mut schunif(&args), b"f(x, y) = f(g(a), b)").out;
    for command in ["solve -", "unifier -", "unfold - 0", "explain -"] {
        let text = on(format!("{command} --notation t/x"));
        assert!(text.contains("{g(a)/x, b/y}") && text.contains("(value/variable)"), "{text}");
        assert!(!text.contains(":="), "{text}");
        assert_eq!(on(format!("{command} --notation assign")), on(command.into()));
    }
    for command in ["solve - --json", "unifier - --json", "unfold - 0 --json"] {
        assert_eq!(on(format!("{command} --notation mapsto")), on(command.into()));
    }
    let unknown = run(&format!("unifier {UNIFIABLE} --notation arrow"));
    assert_eq!(unknown.status, 2);
    assert!(unknown.err.contains("assign, mapsto, equals, t/x, x/t"), "{}", unknown.err);
}
