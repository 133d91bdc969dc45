//! All that unifies: the search for a verdict, the paper's procedure, and two ways to solve one
//! instance. They never call one another, and know no English.

pub(crate) mod decide;
pub(crate) mod instance;
pub(crate) mod paper;
pub(crate) mod textbook;
