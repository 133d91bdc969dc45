//! Results as text: the structs whose fields are strings, and whose serde form is the JSON.
//!
//! Nothing is computed here. Each struct is made from the [typed](crate::typed) one of its name.

mod text;
pub(crate) mod unfolded;
