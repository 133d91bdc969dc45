//! The paths of earlier releases. They keep working, and nothing inside the crate uses them.

#[doc(hidden)]
pub use crate::json::{Comparison, Trace, Unfolded, disagreement, trace, unfold};

#[doc(hidden)]
pub mod decide {
    pub use crate::json::{Failure, Link, LiveState, Proof, Search, Solution, Tried, Unifier};
    pub use crate::{Approach, Cells, FailureKind, Folding, Method, Stop, Verdict};

    pub fn decide(problem: &crate::Problem) -> Verdict {
        problem.decide()
    }
}

#[doc(hidden)]
pub mod paper {
    pub use crate::json::instance::Change;
    pub use crate::json::{Derivation, Instance, Outcome, Primitive, Run, primitive};
    pub use crate::results::instance::Fate;
    pub use crate::{Configuration, Ending, Inference, PrimitiveError, Step};
}

#[doc(hidden)]
pub mod typed {
    pub use crate::{
        Approach, Cells, Configuration, Consequence, CoqProof, Derivation, Disagreement,
        EndReason as Reason, Ending, Failure, Folding, Generality, Hazard, Inference, Instance,
        LiveState, Method, NoCoqProof, NoUnifier, Obstacle, Outcome, Outlook, Preparation,
        Primitive, PrimitiveError, Progress, Proof, Run, Search, Solution,
        SolvedInstance as Unfolded, Source, Step, Stop, StoreComparison as Comparison, Textbook,
        TextbookRule, TextbookStep, TooLarge, Tried, Unifier, Verdict, primitive,
        solve_instance as unfold, textbook,
    };
}
