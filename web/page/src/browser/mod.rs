//! What the page needs of the browser and of `web/host`. Nothing here knows the page's state.

pub(crate) mod address;
mod editor;
pub(crate) mod files;
pub(crate) mod focus;
mod host;
mod size;
mod storage;

pub(crate) use self::editor::{CodeMirror, Editors};
pub use self::host::Host;
pub(crate) use self::size::{size_of, type_size};
pub(crate) use self::storage::WebStorage;
