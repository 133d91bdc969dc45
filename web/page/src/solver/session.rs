//! The worker's side: answers queries, and keeps the search and the run of the last problem.

use schunif::Problem;
use schunif::decide::{Search, Verdict};
use schunif::paper::{self, Derivation, Ending, Primitive, Run};
use schunif::syntax::Notation;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use super::{Clipped, Frame, MAX_ROWS, Overview, Printed, Query, Reading, Searched, latex};

/// Slices of about 30 ms each.
const SEARCH_SLICE: u64 = 1_000_000;
const RUN_SLICE: u64 = 300_000;
/// The most bars in the chart of store sizes.
const BARS: usize = 240;
/// How many older irrelevant bindings a frame shows, and how far back it looks for them.
const OLDER: usize = 4;
const LOOK_BACK: u64 = 8;

/// Answers the requests of one playground or embed.
#[wasm_bindgen]
#[derive(Default)]
pub struct Session {
    work: Option<Work>,
}

#[wasm_bindgen]
impl Session {
    /// A session that has seen no problem.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Answers a pair of a problem's text and a query.
    ///
    /// # Errors
    ///
    /// If the request is malformed, or asks anything but `Read` about a text with errors.
    pub fn answer(&mut self, request: JsValue) -> Result<JsValue, JsValue> {
        let (text, query): (String, Query) = serde_wasm_bindgen::from_value(request)?;
        if query == Query::Read {
            return to_js(&read(&text));
        }
        let work = match self.work.take().filter(|work| work.text == text) {
            Some(work) => work,
            None => Work::new(text)?,
        };
        self.work.insert(work).answer(query)
    }
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

fn read(text: &str) -> Reading {
    let (problem, diagnostics) = match text.parse::<Problem>() {
        Ok(problem) => {
            let printed = Printed { text: problem.print(Notation::Paper), class: problem.class() };
            (Some(printed), problem.warnings().to_vec())
        }
        Err(errors) => (None, errors.diagnostics().to_vec()),
    };
    Reading { problem, diagnostics: clipped(diagnostics, clip) }
}

struct Work {
    text: String,
    problem: Problem,
    search: Search,
    run: Run,
    /// The budgets granted so far.
    search_budget: u64,
    finish_budget: u64,
    extend_budget: u64,
}

impl Work {
    fn new(text: String) -> Result<Self, JsError> {
        let problem = text.parse()?;
        let (search, run) = (Search::new(&problem), Run::new(&problem));
        Ok(Self {
            text,
            problem,
            search,
            run,
            search_budget: 0,
            finish_budget: 0,
            extend_budget: 0,
        })
    }

    fn answer(&mut self, query: Query) -> Result<JsValue, JsValue> {
        match query {
            Query::Read => to_js(&read(&self.text)),
            Query::Search { effort } => to_js(&self.search(effort)),
            Query::Run { through, effort } => to_js(&self.advance(through, effort)),
            Query::Frame(instance) => to_js(&self.frame(instance)),
            Query::Derivation(instance) => {
                to_js(&self.run.derivation(instance).map(|d| clipped(d, clip_steps)))
            }
            Query::Compare(i, j) => {
                to_js(&self.run.compare(i, j).map(|c| clipped(c, clip_comparison)))
            }
            Query::Unfold(instance) => {
                let unfolded =
                    schunif::unfold(&self.problem, instance).map_err(|error| error.to_string());
                to_js(&unfolded.map(|u| {
                    clipped(u, |u| clip(&mut u.equations) | u.unifier.as_mut().is_some_and(clip))
                }))
            }
            Query::Unifier => {
                to_js(&clipped(self.search.unifier(), |u| u.bindings.as_mut().is_some_and(clip)))
            }
            Query::Primitive => {
                let result = paper::primitive(&self.problem).map_err(|error| error.to_string());
                let result = result.map(in_paper_notation);
                to_js(
                    &result
                        .map(|p| clipped(p, |p| clip(&mut p.obstacles) | clip(&mut p.renamings))),
                )
            }
            Query::Json(through) => {
                let trace = schunif::trace(
                    &self.problem,
                    through,
                    self.finish_budget.max(Run::DEFAULT_BUDGET),
                );
                js_sys::JSON::stringify(&to_js(&trace)?).map(JsValue::from)
            }
            Query::Latex(extent) => Ok(latex::document(&self.problem, extent).into()),
        }
    }

