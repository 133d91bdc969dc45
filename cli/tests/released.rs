//! What earlier releases answered, from the `.jsonl` files of `tests/released/`. Never change those.

use std::io::Write;
use std::process::{Command, Stdio};

use serde::Deserialize;
use serde_json::Value;

/// The keys whose values a release may change: sentences, how far a budget reaches, and Coq's file.
const FREE: [&str; 13] = [
    "checked_to",
    "coq",
    "count",
    "disagreement",
    "error",
    "fix",
    "label",
    "message",
    "note",
    "obstacle",
    "obstacles",
    "reason",
    "summary",
];

#[derive(Deserialize)]
struct Call {
    args: String,
    input: String,
    status: i32,
    answer: Value,
}

/// Asserts that `new` has all that `old` has. It may have more keys.
fn assert_keeps(old: &Value, new: &Value, place: &str, is_free: bool) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (key, value) in old {
                let place = format!("{place}/{key}");
                // The `failure` of `unfold` is a sentence, and that of `solve` an object.
                let is_free = FREE.contains(&key.as_str()) || key == "failure";
                assert_keeps(value, new.get(key).expect(&place), &place, is_free);
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            old.iter().zip(new).for_each(|(old, new)| assert_keeps(old, new, place, is_free));
        }
        (Value::String(_), Value::String(_)) | (Value::Number(_), Value::Number(_)) if is_free => {}
        _ => assert_eq!(old, new, "{place}"),
    }
}

#[test]
fn flags_statuses_and_json_are_kept() {
    let first = include_str!("../../tests/released/commands.jsonl").lines();
    let calls = first.chain(include_str!("../../tests/released/commands-2.jsonl").lines());
    for Call { args, input, status, answer } in calls.map(|it| serde_json::from_str(it).unwrap()) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_schunif"));
        command.args(args.split(' ')).arg("--json");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();

        let place = format!("`{args}` on `{input}`: ");
        assert_eq!(output.status.code(), Some(status), "{place}");
        assert_keeps(&answer, &serde_json::from_slice(&output.stdout).unwrap(), &place, false);
    }
}
