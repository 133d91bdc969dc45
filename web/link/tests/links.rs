//! Links round-trip, old ones keep opening, and a damaged one never opens as another problem.

use schunif::{BindingNotation, MAX_TEXT_BYTES};
use schunif_link::{Detail, Error, Exercise, Part, Parts, Permalink, Progress, Step};

fn link(text: &str) -> Permalink {
    Permalink {
        text: text.into(),
        instance: 4617,
        view: "mu".into(),
        compare: Some((15, 5)),
        ..Permalink::default()
    }
}

/// These were made by the first release. They must never be regenerated.
#[test]
fn frozen_links_of_version_1_open() {
    let open = |fragment: &str| Permalink::decode(fragment.trim()).unwrap();
    assert_eq!(
        open(include_str!("frozen/appendix.link")),
        link(include_str!("frozen/appendix.su"))
    );
    let plain = Permalink {
        text: include_str!("frozen/unicode.su").into(),
        view: "run".into(),
        ..Permalink::default()
    };
    assert_eq!(open(include_str!("frozen/unicode.link")), plain);
}

#[test]
fn any_text_round_trips_in_letters_and_digits() {
    let mut rng = fastrand::Rng::with_seed(1);
    for length in (0..60).chain([20_000]) {
        let original = link(&(0..length).map(|_| rng.char(..)).collect::<String>());
        let fragment = original.encode();
        assert!(
            fragment.strip_prefix("v1.").unwrap().bytes().all(|byte| byte.is_ascii_alphanumeric())
        );
        assert_eq!(Permalink::decode(&fragment), Ok(original));
    }
}

#[test]
fn no_prefix_and_no_typo_opens_as_another_problem() {
    let original = link(include_str!("frozen/appendix.su"));
    let fragment = original.encode();
    for at in 0..fragment.len() {
        assert_eq!(Permalink::decode(&fragment[..at]), Err(Error::Damaged), "{at}");
        let typo = format!("{}q{}", &fragment[..at], &fragment[at + 1..]);
        assert!(Permalink::decode(&typo).ok().is_none_or(|opened| opened == original), "{at}");
    }
    assert_eq!(Permalink::decode(&format!("{fragment}).")), Ok(original));
}

#[test]
fn the_size_limit_and_newer_versions() {
    let of_size =
        |bytes| Permalink::decode(&link(&"a".repeat(bytes)).encode()).map(|link| link.text.len());
    assert_eq!(of_size(MAX_TEXT_BYTES), Ok(MAX_TEXT_BYTES));
    assert_eq!(of_size(MAX_TEXT_BYTES + 1), Err(Error::TooLarge));
    assert_eq!(of_size(4 * MAX_TEXT_BYTES), Err(Error::TooLarge));
    assert_eq!(Permalink::decode("v2.anything"), Err(Error::Newer));
    assert_eq!(Permalink::decode("v10"), Err(Error::Newer));
}

#[test]
fn links_written_by_hand() {
    assert_eq!(
        Permalink::decode(
            "problem=X_{i+1}%20%E2%89%9F%0A#%20a&b&instance=4617&view=mu&compare=15,5"
        ),
        Ok(link("X_{i+1} ≟\n# a&b"))
    );
    assert_eq!(Permalink::decode("problem=%E2%89"), Err(Error::Encoding));
    assert_eq!(Permalink::decode("problem=a%2"), Err(Error::Encoding));
    assert_eq!(Permalink::decode("problem=a=a&instance=two"), Err(Error::Option));
}

#[test]
fn a_link_holds_an_exercise_and_the_parts_to_show() {
    let link = Permalink::decode("problem=a=a&exercise=mu&show=editor%20view").unwrap();
    assert_eq!(link.exercise, Some(Exercise::Mu));
    assert_eq!(Part::ALL.map(|part| link.show.has(part)), [true, false, false, false, true]);
    assert_eq!(Permalink::decode(&link.encode()), Ok(link));
    assert_eq!(Permalink::decode("problem=a=a&exercise=essay"), Err(Error::Exercise));
    assert_eq!(Permalink::decode("problem=a=a&show=all"), Err(Error::Part));
    assert_eq!(Permalink::decode("problem=a=a&show="), Err(Error::Part));
}