    fn search(&mut self, effort: u64) -> Searched {
        let limit = effort.saturating_mul(Search::DEFAULT_BUDGET);
        self.search_budget = limit.min(self.search_budget + SEARCH_SLICE);
        let undecided = matches!(self.search.run(self.search_budget), Verdict::Undecided { .. });
        let solution = clipped(self.search.solution(), |solution| {
            let Some(proof) = &mut solution.proof else { return false };
            let mut rows = 0;
            let shown = proof.states.iter().take_while(|state| {
                rows += state.bindings.len();
                rows <= 10 * MAX_ROWS
            });
            let (shown, all) = (shown.count(), proof.states.len());
            proof.states.truncate(shown);
            (shown < all)
                | clip(&mut proof.pace)
                | proof.repeat.as_mut().is_some_and(clip_comparison)
        });
        let goes_on = undecided && self.search_budget < limit;
        Searched { solution, progress: goes_on.then(|| self.search_budget as f64 / limit as f64) }
    }

    fn advance(&mut self, through: u64, effort: u64) -> Overview {
        // An instance that is cut off starts afresh, so slices must grow to get past a large one.
        let grant = |budget: &mut u64, limit: u64| {
            *budget = limit.min(*budget + RUN_SLICE.max(*budget / 4));
            *budget < limit
        };
        let can_finish = grant(&mut self.finish_budget, effort.saturating_mul(Run::DEFAULT_BUDGET));
        let outcome = self.run.finish(self.finish_budget);
        let finishing = outcome.ending == Ending::BudgetSpent && can_finish;

        let through = through.min(Run::LAST_INSTANCE);
        let limit = effort.saturating_mul(Run::DEFAULT_BUDGET + through * Run::STEPS_PAST_END);
        let extending = !self.run.extend(through, self.extend_budget) && self.extend_budget < limit;
        if extending {
            grant(&mut self.extend_budget, limit);
        }

        let sizes: Vec<_> = self.run.store_sizes().collect();
        let block = sizes.len().div_ceil(BARS).max(1);
        Overview {
            outcome: (!finishing).then_some(outcome),
            note: self.run.note().map(String::from),
            stab: self.run.stab(),
            stores: sizes.len() as u64,
            failed: self.run.has_failed(),
            sizes: sizes
                .chunks(block)
                .map(|block| block.iter().fold(0, |a, &b| a.max(b as u32)))
                .collect(),
            block: block as u64,
            busy: finishing || extending,
        }
    }

    fn frame(&self, number: u64) -> Option<Frame> {
        let (mut instance, mut changes) = (self.run.instance(number)?, self.run.changes(number)?);
        let before =
            (number.saturating_sub(LOOK_BACK)..number).rev().filter_map(|i| self.run.instance(i));
        let older = before
            .flat_map(|old| old.irrelevant.into_iter().map(move |binding| (old.instance, binding)));
        let clipped = clip(&mut changes)
            | clip(&mut instance.future_relevant)
            | clip(&mut instance.eq)
            | clip(&mut instance.normalized)
            | clip(&mut instance.step_substitution);
        // The page draws these two from `changes`.
        clip(&mut instance.store);
        clip(&mut instance.irrelevant);
        Some(Frame { instance, changes, older: older.take(OLDER).collect(), clipped })
    }
}

fn in_paper_notation(mut result: Primitive) -> Primitive {
    if let Ok(problem) = result.problem.parse::<Problem>() {
        result.problem = problem.print(Notation::Paper);
    }
    result
}

fn clipped<T>(mut value: T, clip: impl FnOnce(&mut T) -> bool) -> Clipped<T> {
    Clipped { clipped: clip(&mut value), value }
}

/// Cuts `list` to [`MAX_ROWS`], and returns whether that lost anything.
fn clip<T>(list: &mut Vec<T>) -> bool {
    let long = list.len() > MAX_ROWS;
    list.truncate(MAX_ROWS);
    long
}

fn clip_comparison(comparison: &mut schunif::Comparison) -> bool {
    clip(&mut comparison.later_store)
        | clip(&mut comparison.earlier_store)
        | comparison.mu.as_mut().is_some_and(clip)
}

/// Keeps the steps that need only the first equations.
fn clip_steps(derivation: &mut Derivation) -> bool {
    let long = clip(&mut derivation.equations);
    derivation.given = derivation.given.min(MAX_ROWS);
    let fits = |step: &&paper::Step| {
        step.premises.iter().chain(&step.conclusions).all(|&at| at < MAX_ROWS)
    };
    let steps = derivation.steps.iter().take_while(fits).count();
    derivation.steps.truncate(steps);
    long
}
