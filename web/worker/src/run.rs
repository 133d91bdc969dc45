//! The paper's run, a slice at a time, and what it shows of each instance.

use schunif::{Ending, Explain, Formula, Preparation, Run, Sign, Step};
use schunif_protocol::{
    Advance, Answers, Compare, Compared, Derive, Derived, Draw, Drawn, ListObjects, Objects,
    Overview, RunEnd,
};
use schunif_render::{Listing, Matching, figure};

use crate::work::Worker;

/// About 30 ms of the run.
const SLICE: u64 = 300_000;
/// The most bars in the chart of store sizes.
const BARS: usize = 240;

impl Answers<Advance> for Worker {
    fn answer(&mut self, text: &str, Advance { through, effort }: Advance) -> Option<Overview> {
        let work = self.work(text)?;
        let (run, granted) = (&mut work.run, &mut work.granted);
        let can_finish = grant(&mut granted.finish, effort.saturating_mul(Run::DEFAULT_BUDGET));
        let outcome = run.finish(granted.finish);
        let is_finishing = outcome.ending() == Ending::BudgetSpent && can_finish;

        let through = through.min(Run::LAST_INSTANCE);
        granted.through = granted.through.max(through);
        let limit = effort.saturating_mul(Run::DEFAULT_BUDGET + Run::budget_through(through));
        let is_extending = !run.extend(through, granted.extend) && granted.extend < limit;
        if is_extending {
            grant(&mut granted.extend, limit);
        }

        let sizes: Vec<_> = run.store_sizes().map(|size| size as u32).collect();
        let block = sizes.len().div_ceil(BARS).max(1);
        let is_renamed = matches!(run.preparation(), Some(Preparation::MadePrimitive));
        let primitive = is_renamed.then(|| schunif::primitive(&work.problem).ok()).flatten();
        Some(Overview {
            end: (!is_finishing).then(|| RunEnd {
                instance: outcome.instance,
                ending: outcome.ending(),
                earlier: outcome.earlier(),
                summary: outcome.explain(),
            }),
            preparation: run.preparation().map(Explain::explain),
            renamings: primitive.iter().flat_map(|primitive| &primitive.renamings).collect(),
            stores: sizes.len() as u64,
            has_failed: run.has_failed(),
            sizes: sizes.chunks(block).filter_map(|block| block.iter().copied().max()).collect(),
            block: block as u64,
            is_busy: is_finishing || is_extending,
        })
    }
}

/// Adds a slice to `budget`, and returns whether there is room for more.
fn grant(budget: &mut u64, limit: u64) -> bool {
    // An instance that is cut off starts afresh, so slices must grow to get past a large one.
    *budget = limit.min(*budget + SLICE.max(*budget / 4));
    *budget < limit
}

impl Answers<ListObjects> for Worker {
    fn answer(&mut self, text: &str, ListObjects(instance): ListObjects) -> Option<Objects> {
        let run = &self.work(text)?.run;
        let instance = run.instance(instance)?;
        let unfoldings = (instance.step_substitution.into_iter())
            .map(|binding| Formula::new(binding.variable, Sign::MapsTo, binding.value));
        Some(Objects {
            store: instance.store.iter().collect(),
            irrelevant: instance.irrelevant.iter().collect(),
            normalized: instance.normalized.iter().collect(),
            step_substitution: unfoldings.collect(),
            future_relevant: instance.future_relevant.iter().collect(),
            eq: Listing::of_renaming(&instance.eq),
            variables: instance.variables,
            stability_bound: instance.stability_bound,
            stab: run.stab(),
        })
    }
}

impl Answers<Derive> for Worker {
    fn answer(&mut self, text: &str, Derive(instance): Derive) -> Option<Derived> {
        let mut derivation = self.work(text)?.run.derivation(instance)?;
        let kept = derivation.equations.iter().collect::<Listing>().rows.len();
        let goes_on = kept < derivation.equations.len();
        derivation.equations.truncate(kept);
        for equation in &mut derivation.equations {
            *equation = equation.abridged(Listing::MAX_SIDE);
        }
        let fits =
            |step: &&Step| step.premises.iter().chain(&step.conclusions).all(|&at| at < kept);
        derivation.steps.truncate(derivation.steps.iter().take_while(fits).count());
        derivation.given = derivation.given.min(kept);
        derivation.failure.take_if(|_| goes_on);
        Some(Derived { derivation, goes_on })
    }
}

impl Answers<Draw> for Worker {
    fn answer(&mut self, text: &str, Draw { instance, shares, binding }: Draw) -> Option<Drawn> {
        let store = self.work(text)?.run.instance(instance)?.store;
        let drawn = binding.and_then(|at| store.get(at..=at)).unwrap_or(&store);
        Some(Drawn { figure: figure::bindings(drawn, shares), bindings: store.len() })
    }
}

impl Answers<Compare> for Worker {
    fn answer(&mut self, text: &str, Compare(one, other): Compare) -> Option<Compared> {
        let run = &self.work(text)?.run;
        let comparison = run.compare(one, other)?;
        let both = [run.instance(comparison.earlier)?, run.instance(comparison.later)?];
        Some(Compared {
            matching: Matching::from(&comparison),
            obstacle: comparison.obstacle.is_some().then(|| comparison.explain()),
            merged: both.each_ref().map(|instance| Listing::of_renaming(&instance.eq)),
            variables: both.map(|instance| instance.variables),
        })
    }
}
