//! Any bytes are refused at a real place, or are a problem that prints, reads back and solves.

#![no_main]

use libfuzzer_sys::fuzz_target;
use schunif::Problem;
use schunif::decide::Search;
use schunif::paper::Run;
use schunif::syntax::{Notation, decode};

fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    let problem = match text.parse::<Problem>() {
        Ok(problem) => problem,
        Err(errors) => {
            assert!(
                errors.diagnostics().iter().all(|error| text.get(error.span.clone()).is_some())
            );
            return;
        }
    };
    for notation in [Notation::Su, Notation::Paper] {
        let again: Problem = problem.print(notation).parse().expect("what is printed reads back");
        assert_eq!(again.to_string(), problem.to_string());
    }
    let mut search = Search::new(&problem);
    search.run(20_000);
    search.solution();
    Run::new(&problem).finish(5_000);
});
