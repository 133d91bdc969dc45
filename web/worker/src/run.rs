//! The paper's run, a slice at a time, and what it shows of each instance.

use schunif::{Explain, Formula, Sign, Step};
use schunif_protocol::{
    Answers, Compare, Compared, Derive, Derived, Draw, Drawn, ListObjects, Objects,
};
use schunif_render::{Listing, Matching, figure};

use crate::work::Work;

impl Answers<ListObjects> for Work {
    fn answer(&mut self, ListObjects(instance): ListObjects) -> Option<Objects> {
        let run = self.findings.run();
        let instance = run.instance(instance)?;
        let unfoldings = (instance.step_substitution.into_iter())
            .map(|binding| Formula::new(binding.variable, Sign::MapsTo, binding.value));
        Some(Objects {
            store: instance.store.iter().collect(),
            irrelevant: instance.irrelevant.iter().collect(),
            normalized: instance.normalized.iter().collect(),
            step_substitution: unfoldings.collect(),
            future_relevant: instance.future_relevant.iter().collect(),
            eq: schunif_account::Room::SCREEN.pairs(&instance.eq),
            variables: instance.variables,
            stability_bound: instance.stability_bound,
            stab: run.stab(),
        })
    }
}

impl Answers<Derive> for Work {
    fn answer(&mut self, Derive(instance): Derive) -> Option<Derived> {
        let mut derivation = self.findings.run().derivation(instance)?;
        let kept = derivation.equations.iter().collect::<Listing>().rows.len();
        let goes_on = kept < derivation.equations.len();
        derivation.equations.truncate(kept);
        for equation in &mut derivation.equations {
            *equation = equation.abridged(schunif_account::Room::SCREEN.side);
        }
        let fits =
            |step: &&Step| step.premises.iter().chain(&step.conclusions).all(|&at| at < kept);
        derivation.steps.truncate(derivation.steps.iter().take_while(fits).count());
        derivation.given = derivation.given.min(kept);
        derivation.failure.take_if(|_| goes_on);
        Some(Derived { derivation, goes_on })
    }
}

impl Answers<Draw> for Work {
    fn answer(&mut self, Draw { instance, shares, binding }: Draw) -> Option<Drawn> {
        let store = self.findings.run().instance(instance)?.store;
        let drawn = binding.and_then(|at| store.get(at..=at)).unwrap_or(&store);
        Some(Drawn { figure: figure::bindings(drawn, shares), bindings: store.len() })
    }
}

impl Answers<Compare> for Work {
    fn answer(&mut self, Compare(one, other): Compare) -> Option<Compared> {
        let run = self.findings.run();
        let comparison = run.compare(one, other)?;
        let both = [run.instance(comparison.earlier)?, run.instance(comparison.later)?];
        Some(Compared {
            matching: Matching::from(&comparison),
            obstacle: comparison.obstacle.is_some().then(|| comparison.explain()),
            merged: both
                .each_ref()
                .map(|instance| schunif_account::Room::SCREEN.pairs(&instance.eq)),
            variables: both.map(|instance| instance.variables),
        })
    }
}
