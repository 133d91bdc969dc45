//! What can be read, but probably asks another question than the writer's.

pub(crate) mod failure;
pub(crate) mod intent;
pub(crate) mod merged;
pub(crate) mod rules;
pub(crate) mod slips;
