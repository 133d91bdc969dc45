//! The wasm behind the npm package. `package/index.js` is its public face, and checks arguments.

use js_sys::{Error, Reflect};
use schunif::Problem;
use schunif::decide::Search;
use schunif::paper::Run;
use schunif::syntax::Errors;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

/// What `schunif solve --json` prints.
#[wasm_bindgen]
pub fn solve(text: &str, budget: Option<f64>) -> Result<JsValue, JsValue> {
    to_js(&search(text, budget)?.solution())
}

/// What `schunif unifier --json` prints.
#[wasm_bindgen]
pub fn unifier(text: &str, budget: Option<f64>) -> Result<JsValue, JsValue> {
    to_js(&search(text, budget)?.unifier())
}

/// What `schunif trace --json` prints.
#[wasm_bindgen]
pub fn trace(text: &str, through: Option<f64>, budget: Option<f64>) -> Result<JsValue, JsValue> {
    to_js(&schunif::trace(&read(text)?, whole(through, 0), whole(budget, Run::DEFAULT_BUDGET)))
}

fn search(text: &str, budget: Option<f64>) -> Result<Search, JsValue> {
    let mut search = Search::new(&read(text)?);
    search.run(whole(budget, Search::DEFAULT_BUDGET));
    Ok(search)
}

fn whole(number: Option<f64>, default: u64) -> u64 {
    number.map_or(default, |number| number as u64)
}

fn read(text: &str) -> Result<Problem, JsValue> {
    text.parse().or_else(|errors: Errors| {
        let error = Error::new(&errors.to_string());
        error.set_name("ProblemError");
        Reflect::set(&error, &"diagnostics".into(), &to_js(&errors.diagnostics())?)?;
        Err(error.into())
    })
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}
