//! The worker's side: answers queries, and keeps the search and the run of the last problem.

use schunif::Problem;
use schunif::decide::{Search, Solution, Verdict};
use schunif::paper::{self, Ending, Primitive, Run};
use schunif::syntax::Notation;
use schunif_link::Permalink;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use super::clip::{Clip, Clipped, MAX_SENTENCES, clipped, keep};
use super::{
    Finding, Frame, Overview, Picture, Printed, Query, Reading, Searched, Task, decode, encode,
    latex,
};
use crate::text::picture::{MAX_BINDINGS, picture};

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

    /// Answers a pair of a text and a task.
    ///
    /// # Errors
    ///
    /// If the text is not what the task needs.
    pub fn answer(&mut self, request: &[u8]) -> Result<Vec<u8>, JsError> {
        let (text, task): (String, Task) = decode(request);
        let query = match task {
            Task::Read => return Ok(encode(&read(&text))),
            Task::Pack => return Ok(encode(&Permalink::from_payload(&text)?.encode())),
            Task::Answer(query) => query,
        };
        let work = match self.work.take().filter(|work| work.text == text) {
            Some(work) => work,
            None => Work::new(text)?,
        };
        Ok(self.work.insert(work).answer(query))
    }
}

fn always(answer: &impl Serialize) -> Vec<u8> {
    encode(&Some(answer))
}

fn json(value: &impl Serialize) -> Option<String> {
    js_sys::JSON::stringify(&value.serialize(&Serializer::json_compatible()).ok()?)
        .ok()?
        .as_string()
}

fn read(text: &str) -> Reading {
    let (problem, names, mut diagnostics) = match text.parse::<Problem>() {
        Ok(problem) => {
            let printed = Printed { text: problem.print(Notation::Paper), class: problem.class() };
            (Some(printed), problem.reading().map(ToString::to_string), problem.warnings().to_vec())
        }
        Err(errors) => (None, None, errors.diagnostics().to_vec()),
    };
    let clipped = keep(&mut diagnostics, MAX_SENTENCES) | diagnostics.clip();
    Reading { problem, names, diagnostics: Clipped { value: diagnostics, clipped } }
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

    fn answer(&mut self, query: Query) -> Vec<u8> {
        match query {
            Query::Search { effort } => always(&self.search(effort)),
            Query::Run { through, effort } => always(&self.advance(through, effort)),
            Query::Frame(instance) => encode(&self.frame(instance)),
            Query::Picture { instance, binding, shared } => {
                encode(&self.picture(instance, binding, shared))
            }
            Query::Derivation(instance) => encode(&self.run.derivation(instance).map(clipped)),
            Query::Compare(i, j) => encode(&self.run.compare(i, j).map(clipped)),
            Query::Unfold(instance) => always(
                &schunif::unfold(&self.problem, instance)
                    .map(clipped)
                    .map_err(|why| why.to_string()),
            ),
            Query::Dissent => encode(&schunif::disagreement(
                &self.run.finish(self.finish_budget),
                self.search.verdict(),
            )),
            Query::Unifier => {
                let unifier = self.search.unifier();
                always(&(unifier.summary, unifier.bindings.map(clipped)))
            }
            Query::Primitive => {
                let result = paper::primitive(&self.problem).map(in_paper_notation);
                always(&result.map(clipped).map_err(|why| why.to_string()))
            }
            Query::Json(through) => encode(&json(&self.problem.annotate(schunif::trace(
                &self.problem,
                through,
                self.finish_budget.max(Run::DEFAULT_BUDGET),
            )))),
            Query::Latex(extent) => always(&latex::document(&self.problem, extent)),
        }
    }

    fn search(&mut self, effort: u64) -> Searched {
        let limit = effort.saturating_mul(Search::DEFAULT_BUDGET);
        self.search_budget = limit.min(self.search_budget + SEARCH_SLICE);
        let finding = match self.search.run(self.search_budget) {
            Verdict::Unifiable => Finding::Unifiable,
            Verdict::NotUnifiable { instance, .. } => Finding::FailsAt(instance),
            Verdict::Undecided { checked_to, .. } => Finding::CheckedTo(checked_to),
            _ => Finding::CheckedTo(0),
        };
        let goes_on = matches!(finding, Finding::CheckedTo(_)) && self.search_budget < limit;
        let Solution { verdict, summary, proof, failure, tried, .. } = self.search.solution();
        Searched {
            finding,
            word: verdict.to_string(),
            summary,
            proof: proof.map(clipped),
            failure,
            tried: tried.into_iter().map(|tried| tried.summary).collect(),
            percent: goes_on.then(|| 100 * self.search_budget / limit),
        }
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
        let limit = effort.saturating_mul(Run::DEFAULT_BUDGET + Run::budget_through(through));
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

    fn picture(&self, number: u64, binding: Option<usize>, shared: bool) -> Option<Picture> {
        let store = self.run.instance(number)?.store;
        let drawn = binding.and_then(|at| store.get(at..=at)).unwrap_or(&store);
        Some(Picture { svg: picture(drawn, shared), bindings: store.len().min(MAX_BINDINGS) })
    }

    fn frame(&self, number: u64) -> Option<Frame> {
        let (mut instance, mut changes) = (self.run.instance(number)?, self.run.changes(number)?);
        let before =
            (number.saturating_sub(LOOK_BACK)..number).rev().filter_map(|i| self.run.instance(i));
        let older = before
            .flat_map(|old| old.irrelevant.into_iter().map(move |binding| (old.instance, binding)));
        // The page draws these two from `changes`.
        instance.store.clear();
        instance.irrelevant.clear();
        let clipped = changes.clip() | instance.clip();
        Some(Frame { instance, changes, older: older.take(OLDER).collect(), clipped })
    }
}

fn in_paper_notation(mut result: Primitive) -> Primitive {
    if let Ok(problem) = result.problem.parse::<Problem>() {
        result.problem = problem.print(Notation::Paper);
    }
    result
}
