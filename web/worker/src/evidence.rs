//! What stands behind a verdict, and the solutions.

use schunif::{Conflict, Consequence, Explain, Family, Formula, Sentence, Solution, Substitution};
use schunif_protocol::{
    Answers, Failed, Forced, Proved, ShowAttempts, ShowFailure, ShowProof, Transform, Transformed,
    Unfold, Unfolded, Unified, Unify,
};
use schunif_render::{Listing, Matching, figure, proof_ideas};

use crate::text::lines;
use crate::work::{MAX_SENTENCES, Worker};

/// The live states of a proof end with the one that takes them past this many bindings.
const MAX_BINDINGS: usize = 2_000;
/// The most symbols of a side that stands beside its reason.
const MAX_FORCED: usize = 40;

impl Answers<ShowProof> for Worker {
    fn answer(&mut self, text: &str, _: ShowProof) -> Option<Proved> {
        let Some(Solution::Unifiable(proof)) = &self.work(text)?.solution else { return None };
        let mut bindings = 0;
        let states = proof.states.iter().map_while(|state| {
            let listing: Listing =
                (bindings < MAX_BINDINGS).then(|| state.bindings.iter().collect())?;
            bindings += listing.rows.len();
            Some((state.round, listing))
        });
        Some(Proved {
            summary: proof.explain(),
            ideas: proof_ideas(proof),
            is_lockstep: proof.pace.is_empty(),
            repeat: proof.repeat.as_ref().map(Matching::from),
            states: states.collect(),
        })
    }
}

impl Answers<ShowFailure> for Worker {
    fn answer(&mut self, text: &str, _: ShowFailure) -> Option<Failed> {
        let work = self.work(text)?;
        let Some(Solution::NotUnifiable(failure)) = &work.solution else { return None };
        let forced = |consequence: &Consequence| Forced {
            formula: Formula::from(&consequence.equation).abridged(MAX_FORCED),
            instance: consequence.instance,
            source: consequence.source.explain(),
            omitted_before: consequence.omitted_before,
        };
        Some(Failed {
            instance: (!work.problem.rules().is_empty()).then_some(failure.instance),
            is_cycle: matches!(failure.conflict, Conflict::Cycle(_)),
            figure: figure::chain(failure),
            equations: failure.consequences.iter().map(forced).collect(),
        })
    }
}

impl Answers<ShowAttempts> for Worker {
    fn answer(&mut self, text: &str, _: ShowAttempts) -> Option<Vec<Sentence>> {
        let Some(Solution::Undecided(progress)) = &self.work(text)?.solution else { return None };
        Some(progress.tried.iter().map(Explain::explain).collect())
    }
}

impl Answers<Transform> for Worker {
    fn answer(&mut self, text: &str, _: Transform) -> Option<Result<Transformed, Sentence>> {
        let primitive = schunif::primitive(&self.work(text)?.problem).map_err(|why| why.explain());
        Some(primitive.map(|primitive| Transformed {
            lines: lines(&primitive.problem),
            hazards: primitive.hazards.iter().take(MAX_SENTENCES).map(Explain::explain).collect(),
            renamings: primitive.renamings.iter().collect(),
        }))
    }
}

impl Answers<Unfold> for Worker {
    fn answer(
        &mut self,
        text: &str,
        Unfold(instance): Unfold,
    ) -> Option<Result<Unfolded, Sentence>> {
        let unfolded = schunif::solve_instance(&self.work(text)?.problem, instance);
        Some(unfolded.map_err(|why| why.explain()).map(|unfolded| Unfolded {
            instance,
            equations: unfolded.equations.iter().collect(),
            unifier: unfolded.unifier.as_ref().map(listing).map_err(Explain::explain),
        }))
    }
}

impl Answers<Unify> for Worker {
    fn answer(&mut self, text: &str, _: Unify) -> Option<Result<Unified, Sentence>> {
        let unifier = self.work(text)?.search.unifier().map_err(|why| why.explain());
        Some(unifier.map(|unifier| {
            let families = &unifier.substitution.families;
            let kept = families.iter().collect::<Listing>().rows.len();
            Unified {
                generality: unifier.explain(),
                lines: listing(&unifier.substitution),
                families: families[..kept].iter().cloned().map(abridged).collect(),
            }
        }))
    }
}

fn listing(substitution: &Substitution) -> Listing {
    let families = substitution.families.iter().map(Formula::from);
    substitution.bindings.iter().map(Formula::from).chain(families).collect()
}

fn abridged(mut family: Family) -> Family {
    family.first = family.first.abridged(Listing::MAX_SIDE);
    family
}
