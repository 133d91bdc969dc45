//! CodeMirror. `web/host/editor/editor.ts` is the other side.

use schunif_protocol::{Coloured, Parsed};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

#[wasm_bindgen]
extern "C" {
    /// What makes editors.
    pub(crate) type Editors;

    /// Puts an editor in `parent`. `on_point` gets the position of a mention, or nothing.
    #[wasm_bindgen(method)]
    pub(crate) fn make(
        this: &Editors,
        parent: &HtmlElement,
        text: &str,
        on_type: &JsValue,
        on_point: &JsValue,
    ) -> CodeMirror;

    /// The editor of one playground or embed.
    #[derive(Clone)]
    pub(crate) type CodeMirror;

    /// Replaces the text, as one step that can be undone.
    #[wasm_bindgen(method)]
    pub(crate) fn show(this: &CodeMirror, text: &str);

    #[wasm_bindgen(method, js_name = annotate)]
    fn annotate_with(
        this: &CodeMirror,
        pieces: Vec<u32>,
        names: JsValue,
        notices: JsValue,
        are_errors: bool,
    );

    /// Forbids typing, or allows it again.
    #[wasm_bindgen(method)]
    pub(crate) fn lock(this: &CodeMirror, is_locked: bool);

    /// Lights the variables whose mentions are at these positions.
    #[wasm_bindgen(method)]
    pub(crate) fn light(this: &CodeMirror, mentions: Vec<u32>);

    #[wasm_bindgen(method)]
    pub(crate) fn select(this: &CodeMirror, from: u32, to: u32);

    /// Scrolls the editor to a stretch of its text, unless the reader is typing in it.
    #[wasm_bindgen(method)]
    pub(crate) fn reveal(this: &CodeMirror, from: u32, to: u32);

    /// Makes an edit, as if it were typed.
    #[wasm_bindgen(method)]
    pub(crate) fn replace(this: &CodeMirror, from: u32, to: u32, insert: &str);

    #[wasm_bindgen(method)]
    pub(crate) fn focus(this: &CodeMirror);

    #[wasm_bindgen(method)]
    pub(crate) fn destroy(this: &CodeMirror);
}

impl CodeMirror {
    /// Shows what `parsed` says about the present text.
    pub(crate) fn annotate(&self, parsed: &Parsed) {
        let numbers = |&Coloured { from, to, colour, mention }: &Coloured| {
            [from, to, colour as u32, mention.unwrap_or(u32::MAX)]
        };
        self.annotate_with(
            parsed.pieces.iter().flat_map(numbers).collect(),
            serde_wasm_bindgen::to_value(&parsed.names).expect("names are plain data"),
            serde_wasm_bindgen::to_value(&parsed.notices).expect("notices are plain data"),
            !parsed.is_problem,
        );
    }
}
