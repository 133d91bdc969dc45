//! schunif's Coq library as text, for `schunif::CoqProof::to_file`.
//!
//! It is a crate of its own so that only a program that asks for it carries it.

#![no_std]

/// The text of the library's file `name`.
///
/// ```
/// assert!(schunif_coq::source("Definitions").unwrap().contains("Inductive term"));
/// assert_eq!(schunif_coq::source("Axioms"), None);
/// ```
pub fn source(name: &str) -> Option<&'static str> {
    Some(match name {
        "Arithmetic" => include_str!("../theories/Arithmetic.v"),
        "Definitions" => include_str!("../theories/Definitions.v"),
        "Failure" => include_str!("../theories/Failure.v"),
        "Families" => include_str!("../theories/Families.v"),
        "Graph" => include_str!("../theories/Graph.v"),
        "Heights" => include_str!("../theories/Heights.v"),
        "Instances" => include_str!("../theories/Instances.v"),
        "Layout" => include_str!("../theories/Layout.v"),
        "Lists" => include_str!("../theories/Lists.v"),
        "Progressions" => include_str!("../theories/Progressions.v"),
        "Trees" => include_str!("../theories/Trees.v"),
        _ => return None,
    })
}
