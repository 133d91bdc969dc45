//! What the script that loads this module does for it. `web/host/host.ts` is the other side.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
extern "C" {
    /// The services of the page around one playground or embed.
    #[derive(Clone)]
    pub type Host;

    /// The address of the full playground, without a fragment.
    #[wasm_bindgen(method, getter)]
    pub(crate) fn home(this: &Host) -> String;

    /// The address of a file that lies beside the script.
    #[wasm_bindgen(method)]
    pub(crate) fn locate(this: &Host, file: &str) -> String;

    /// Sends a request to the worker. Answers come in the order of the requests.
    #[wasm_bindgen(method)]
    pub(crate) fn ask(this: &Host, request: Vec<u8>) -> Promise;

    /// Resolves to whether the clipboard took `text`.
    #[wasm_bindgen(method)]
    pub(crate) fn copy(this: &Host, text: &str) -> Promise;

    /// Offers `content` as a download.
    #[wasm_bindgen(method)]
    pub(crate) fn save(this: &Host, name: &str, content: &str);

    /// An HTML file that holds `markup` and everything needed to run it.
    #[wasm_bindgen(method)]
    pub(crate) fn standalone(this: &Host, markup: &str) -> String;

    /// Makes the elements in `stage` that have a `data-id` glide whenever they change place.
    #[wasm_bindgen(method)]
    pub(crate) fn glide(this: &Host, stage: &Element);
}
