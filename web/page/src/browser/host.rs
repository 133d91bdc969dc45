//! What the script that loads this module does for it. `web/host/host.ts` is the other side.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlElement;

#[wasm_bindgen]
extern "C" {
    /// The services of the page around one playground or embed.
    #[derive(Clone)]
    pub type Host;

    /// The address of the full playground, without a fragment. A bundled embed has no site around it.
    #[wasm_bindgen(method, getter)]
    pub(crate) fn home(this: &Host) -> Option<String>;

    /// The address of a file that lies beside the script. Only a host with a [`home`](Self::home) has such files.
    #[wasm_bindgen(method)]
    pub(crate) fn locate(this: &Host, file: &str) -> String;

    /// Resolves to the content of such a file.
    #[wasm_bindgen(method, js_name = fetchJson)]
    pub(crate) fn fetch_json(this: &Host, file: &str) -> Promise;

    /// Sends a message to the worker. Replies come in the order of the messages.
    #[wasm_bindgen(method)]
    pub(crate) fn ask(this: &Host, message: Vec<u8>) -> Promise;

    /// Tells the page around how an attempt at an exercise went. On a sheet, the problem has a `number`.
    #[wasm_bindgen(method)]
    pub(crate) fn announce(
        this: &Host,
        exercise: &str,
        result: &str,
        attempts: u32,
        number: Option<usize>,
    );

    /// Tells the element around how far its student has come.
    #[wasm_bindgen(method)]
    pub(crate) fn keep(this: &Host, progress: &str);

    /// Resolves to whether the clipboard took `text`.
    #[wasm_bindgen(method)]
    fn copy(this: &Host, text: &str) -> Promise;

    /// Offers `content` as a download.
    #[wasm_bindgen(method)]
    pub(crate) fn save(this: &Host, name: &str, content: &str);

    /// Offers `svg` as a download, or a picture of it if `name` ends in `.png`. It rejects if the
    /// browser may not draw that.
    #[wasm_bindgen(method, js_name = saveFigure)]
    pub(crate) fn save_figure(this: &Host, name: &str, svg: &str) -> Promise;

    /// Resolves to an HTML file that holds `markup` and everything needed to run it.
    #[wasm_bindgen(method)]
    pub(crate) fn standalone(this: &Host, markup: &str) -> Promise;

    /// Resolves to the [`Editors`](super::Editors), once their script has come.
    #[wasm_bindgen(method)]
    pub(crate) fn editors(this: &Host) -> Promise;

    /// What sizes the type in `stage`, so that each box holds its content.
    #[wasm_bindgen(method)]
    pub(crate) fn fitter(this: &Host, stage: &HtmlElement) -> Fitter;

    /// `web/host/fitter.ts` is the other side.
    pub(crate) type Fitter;

    #[wasm_bindgen(method)]
    pub(crate) fn stop(this: &Fitter);

    /// What moves the glyphs in `stage`.
    #[wasm_bindgen(method)]
    pub(crate) fn motion(this: &Host, stage: &HtmlElement) -> Motion;

    /// Moves glyphs from one scene to the next. `web/host/motion.ts` is the other side.
    pub(crate) type Motion;

    /// Takes in the scene that is being drawn, and moves there in `milliseconds` unless that is 0.
    #[wasm_bindgen(method)]
    pub(crate) fn follow(this: &Motion, milliseconds: f64);
}

impl Host {
    /// Whether the clipboard takes `text`.
    pub(crate) async fn copies(&self, text: &str) -> bool {
        JsFuture::from(self.copy(text)).await.is_ok_and(|copied| copied.is_truthy())
    }
}
