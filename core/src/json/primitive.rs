//! Theorem 1.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use super::text::words;
use crate::data::{Family, Formula};
use crate::problem::Problem;
use crate::results::primitive::PrimitiveError;
use crate::solvers::paper::primitive as typed;

/// The result of Theorem 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Primitive {
    /// The primitive problem, as `.su` text.
    pub problem: String,
    /// Whether it is known to have the same instances as the original, up to renaming.
    pub exact: bool,
    /// If it is not exact, each reason in one sentence.
    pub obstacles: Vec<String>,
    /// The renamings in the order they were made, as pairs such as `X[2k+1]` and `Xr1[k]`.
    pub renamings: Vec<(String, String)>,
}

/// Makes a uniform problem primitive.
///
/// ```
/// let result = schunif::json::primitive(&"L_2 =?= X[3]; L <== f(X[0],X[1],L_2)".parse()?)?;
/// assert_eq!(result.problem, "L_1 =?= Xr1[1]\nL <== f(Xr0[0],Xr1[0],L_1)\n");
/// assert!(result.exact);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the problem is simple or mutual, or one symbol would be split too many times over.
pub fn primitive(problem: &Problem) -> Result<Primitive, PrimitiveError> {
    let result = typed::primitive(problem)?;
    let pair = |family: &Family| {
        let (old, new) = Formula::from(family).sides();
        new.map(|new| (old.to_string(), new.to_string()))
    };
    Ok(Primitive {
        problem: result.problem.to_string(),
        exact: result.is_exact(),
        obstacles: result.hazards.iter().map(words).collect(),
        renamings: result.renamings.iter().filter_map(pair).collect(),
    })
}
