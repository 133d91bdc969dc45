//! Any bytes are refused at a real place, or are a problem that prints, reads back and solves.

#![no_main]

use libfuzzer_sys::fuzz_target;
use schunif::json::{Run, Search};
use schunif::{Diagnostic, Entry, Errors, Notation, Problem, ProblemList, decode, outline};

fn check_places(text: &str, diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        let edits = diagnostic.edits.iter().map(|edit| &edit.span);
        assert!(edits.chain([&diagnostic.span]).all(|span| text.get(span.clone()).is_some()));
    }
}

fn check_list(text: &str) {
    let Ok(list) = text.parse::<ProblemList>() else { return };
    check_places(text, list.warnings());
    for Entry { problem, .. } in list.entries().take(3) {
        check_places(text, problem.as_ref().map_or_else(Errors::diagnostics, Problem::warnings));
    }
}

fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    assert!(
        outline(&text).highlights.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start)
    );
    let problem = match text.parse::<Problem>() {
        Ok(problem) => problem,
        Err(errors) => {
            check_places(&text, errors.diagnostics());
            return check_list(&text);
        }
    };
    check_places(&text, problem.warnings());
    for notation in [Notation::Su, Notation::Paper, Notation::Latex] {
        let again: Problem = problem.print(notation).parse().expect("what is printed reads back");
        assert_eq!(again.to_string(), problem.to_string());
    }
    let mut search = Search::new(&problem);
    search.run(20_000);
    search.solution();
    search.unifier();
    Run::new(&problem).finish(5_000);
});
