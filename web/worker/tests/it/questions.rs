//! The snapshot, and the answers that the views show.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use schunif::{Errors, Formula, Problem, ProblemList, Variable, Verdict};
use schunif_account::{Block, Exhibit, Finding, Likeness, Listing, Subject};
use schunif_protocol::*;
use schunif_render::script::Script;
use schunif_render::{Glyph, Mention, Paged, Typeset};
use schunif_worker::Worker;

use crate::page::{APPENDIX, LATE_CLASH, Page, RUNNING};

fn printed(listing: &Listing) -> Vec<String> {
    listing.rows.iter().map(Formula::to_string).collect()
}

/// A formula as the page shows it, without spaces.
fn shown(typeset: &Typeset) -> String {
    let spell = |(glyph, _): (&Glyph, _)| match glyph {
        Glyph::Letters(it) | Glyph::Constant(it) | Glyph::Sign(it) => it.clone(),
        Glyph::Separator(separator) => separator.to_string(),
        Glyph::Variable { mention, index, .. } => {
            format!("{}{}", mention.name(), index.as_deref().unwrap_or_default())
        }
    };
    typeset.glyphs().map(spell).collect()
}

fn titles(script: &Script) -> Vec<&str> {
    script.beats.iter().map(|beat| beat.title.as_str()).collect()
}

#[test]
fn places_are_counted_in_utf16() {
    let text = "# 😀\né(X₁) ≟ (";
    let parsed = Page::new(text).parsed;
    let units: Vec<_> = text.encode_utf16().collect();
    let at = |from: u32, to: u32| String::from_utf16(&units[from as usize..to as usize]).unwrap();
    let pieces: Vec<_> = parsed.pieces.iter().map(|piece| at(piece.from, piece.to)).collect();
    assert_eq!(pieces, ["# 😀", "é", "X₁", "≟"]);
    assert_eq!(at(parsed.notices[0].from, parsed.notices[0].to), "(");
    assert_eq!(parsed.mentions, [Mention::One(Variable::ordinary("X", 1))]);
    assert!(!parsed.is_problem);
}

/// The command line prints what the core gives. `tests/typed.spec.js` shows that the page draws each kind of answer.
#[test]
fn each_typed_text_gets_the_answer_of_the_core() {
    let read = |file| fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(file));
    let own = read("../../tests/typed.jsonl").unwrap();
    // This file is not part of the repository.
    let others = read("../../../shared/problems/typed.jsonl").unwrap_or_default();
    for line in own.lines().chain(others.lines()) {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let text = case["text"].as_str().unwrap();
        let Page { parsed, snapshot, .. } = Page::new(text);
        let list: ProblemList = text.parse().unwrap();
        let problem = list.get(0).unwrap().problem;

        let diagnostics = problem.as_ref().map_or_else(Errors::diagnostics, Problem::warnings);
        let faults = parsed.notices.iter().map(|notice| &notice.fault);
        assert!(
            faults.eq(diagnostics.iter().chain(list.warnings()).map(|it| &it.message)),
            "{text}"
        );

        let problem = problem.as_ref().ok();
        let reading = problem.map(|problem| problem.reading().map(ToString::to_string));
        assert_eq!(snapshot.as_ref().map(|it| it.caveats.reading.clone()), reading, "{text}");

        let finding = problem.map(|problem| match problem.decide() {
            Verdict::Unifiable => Finding::Unifiable,
            Verdict::NotUnifiable { instance, .. } => Finding::FailsAt(instance),
            verdict => panic!("{text} gets {verdict:?}"),
        });
        assert_eq!(snapshot.map(|it| it.summary.finding), finding, "{text}");
    }
}

#[test]
fn a_text_that_is_no_problem_has_no_verdict() {
    assert_eq!(Page::new("f(").snapshot, None);
}

#[test]
fn the_reason_the_arc_and_the_comparison_name_one_pair() {
    let mut page = Page::new(RUNNING);
    let reason = page.summary().reason.to_string();
    assert_eq!(
        reason,
        "Yes, every time. What is left to solve after 7 unfoldings is what was left after 3, renumbered."
    );
    assert_eq!((page.run().pair, page.run().last), (Some((7, 3)), Some(7)));
    let Block::Matching(matching) = page.blocks(Subject::Comparison(7, 3)).remove(1) else {
        panic!()
    };
    assert_eq!(matching.mu.as_ref(), Some(&page.run().mu));
}

#[test]
fn stores_of_two_sizes_are_said_to_match_only_when_normalized() {
    assert_eq!(
        Page::new(APPENDIX).summary().reason.to_string(),
        "Yes, every time. What is left to solve after 10 unfoldings is what was left after 5, \
         renumbered. Both are normalized first."
    );
}

#[test]
fn a_wrong_answer_of_the_paper_is_told_and_play_goes_on_to_the_failure() {
    let mut page = Page::new("L_0 = R_0; X[6] = b; L <== f(X[0],f(X[0],L_1)); R <== f(a,R_1)");
    assert!(page.summary().disagreement.is_some());
    assert_eq!((page.summary().finding, page.run().last), (Finding::FailsAt(13), Some(13)));
    let script = page.ask(Watch(13));
    assert!(matches!(script.beats.last().unwrap().finale, Some(Exhibit::Failure(_))));
}