#[test]
fn a_slip_in_the_spelling_of_an_exercise_or_a_view_is_read() {
    let expected = Permalink::decode("problem=a=a&exercise=verdict&view=mu");
    for options in [
        "Exercise=Verdict&view=Mu",
        "exercise%20=%20verdict&view=MU",
        "excercise=verdict&theme=dark&view=mu&readonly&",
    ] {
        assert_eq!(Permalink::decode(&format!("problem=a=a&{options}")), expected, "{options}");
    }
    assert_eq!(Permalink::decode("problem=a=a&exercise=verdict&instanse=2"), Err(Error::Unknown));
    assert_eq!(Permalink::decode("problem=a=a&Exercise=b").unwrap().text, "a=a&Exercise=b");
}

#[test]
fn no_choice_of_parts_leaves_nothing_to_see() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut parts = Parts::default();
    for _ in 0..500 {
        parts.set(Part::ALL[rng.usize(..5)], rng.u8(..3) == 0);
        assert!(parts.has(Part::View) || !(parts.has(Part::Timeline) || parts.has(Part::Tabs)));
        assert!(Part::ALL.iter().any(|&part| parts.has(part)));
    }
}

/// Links and Learn store these names, so they must stay.
#[test]
fn a_link_holds_each_kind_of_move_and_who_made_it() {
    let moves = "delete1.decompose2-shown.orient3-routine.eliminate4.clash5.occurs6.mirror7.compare8.\
                 leave9.keep.unfold-routine.repeat0.fail";
    let link = Permalink::decode(&format!("problem=a=a&moves={moves}")).unwrap();
    assert_eq!(link.moves[1].what, schunif::Move::Apply(schunif::TextbookRule::Decompose, 1));
    assert_eq!(link.payload(), format!("instance=0&view=&moves={moves}\na=a"));
    for bad in ["delete0", "delete", "keep1", "jump1", "keep..keep", &"keep.".repeat(2_501)] {
        let link = Permalink::decode(&format!("problem=a=a&view=derive&moves={bad}"));
        assert_eq!(link, Err(Error::Moves), "{bad}");
    }

    let stored = format!("ended=gave-up&attempts=3&moves={moves}&field=&field=x%20%3A%3D%0A%26");
    let progress = Progress::from(&*stored);
    assert_eq!((&progress.moves, &*progress.fields[1]), (&link.moves, "x :=\n&"));
    assert_eq!(progress.to_string(), stored);
}

#[test]
fn a_link_holds_the_place_within_a_view() {
    let options = "step=3&rule=4&shape=graph&binding=2&state=5&member=7";
    let link = Permalink::decode(&format!("problem=a=a&{options}")).unwrap();
    let (step, binding) = (Some(Step::At(2)), Some(1));
    let detail = Detail { step, rules_done: 3, is_graph: true, binding, state: 4, member: 7 };
    assert_eq!((link.detail, link.payload()), (detail, format!("instance=0&view=&{options}\na=a")));
    assert_eq!(Permalink::decode(&link.encode()), Ok(link));
    assert_eq!(Permalink::decode("problem=a=a&step=last").unwrap().detail.step, Some(Step::Last));
}

#[test]
fn an_equation_that_looks_like_a_new_option_stays_an_equation() {
    assert_eq!(Permalink::decode("problem=a=a&shape=b").unwrap().text, "a=a&shape=b");
    assert_eq!(Permalink::decode("problem=a=a&instance=1&shape=b"), Err(Error::Detail));
    assert_eq!(Permalink::decode("problem=a=a&state=f(X)").unwrap().text, "a=a&state=f(X)");
}

