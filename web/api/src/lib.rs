//! The wasm behind the npm package. `package/index.js` is its public face, and checks arguments.

use std::str::FromStr;

use js_sys::{Error, RangeError, Reflect};
use schunif::json::{Solution, Unifier};
use schunif::{
    BindingNotation, Certificate, Diagnostic, Entry, Errors, Problem, ProblemList, Run, Search,
};
use schunif_account::{Explanation, Extent, Findings, Format};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

/// What `schunif solve --json` prints.
#[wasm_bindgen]
pub fn solve(text: &str, budget: Option<f64>) -> Result<JsValue, JsValue> {
    let problem: Problem = read(text)?;
    to_js(&problem.annotate(Solution::of(&search(&problem, budget))))
}

/// The problems that `text` stands for, each as a text of its own.
#[wasm_bindgen]
pub fn problems(text: &str) -> Result<Vec<JsValue>, JsValue> {
    each(text, |entry, _| to_js(&entry.annotate(Written { text: &entry.text })))
}

/// What `schunif solve --json` prints for a list.
#[wasm_bindgen(js_name = solveAll)]
pub fn solve_all(text: &str, budget: Option<f64>) -> Result<Vec<JsValue>, JsValue> {
    each(text, |entry, problem| {
        to_js(&entry.annotate(problem.annotate(Solution::of(&search(problem, budget)))))
    })
}

#[derive(Serialize)]
struct Written<'a> {
    text: &'a str,
}

#[derive(Serialize)]
struct Unreadable<'a> {
    error: String,
    diagnostics: &'a [Diagnostic],
}

/// The `answer` for each problem of the list in `text`, or its errors if it cannot be read.
fn each(
    text: &str,
    answer: impl Fn(&Entry, &Problem) -> Result<JsValue, JsValue>,
) -> Result<Vec<JsValue>, JsValue> {
    let list: ProblemList = read(text)?;
    let answer = |entry: Entry| match entry.problem.as_ref().map_err(Errors::diagnostics) {
        Ok(problem) => answer(&entry, problem),
        Err(diagnostics) => {
            to_js(&entry.annotate(Unreadable { error: diagnostics[0].to_string(), diagnostics }))
        }
    };
    list.entries().map(answer).collect()
}

/// What `schunif unifier --json` prints.
#[wasm_bindgen]
pub fn unifier(text: &str, budget: Option<f64>) -> Result<JsValue, JsValue> {
    let problem: Problem = read(text)?;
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
        (read::<Problem>(text)?, if is_fragment { Extent::Fragment } else { Extent::Document });
    let mut findings = Findings::complete(problem.clone(), search(&problem, budget));
    findings.set_notation(notation);
    to_js(&problem.annotate(Explanation::new(&findings, format, extent)))
}

/// What `schunif trace --json` prints.
#[wasm_bindgen]
pub fn trace(text: &str, through: Option<f64>, budget: Option<f64>) -> Result<JsValue, JsValue> {
    let (problem, budget) = (read::<Problem>(text)?, whole(budget, Run::DEFAULT_BUDGET));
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
    let (problem, budget) = (read::<Problem>(text)?, whole(budget, Certificate::DEFAULT_BUDGET));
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

fn read<T: FromStr<Err = Errors>>(text: &str) -> Result<T, JsValue> {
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
