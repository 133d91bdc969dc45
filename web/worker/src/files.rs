//! Exports. Only a whole run takes more than one slice.

use schunif::json::{self, Trace};
use schunif::{CoqProof, Explain, Run, Search, Sentence};
use schunif_account::{Account, Block, Chapter, Extent, Findings, Format, Subject};
use schunif_protocol::{Answers, Export, Exported, ProveInCoq};
use serde::Serialize;

use crate::work::Work;

impl Answers<ProveInCoq> for Work {
    fn answer(&mut self, _: ProveInCoq) -> Option<Result<CoqProof, Sentence>> {
        let proof = self.findings.search().coq_proof(Search::DEFAULT_BUDGET);
        Some(proof.map_err(|why| why.explain()))
    }
}

impl Answers<Export> for Work {
    fn answer(&mut self, export: Export) -> Option<Exported> {
        let findings = &self.findings;
        let latex =
            |subjects: &[_]| Format::Latex.write(&findings.excerpt(subjects), Extent::Document);
        let text = match (export, findings.is_plain()) {
            (Export::Solution(format), _) => {
                format.write(&findings.worked_solution(), Extent::Document)
            }
            (Export::Sheet(format, false), _) => format.write_sheet(&self.questions()?),
            (Export::Sheet(format, true), _) => return self.solutions(format),
            (Export::View(subjects), _) => {
                Format::Latex.write(&findings.excerpt(&subjects), Extent::Fragment)
            }
            (Export::Practice(practice), _) => {
                Format::Latex.write(&findings.sit(practice).ok()?.account(), Extent::Fragment)
            }
            (Export::Problem, _) => latex(&[Subject::Problem]),
            (Export::Instance(_) | Export::Run(_), true) => latex(&findings.contents()),
            (Export::Instance(instance), false) => {
                let setting = [Subject::Problem, Subject::Verdict]
                    .into_iter()
                    .chain(findings.preliminaries());
                let text = latex(&Vec::from_iter(setting.chain([Subject::Instance(instance)])));
                let cut = findings.shortfall(instance).map(|sentence| sentence.to_string());
                return Some(Exported::File { text, cut });
            }
            (Export::Json(through), true) => {
                let trace = json::trace(findings.problem(), through, Run::DEFAULT_BUDGET);
                to_json(&findings.problem().annotate(trace))
            }
            (Export::Run(through), false) => return Some(self.run_as_latex(through)),
            (Export::Json(through), false) => return Some(self.run_as_json(through)),
        };
        Some(Exported::File { text, cut: None })
    }
}

impl Work {
    fn run_as_latex(&mut self, through: u64) -> Exported {
        let findings = &self.findings;
        let through = through.max(findings.last().unwrap_or(0));
        let last = through.min(self.checkpoint.reached.saturating_sub(1));
        let piled = self.chapters.advance(self.checkpoint.revision, last, |instance| {
            let account = findings.excerpt(&[Subject::Instance(instance)]);
            let bytes = Format::Latex.write(&account, Extent::Fragment).len();
            Some((account, bytes))
        });
        piled.map_or_else(Exported::from, |instances| {
            let cut = cut(findings, instances.len() as u64, last, through);
            let subjects = findings.contents().into_iter().chain(findings.preliminaries());
            let Account { mut chapters } = findings.excerpt(&Vec::from_iter(subjects));
            chapters.extend(instances.into_iter().flat_map(|account| account.chapters));
            chapters.extend(cut.iter().map(|cut| Chapter {
                title: "This file is cut".into(),
                blocks: vec![Block::Lead(cut.as_str().into())],
            }));
            Exported::File {
                text: Format::Latex.write(&Account { chapters }, Extent::Document),
                cut,
            }
        })
    }

    fn run_as_json(&mut self, through: u64) -> Exported {
        let findings = &self.findings;
        let (problem, run, outcome) = (findings.problem(), findings.run(), findings.outcome());
        let last = through.max(outcome.instance).min(findings.stores().saturating_sub(1));
        let piled = self.instances.advance(self.checkpoint.revision, last, |instance| {
            let instance = json::Instance::of(run, instance)?;
            let bytes = to_json(&instance).len();
            Some((instance, bytes))
        });
        piled.map_or_else(Exported::from, |instances| {
            let cut = cut(findings, instances.len() as u64, last, through);
            let mut trace = Trace::new(problem, run, outcome, findings.search().verdict());
            (trace.instances, trace.cut_short) = (instances, cut.is_some());
            Exported::File { text: to_json(&problem.annotate(trace)), cut }
        })
    }
}

/// Why a file of `count` instances ends before `through`, if it does. The run has them to `last`.
fn cut(findings: &Findings, count: u64, last: u64, through: u64) -> Option<String> {
    let is_capped = count == Export::MAX_INSTANCES && findings.shortfall(through).is_some();
    if (1..=last).contains(&count) || is_capped {
        return Some(format!("The file ends at instance {}. {}", count - 1, Export::CAP));
    }
    findings.shortfall(through).map(|sentence| sentence.to_string())
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("it is plain data")
}