#[test]
fn a_slip_in_a_new_option_is_no_equation() {
    for option in ["step=0", "rule=0", "step=final", "member=-1", "shape=", "step=0&view=run"] {
        assert_eq!(Permalink::decode(&format!("problem=a=a&{option}")), Err(Error::Detail));
    }
}

#[test]
fn an_option_is_read_through_html_and_forms() {
    let expected = Permalink::decode("problem=a=a&instance=5&step=2");
    assert_eq!(Permalink::decode("problem=a=a&amp;instance=5&amp;step=2+"), expected);
}

#[test]
fn what_a_link_picks_up_on_its_way_is_dropped() {
    let original = link("f(x) = f(a)");
    let fragment = original.encode();
    for after in [" ", "%20", "%2520", "+", "%C2%A0", "%0D%0A", ".%20See%20you", "%E2%80%9D"] {
        assert_eq!(
            Permalink::decode(&format!("{fragment}{after}")).as_ref(),
            Ok(&original),
            "{after}"
        );
    }
    let (start, end) = fragment.split_at(30);
    assert_eq!(Permalink::decode(&format!("{start}%0A%20{end}")).as_ref(), Ok(&original));
    let spaced = "problem=f(x)%20=%20f(a)&instance=4617&compare=15%2C5&view=mu%20";
    assert_eq!(Permalink::decode(spaced), Ok(original));
}

#[test]
fn a_plus_is_a_space_only_where_it_cannot_be_a_plus() {
    let text = |encoded| Permalink::decode(&format!("problem={encoded}")).unwrap().text;
    assert_eq!(text("f(x)+=+f(a)"), "f(x) = f(a)");
    assert_eq!(text("L_0+%3D+a%0AL_i+-%3E+g%28L_%7Bi%2B1%7D%29"), "L_0 = a\nL_i -> g(L_{i+1})");
    assert_eq!(text("f%28x+%3D+a"), "f(x = a");
    assert_eq!(text("L_0%3Da;L_i->g(L_{i+1})"), "L_0=a;L_i->g(L_{i+1})");
    assert_eq!(text("x+y=a"), "x+y=a");
}

#[test]
fn a_link_that_was_encoded_twice_opens() {
    let text = |fragment| Permalink::decode(fragment).unwrap().text;
    // Decoded once, this is the true equation `a=a` with a comment.
    assert_eq!(text("problem=a=a;%2520a=b"), "a=a; a=b");
    assert_eq!(text("problem=f%2528x%2529%2B%253D%2Ba"), "f(x) = a");
    assert_eq!(text("problem=a=a%20%25%2041"), "a=a % 41");
    assert_eq!(text("problem=a=a%25why"), "a=a%why");
    let whole = Permalink::decode("problem%3Da%2520%253D%2520b%26instance%3D2").unwrap();
    assert_eq!((&*whole.text, whole.instance), ("a = b", 2));
}

#[test]
fn a_link_holds_a_notation_and_an_unknown_one_is_told_the_others() {
    for &notation in BindingNotation::ALL {
        let link = Permalink::decode(&format!("problem=a=a&notation={}", notation.name())).unwrap();
        assert_eq!((&*link.text, link.notation), ("a=a", Some(notation)));
        assert_eq!(Permalink::decode(&link.encode()), Ok(link));
        assert!(Error::Notation.to_string().contains(notation.name()));
    }
    let escaped = Permalink::decode("problem=a=a&notation=t%2Fx").unwrap();
    assert_eq!(escaped.notation, Some(BindingNotation::ValueFirst));
    for slip in ["arrow", "t/y", ":="] {
        assert_eq!(
            Permalink::decode(&format!("problem=a=a&notation={slip}")),
            Err(Error::Notation)
        );
    }
    assert_eq!(Permalink::decode("problem=a=a&notation=f(X)").unwrap().text, "a=a&notation=f(X)");
}
