//! Any bytes are refused, or prove of each problem only the verdict that it is known to have.

#![no_main]

use std::fs::{read_dir, read_to_string};
use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use schunif::{Certificate, Problem, Verdict};

/// The problems whose certificates seed the fuzzer.
static PROBLEMS: LazyLock<Vec<(Problem, Verdict)>> = LazyLock::new(|| {
    let folder = read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../core/tests/it/frozen")).unwrap();
    let paths = folder.map(|file| file.unwrap().path());
    let texts =
        paths.filter(|path| path.extension().is_some_and(|it| it == "su")).map(read_to_string);
    let problems = texts.map(|text| text.unwrap().parse().unwrap());
    problems.map(|problem: Problem| (problem.clone(), problem.decide())).collect()
});

fuzz_target!(|bytes: &[u8]| {
    let Ok(certificate) = Certificate::from_json(bytes) else { return };
    assert_eq!(Certificate::from_json(certificate.to_json().as_bytes()).as_ref(), Ok(&certificate));
    for (problem, known) in PROBLEMS.iter() {
        if let Ok(verdict) = certificate.check_within(problem, 5_000) {
            assert_eq!(verdict, *known, "{problem}");
        }
    }
});
