//! What stands behind a verdict, and the solutions.

use schunif::{Conflict, Consequence, Explain, Family, Formula, Sentence, Solution, Substitution};
use schunif_protocol::{
    Answers, Failed, Forced, Proved, ShowAttempts, ShowFailure, ShowProof, Transform, Transformed,
    Unfold, Unfolded, Unified, Unify,
};
use schunif_render::{Listing, Matching, figure, proof_ideas};

use crate::work::Work;

/// The live states of a proof end with the one that takes them past this many bindings.
const MAX_BINDINGS: usize = 2_000;
/// The most symbols of a side that stands beside its reason.
const MAX_FORCED: usize = 40;

impl Answers<ShowProof> for Work {
    fn answer(&mut self, _: ShowProof) -> Option<Proved> {
        let Solution::Unifiable(proof) = self.findings.solution() else { return None };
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

impl Answers<ShowFailure> for Work {
    fn answer(&mut self, _: ShowFailure) -> Option<Failed> {
        let work = &self.findings;
        let Solution::NotUnifiable(failure) = work.solution() else { return None };
        let forced = |consequence: &Consequence| Forced {
            formula: Formula::from(&consequence.equation).abridged(MAX_FORCED),
            instance: consequence.instance,
            source: consequence.source.explain(),
            omitted_before: consequence.omitted_before,
        };
        Some(Failed {
            instance: (!work.problem().rules().is_empty()).then_some(failure.instance),
            is_cycle: matches!(failure.conflict, Conflict::Cycle(_)),
            figure: figure::chain(failure),
            equations: failure.consequences.iter().map(forced).collect(),
        })
    }
}

impl Answers<ShowAttempts> for Work {
    fn answer(&mut self, _: ShowAttempts) -> Option<Vec<Sentence>> {
        let Solution::Undecided(progress) = self.findings.solution() else { return None };
        Some(progress.tried.iter().map(Explain::explain).collect())
    }
}

impl Answers<Transform> for Work {
    fn answer(&mut self, _: Transform) -> Option<Result<Transformed, Sentence>> {
        let primitive = schunif::primitive(self.findings.problem()).map_err(|why| why.explain());
        Some(primitive.map(|primitive| Transformed {
            lines: {
                let p = &primitive.problem;
                let (e, r) = (p.equations(), p.rules());
                e.iter().map(Formula::from).chain(r.iter().map(Formula::from)).collect()
            },
            hazards: primitive.hazards.iter().take(60).map(Explain::explain).collect(),
            renamings: primitive.renamings.iter().collect(),
        }))
    }
}

impl Answers<Unfold> for Work {
    fn answer(&mut self, Unfold(instance): Unfold) -> Option<Result<Unfolded, Sentence>> {
        let unfolded = schunif::solve_instance(self.findings.problem(), instance);
        Some(unfolded.map_err(|why| why.explain()).map(|unfolded| Unfolded {
            instance,
            equations: unfolded.equations.iter().collect(),
            unifier: unfolded.unifier.as_ref().map(listing).map_err(Explain::explain),
        }))
    }
}

impl Answers<Unify> for Work {
    fn answer(&mut self, _: Unify) -> Option<Result<Unified, Sentence>> {
        let unifier = self.findings.search().unifier().map_err(|why| why.explain());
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
    family.first = family.first.abridged(schunif_account::Room::SCREEN.side);
    family
}
