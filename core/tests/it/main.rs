//! The crate through its public surface.

mod advice;
mod building;
mod certificates;
mod conventions;
mod exercises;
mod files;
mod fractran;
mod generate;
mod guards;
mod imports;
mod limits;
mod lists;
mod operators;
mod oracle;
mod outline;
mod paper;
mod properties;
mod reading;
mod released;
mod released_typed;
mod sheets;
mod solved;
mod soundness;
mod switching;
mod terms;
mod textbook;
mod typed;
mod unifiers;
mod verdicts;
mod wording;

use schunif::Problem;

/// Enough for nearly every repeat, and small enough for the undecided problems to be quick.
const BUDGET: u64 = 400_000;

fn problem(text: &str) -> Problem {
    text.parse().unwrap_or_else(|errors| panic!("{errors}\nin {text}"))
}

/// The text of the file in `examples/` whose name ends so.
fn example(name: &str) -> String {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples")).unwrap();
    let mut paths = files.map(|file| file.unwrap().path());
    let path = paths.find(|path| path.to_string_lossy().ends_with(&format!("-{name}.su")));
    std::fs::read_to_string(path.expect(name)).unwrap()
}
