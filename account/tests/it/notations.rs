//! Bindings in the notations of courses.

use schunif::BindingNotation::{self, Equals, MapsTo, ValueFirst, VariableFirst};
use schunif_account::{Extent, Findings, Format, Room, Subject};

use crate::{findings, told};

const PLAIN: &str = "f(x, g(y)) = f(g(a), x)";
const SCHEMATIC: &str = "L_0 =?= f(Y[0],Y[0]); L <== f(f(X[0],X[0]),L_1)";

fn findings_in(notation: BindingNotation, text: &str) -> Findings {
    let mut findings = findings(text);
    findings.set_notation(notation);
    findings
}

#[test]
fn the_verdict_the_last_step_and_the_unifier_agree() {
    for (notation, sentence, list) in [
        (MapsTo, "`{x ↦ g(a), y ↦ a}`.", "Unifier:\n  {x ↦ g(a), y ↦ a}\n"),
        (Equals, "`x = g(a)` and `y = a`.", "Unifier:\n  x = g(a)\n  y = a\n"),
        (ValueFirst, "`{g(a)/x, a/y}` (value/variable).", "(value/variable):\n  {g(a)/x, a/y}\n"),
        (VariableFirst, "`{x/g(a), y/a}` (variable/value).", "/value):\n  {x/g(a), y/a}\n"),
    ] {
        let findings = findings_in(notation, PLAIN);
        let last = findings.steps().0.pop().unwrap();
        for said in [findings.summary().reason, last.caption] {
            assert!(said.to_string().ends_with(sentence), "{said}");
        }
        for subject in [Subject::Verdict, Subject::Steps] {
            assert!(told(&findings, subject).contains(sentence), "{subject:?}");
        }
        assert!(told(&findings, Subject::Unifier).contains(list), "{notation:?}");
    }
}

#[test]
fn no_chapter_keeps_the_default_sign() {
    let uniform = "L_0 = f(Y[0],Y[1]); L <== f(X[0],L_2)";
    for text in [PLAIN, SCHEMATIC, uniform, "?- f(X,_) = f(g(_),b)."] {
        for notation in [MapsTo, Equals, ValueFirst, VariableFirst] {
            let findings = findings_in(notation, text);
            let others = [Subject::Unfolded(2), Subject::Primitive];
            let account =
                findings.account(&[&findings.contents(), &others[..]].concat(), Room::FILE);
            for format in Format::ALL {
                let written = format.write(&account, Extent::Fragment);
                assert!(!written.contains(":="), "{written}");
            }
        }
    }
}

#[test]
fn each_format_has_one_pair_of_braces() {
    let account =
        findings_in(ValueFirst, "f(x,y) = f(a,b)").account(&[Subject::Unifier], Room::FILE);
    for (format, set) in [
        (Format::Latex, "$\\{a/x,$\n$b/y\\}$"),
        (Format::Markdown, r"- $\lbrace a/x,$ $b/y\rbrace$"),
        (Format::Html, r#"{a/<var>x</var>,</span> <span translate="no">b/<var>y</var>}"#),
    ] {
        let written = format.write(&account, Extent::Fragment);
        assert!(written.contains(set), "{written}");
    }
}

#[test]
fn families_are_in_the_set_and_values_are_said_to_be_where_they_are() {
    let said = told(&findings_in(ValueFirst, SCHEMATIC), Subject::Unifier);
    assert!(said.contains("{f(X[0],X[0])/Y[0], f(X[k+1],X[k+1])/X[k]}"), "{said}");
    assert!(said.contains("Where a left side has a bound variable"), "{said}");
}

#[test]
fn a_set_that_is_cut_says_so_and_is_closed() {
    let findings = findings_in(MapsTo, "f(w,x,y,z) = f(a,a,a,a)");
    let reason = findings.summary().reason.to_string();
    assert!(reason.ends_with("`{w ↦ a, x ↦ a, y ↦ a, …}`."), "{reason}");
    let chapter = findings.chapter(Subject::Unifier, Room { rows: 2, ..Room::SCREEN }).unwrap();
    assert!(chapter.to_text().contains("  {w ↦ a, x ↦ a, …}\n  and 2 more\n"), "{chapter:?}");
}

#[test]
fn the_empty_substitution_is_a_set_only_among_sets() {
    for &notation in BindingNotation::ALL {
        let findings = findings_in(notation, "f(x) = f(x)");
        for subject in [Subject::Unifier, Subject::Unfolded(0)] {
            assert_eq!(told(&findings, subject).contains("{}"), notation.is_set());
        }
    }
}
