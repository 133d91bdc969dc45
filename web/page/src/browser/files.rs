//! Reading `.su` files, chosen or dropped.

use js_sys::Uint8Array;
use schunif::{MAX_FILE_BYTES, decode};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DragEvent, File};

pub(crate) fn has_files(event: &DragEvent) -> bool {
    event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
}

/// The text of `file`, or why it has none.
pub(crate) async fn text(file: &File) -> Result<String, String> {
    let unreadable = |_| String::from("it is a folder, or it cannot be read");
    // One byte too many is enough to tell that a file is too long.
    let start = file.slice_with_i32_and_i32(0, MAX_FILE_BYTES as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    decode(&Uint8Array::new(&buffer).to_vec()).map_err(|errors| errors.to_string())
}
