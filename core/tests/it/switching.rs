//! The edit that switches a name between variable and constant.

use std::collections::BTreeSet;

use schunif::{Problem, Reading, switch_role};

use crate::problem;
use crate::typed::cases;

fn switched(text: &str, name: &str) -> Option<String> {
    let (edit, mut text) = (switch_role(text, name)?, String::from(text));
    text.replace_range(edit.span, &edit.replacement);
    Some(text)
}

#[test]
fn it_writes_one_line_of_variables() {
    for (text, name, meant) in [
        ("f(x,a) = f(b,y)", "x", "variables y\nf(x,a) = f(b,y)"),
        ("variables x # mine\nf(x) = f(a)", "a", "variables x, a # mine\nf(x) = f(a)"),
        ("variables x\nconstants a\nf(x) = f(a)", "x", "variables {}\nf(x) = f(a)"),
        ("variables x\nf(x_1) = f(a)", "a", "variables x_1, a\nf(x_1) = f(a)"),
        ("a -> [b] = c", "a", "type variables b, c\na -> [b] = c"),
    ] {
        assert_eq!(switched(text, name).as_deref(), Some(meant));
    }
}

#[test]
fn there_is_none_where_the_name_cannot_have_the_other_role() {
    for (text, name) in [
        ("f(x) = f(a)", "f"),
        ("f(x) = f(a)", "b"),
        ("X = 'a b'", "'a b'"),
        ("x = 1", "1"),
        ("f(x = a", "x"),
        ("L_0 = a; L <== b", "a"),
    ] {
        assert_eq!(switched(text, name), None, "{text}");
    }
}

#[test]
fn it_changes_that_name_and_no_other() {
    let variables = |problem: &Problem| -> BTreeSet<String> {
        problem.reading().into_iter().flat_map(|it| it.variables.clone()).collect()
    };
    let mut switches = 0;
    for case in cases() {
        let Ok(before) = case.text.parse::<Problem>() else { continue };
        // A reading gives all of `x_1`, `x_2`, … as `x_i`, and the edit lists them one by one.
        let has_family = |it: &&Reading| it.variables.iter().any(|name| name.ends_with("_i"));
        let Some(reading) = before.reading().filter(|it| !has_family(it)) else { continue };
        for name in reading.variables.iter().chain(&reading.constants) {
            let Some(after) = switched(&case.text, name).map(|it| problem(&it)) else { continue };
            let changed = &variables(&before) ^ &variables(&after);
            assert_eq!(changed, BTreeSet::from([name.clone()]), "{}", case.text);
            let size = |it: &Problem| {
                it.equations().iter().map(|it| it.left.size() + it.right.size()).sum::<u64>()
            };
            assert_eq!(size(&after), size(&before), "{}", case.text);
            switches += 1;
        }
    }
    assert!(switches > 200);
}