#[test]
fn play_ends_with_the_later_store_on_the_earlier() {
    let script = Page::new(RUNNING).ask(Watch(7));
    let likenesses = script.beats[script.rest + 1..].iter().map(|beat| match &beat.finale {
        Some(Exhibit::Repeat(matching, likeness)) => (matching.later, matching.earlier, *likeness),
        other => panic!("{other:?}"),
    });
    let expected =
        [Likeness::Apart, Likeness::Renamed, Likeness::Together].map(|likeness| (7, 3, likeness));
    assert_eq!(likenesses.collect::<Vec<_>>(), expected);
}

#[test]
fn every_script_comes_to_rest_on_its_store_and_never_uses_a_tag_twice() {
    for text in [RUNNING, APPENDIX, LATE_CLASH] {
        let mut page = Page::new(text);
        for instance in 0..=12 {
            let script = page.ask(Watch(instance));
            let store = page.first_list(Subject::Instance(instance)).page(0);
            let rest = &script.beats[script.rest].scene.rows;
            assert!(rest.iter().map(shown).eq(store.iter().map(shown)), "{instance} of {text}");

            for scene in script.beats.iter().flat_map(|beat| beat.cue.iter().chain([&beat.scene])) {
                let glyphs = scene.rows.iter().chain(&scene.left_behind).flat_map(Typeset::glyphs);
                let mut tags: Vec<_> = glyphs.filter_map(|(_, look)| look.tag.as_ref()).collect();
                tags.sort();
                assert!(tags.windows(2).all(|pair| pair[0] != pair[1]), "{instance} of {text}");
            }
        }
    }
}

#[test]
fn an_operand_keeps_its_tags_when_its_term_is_taken_apart() {
    let script = Page::new("(x + a) * ¬y = (b + z) * ¬c").ask(Watch(0));
    let tagged = |rows: &[Typeset]| -> Vec<_> {
        let glyphs = rows.iter().flat_map(Typeset::glyphs);
        let glyphs = glyphs.filter(|(glyph, _)| !matches!(glyph, Glyph::Sign(_)));
        glyphs.map(|(glyph, look)| (glyph.clone(), look.tag.clone())).collect()
    };
    let [before, after] = [0, 1].map(|beat| tagged(&script.beats[beat].scene.rows));

    assert_eq!(after.len(), 10);
    assert!(after.iter().all(|glyph| before.contains(glyph)), "{after:?}");
    assert_eq!(before.iter().map(|(_, tag)| tag).collect::<HashSet<_>>().len(), before.len());
}

#[test]
fn names_can_be_switched_in_a_short_text_without_rules() {
    let lines = |text: &str| -> Vec<_> {
        Page::new(text).parsed.switches.into_iter().map(|(_, fix)| fix.insert).collect()
    };
    assert_eq!(lines("f(x) = f(a)"), ["variables x, a\n", "variables {}\n"]);
    assert_eq!(lines("f(x_1) = f(c_1)"), ["variables x_1\n", "variables c_1\n"]);
    assert!(lines(RUNNING).is_empty());
    assert!(lines(&"f(x) = f(a)\n".repeat(1000)).is_empty());
}

#[test]
fn a_problem_without_rules_gets_the_steps_of_a_textbook() {
    let script = Page::new("f(x, g(y), a) = f(g(a), x, a)").ask(Watch(0));
    assert_eq!(
        titles(&script),
        ["Start", "Decompose", "Eliminate", "Decompose", "Eliminate", "Delete", "Solved"]
    );
    let unifier: Vec<_> = script.beats.last().unwrap().scene.rows.iter().map(shown).collect();
    assert_eq!(unifier, ["x≟g(a)", "y≟a"]);
    assert_eq!(titles(&Page::new("g(x) = x").ask(Watch(0))), ["Start", "Orient", "Occurs check"]);
}

#[test]
fn a_fresh_worker_gives_the_same_answers() {
    fn alike<Q: Question<Answer: std::fmt::Debug> + Into<Request>>(page: &mut Page, question: Q) {
        let before = page.ask(question.clone());
        page.worker = Worker::default();
        assert_eq!(page.ask(question), before);
    }
    let mut page = Page::new(APPENDIX);
    alike(&mut page, Tell(vec![Subject::Evidence, Subject::Unifier, Subject::Comparison(15, 5)]));
    alike(&mut page, Watch(10));
    alike(&mut Page::new(LATE_CLASH), Tell(vec![Subject::Evidence]));
}

#[test]
fn an_exponential_instance_is_sent_abridged() {
    let mut page = Page::new("L_0 = X[0]; L <== f(L_1,L_1)");
    let equations = printed(&page.first_list(Subject::Unfolded(1_000)));
    assert!(equations[0].contains('…') && equations[0].len() < 4_000, "{equations:?}");
}
