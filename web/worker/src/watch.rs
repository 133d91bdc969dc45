//! The scripts that the stage plays.

use schunif::solve_instance;
use schunif_protocol::{Answers, Watch};
use schunif_render::script::{self, Passage, Script};

use crate::work::Work;

/// How many instances a script looks back, for bindings that have left.
const LOOK_BACK: u64 = 4;
/// The way to a store with more bindings than this is not played.
const MAX_PLAYED: usize = 40;
/// The trees of a later instance take too long to build while the timeline is dragged.
const LAST_DRAWN: u64 = 1_000;

impl Answers<Watch> for Work {
    fn answer(&mut self, Watch(instance): Watch) -> Option<Script> {
        let findings = &self.findings;
        if findings.is_plain() {
            return Some(script::textbook(findings.steps()));
        }
        let run = findings.run();
        let after = run.instance(instance);
        let before = instance.saturating_sub(LOOK_BACK)..instance;
        let before = before.map(|earlier| run.instance(earlier)).collect::<Option<Vec<_>>>()?;
        let is_large = after.as_ref().is_some_and(|after| after.store.len() > MAX_PLAYED);
        let derivation = if is_large { None } else { Some(run.derivation(instance)?) };
        let conflict = derivation.as_ref().and_then(|derivation| derivation.failure.as_ref());
        let after = after.ok_or_else(|| findings.failure_of_run(instance, conflict));
        let solve =
            |at| (instance <= LAST_DRAWN).then(|| solve_instance(run.problem(), at).ok())?;
        let mut script = script::passage(Passage {
            instance,
            rules: &run.problem().rules(),
            solved: solve(instance).as_ref(),
            solved_before: instance.checked_sub(1).and_then(solve).as_ref(),
            before: &before,
            derivation: derivation.as_ref(),
            after: after.as_ref(),
        });
        script.conclude(findings.finale(instance));
        let repeat = findings.repeat().filter(|repeat| repeat.later == instance);
        // The trees are those of the stores as they stand, and μ is between the normalized ones.
        let repeat = repeat.filter(|it| findings.are_normal([it.later, it.earlier]));
        script.earlier_trees = repeat.and_then(|it| script::solved_trees(&solve(it.earlier)?));
        Some(script)
    }
}
