//! The wasm behind the npm package. `package/index.js` is its public face, and checks arguments.

use js_sys::{Error, RangeError, Reflect};
use schunif::json::{Solution, Unifier};
use schunif::{BindingNotation, Certificate, Errors, Problem, Run, Search};
use schunif_account::{Explanation, Extent, Findings, Format};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

/// What `schunif solve --json` prints.
#[wasm_bindgen]
pub fn solve(text: &str, budget: Option<f64>) -> Result<JsValue, JsValue> {
    let problem = read(text)?;
    to_js(&problem.annotate(Solution::of(&search(&problem, budget))))
}

/// What `schunif unifier --json` prints.
#[wasm_bindgen]
pub fn unifier(text: &str, budget: Option<f64>) -> Result<JsValue, JsValue> {
    let problem = read(text)?;
    to_js(&problem.annotate(Unifier::of(&search(&problem, budget))))
}

/// What `schunif explain --json` prints.
#[wasm_bindgen]
pub fn explain(
    text: &str,
    format: &str,
    notation: &str,
    is_fragment: bool,
    budget: Option<f64>,
) -> Result<JsValue, JsValue> {
    let format = Format::named(format).ok_or_else(|| {
        let names = Format::ALL.map(Format::name).join(", ");
        RangeError::new(&format!("format must be one of {names}, not {format}"))
    })?;
    let notation = BindingNotation::named(notation).ok_or_else(|| {
        let names: Vec<_> = BindingNotation::ALL.iter().map(|it| it.name()).collect();
        RangeError::new(&format!("notation must be one of {}, not {notation}", names.join(", ")))
    })?;
    let (problem, extent) =
        (read(text)?, if is_fragment { Extent::Fragment } else { Extent::Document });
    let mut findings = Findings::complete(problem.clone(), search(&problem, budget));
    findings.set_notation(notation);
    to_js(&problem.annotate(Explanation::new(&findings, format, extent)))
}

/// What `schunif trace --json` prints.
#[wasm_bindgen]
pub fn trace(text: &str, through: Option<f64>, budget: Option<f64>) -> Result<JsValue, JsValue> {
    let (problem, budget) = (read(text)?, whole(budget, Run::DEFAULT_BUDGET));
    to_js(&problem.annotate(schunif::json::trace(&problem, whole(through, 0), budget)))
}

/// What `schunif certificate` prints, or nothing if the problem is undecided.
#[wasm_bindgen]
pub fn certificate(text: &str, budget: Option<f64>) -> Result<Option<String>, JsValue> {
    Ok(search(&read(text)?, budget).certificate().map(Certificate::to_json))
}

/// What `schunif check --json` prints.
#[wasm_bindgen]
pub fn check(text: &str, json: &str, budget: Option<f64>) -> Result<JsValue, JsValue> {
    let (problem, budget) = (read(text)?, whole(budget, Certificate::DEFAULT_BUDGET));
    let verdict = Certificate::from_json(json.as_bytes())
        .and_then(|certificate| certificate.check_within(&problem, budget))
        .map_err(|refusal| {
            let error = Error::new(&refusal.to_string());
            error.set_name("CertificateError");
            error
        })?;
    to_js(&problem.annotate(verdict))
}

fn search(problem: &Problem, budget: Option<f64>) -> Search {
    let mut search = Search::new(problem);
    search.run(whole(budget, Search::DEFAULT_BUDGET));
    search
}

fn whole(number: Option<f64>, default: u64) -> u64 {
    number.map_or(default, |number| number as u64)
}

fn read(text: &str) -> Result<Problem, JsValue> {
    text.parse().or_else(|errors: Errors| {
        let error = Error::new(&errors.to_string());
        error.set_name("ProblemError");
        Reflect::set(&error, &"diagnostics".into(), &to_js(&errors.diagnostics())?)?;
        Reflect::set(&error, &"omitted".into(), &errors.omitted().into())?;
        Err(error.into())
    })
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}
