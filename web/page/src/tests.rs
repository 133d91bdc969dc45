//! The page's Rust in a real browser, against a worker that runs on the same thread.

use std::cell::RefCell;

use js_sys::{Object, Promise, Reflect, Uint8Array};
use leptos::prelude::*;
use schunif::{Formula, Term};
use schunif_link::Permalink;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::HtmlElement;

use crate::Answerer;
use crate::browser::Host;
use crate::components::{Math, Verbatim, Verdict};
use crate::state;

wasm_bindgen_test_configure!(run_in_browser);

const MARKUP: &str = "<img src=x>&lt;";

fn host() -> Host {
    let answerer = RefCell::new(Answerer::new());
    let ask = Closure::<dyn Fn(Vec<u8>) -> Promise>::new(move |message: Vec<u8>| {
        let reply = answerer.borrow_mut().answer(&message).unwrap();
        Promise::resolve(&JsValue::from(Uint8Array::from(&reply[..])))
    });
    let locate = Closure::<dyn Fn(String) -> String>::new(|file| file);
    let host = Object::new();
    Reflect::set(&host, &"ask".into(), &ask.into_js_value()).unwrap();
    Reflect::set(&host, &"locate".into(), &locate.into_js_value()).unwrap();
    host.unchecked_into()
}

/// What `view` draws about `text`, once every question is answered.
async fn drawn<V: IntoView + 'static>(text: &str, view: fn() -> V) -> HtmlElement {
    let parent: HtmlElement = document().create_element("div").unwrap().unchecked_into();
    let permalink = Permalink { text: text.into(), ..Permalink::default() };
    mount_to(parent.clone(), move || {
        state::provide(host()).open(permalink);
        view()
    })
    .forget();
    // This host answers in microtasks, and those all come before a timer.
    let timer = Promise::new(&mut |resolve, _| _ = window().set_timeout_with_callback(&resolve));
    JsFuture::from(timer).await.unwrap();
    parent
}

fn text_of(parent: &HtmlElement, selector: &str) -> Option<String> {
    parent.query_selector(selector).unwrap()?.text_content()
}

#[wasm_bindgen_test]
async fn the_solver_runs_in_wasm_and_its_verdict_is_shown() {
    let parent = drawn("X[1] =?= L_0; L <== f(X[0],L_1)", || view! { <Verdict /> }).await;
    assert_eq!(text_of(&parent, ".word").unwrap(), "Not unifiable");
    assert_eq!(text_of(&parent, ".reason").unwrap(), "Instance 2 forces X1 to contain itself.");
    assert_eq!(text_of(&parent, ".reason sub").unwrap(), "1");
}

#[wasm_bindgen_test]
async fn names_and_messages_stay_text() {
    let view = || {
        let formula = Formula::from(&Term::constant(MARKUP));
        view! { <Math typeset=&formula /> <Verbatim text=format!("{MARKUP} `{MARKUP}`") /> }
    };
    let parent = drawn("a = a", view).await;
    assert_eq!(text_of(&parent, "img"), None);
    assert_eq!(text_of(&parent, ".math").unwrap(), MARKUP);
    assert_eq!(text_of(&parent, "code").unwrap(), MARKUP);
}
