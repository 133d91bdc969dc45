//! Links and exports.

use schunif::{CoqProof, Disagreement, Explain, Problem, Run, Search, Sentence, Verdict};
use schunif_protocol::{Answers, Export, ProveInCoq};
use schunif_render::latex::Document;

use crate::work::Work;

impl Answers<ProveInCoq> for Work {
    fn answer(&mut self, _: ProveInCoq) -> Option<Result<CoqProof, Sentence>> {
        let proof = self.findings.search().coq_proof(Search::DEFAULT_BUDGET);
        Some(proof.map_err(|why| why.explain()))
    }
}

impl Answers<Export> for Work {
    fn answer(&mut self, export: Export) -> Option<String> {
        let (problem, budget) = (self.findings.problem(), Run::DEFAULT_BUDGET);
        let mut document = Document::default();
        document.problem("Problem", problem);
        match export {
            Export::Problem => {}
            Export::Instance(instance) => {
                let run = start(&mut document, problem, instance, budget);
                instances(&mut document, &run, instance..=instance);
            }
            Export::Run(through) => {
                let mut run = start(&mut document, problem, through, budget);
                let stores = run.store_sizes().len() as u64;
                let end = run.finish(budget).instance.min(stores.saturating_sub(1));
                instances(&mut document, &run, 0..=through.max(end));
                // The search on the page may have gone further than a fresh one would.
                let verdict = self.findings.search().verdict();
                outcome(&mut document, verdict, &mut run, budget);
            }
            Export::Json(through) => {
                let trace = problem.annotate(schunif::json::trace(problem, through, budget));
                return serde_json::to_string(&trace).ok();
            }
        }
        Some(document.finish())
    }
}

/// Runs the procedure afresh, and says which problem it runs on.
fn start(document: &mut Document, problem: &Problem, through: u64, budget: u64) -> Run {
    let mut run = Run::new(problem);
    run.finish(budget);
    run.extend(through, budget.saturating_add(Run::budget_through(through)));
    if let Some(preparation) = run.preparation() {
        document.sentence(&preparation.explain());
    }
    if run.problem() != problem {
        document.problem("Primitive problem", run.problem());
    }
    run
}

fn instances(document: &mut Document, run: &Run, numbers: std::ops::RangeInclusive<u64>) {
    for number in numbers {
        let Some(instance) = run.instance(number) else {
            return document
                .sentence(&format!("The run has no store for instance {number}.").into());
        };
        document.instance(&instance);
    }
}

fn outcome(document: &mut Document, verdict: Verdict, run: &mut Run, budget: u64) {
    let outcome = run.finish(budget);
    document.section("Outcome");
    document.sentence(&outcome.explain());
    if let Some(mu) =
        outcome.earlier().and_then(|earlier| run.compare(outcome.instance, earlier)?.mu)
    {
        document.renaming("$\\mu$", &mu);
    }
    let disagreement = Disagreement::between(outcome.ending(), verdict);
    let remark = disagreement.map(|disagreement| disagreement.explain()).unwrap_or_default();
    document.sentence(&Sentence::from(format!("Verdict: {verdict}. ")).then(remark));
}
