//! Answers as text for people.

use std::fmt::Display;
use std::io::{Result, Write};
use std::iter;

use anstyle::{AnsiColor, Style};
use schunif::json::{Comparison, Derivation, Instance, Primitive};
use schunif::{
    BindingNotation, Diagnostic, Explain, Formula, Problem, Step, Substitution, Verdict,
};
use schunif_account::{Block, Explanation, Finding, Findings, Room, Subject, Summary, no_bindings};

use crate::printable::printable;
use crate::traced::Traced;
use crate::unfolding::Unfolding;

const BOLD: Style = Style::new().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();
const CUT_SHORT: &str = "The later instances are left out. A larger --budget goes further, up to \
    instance 100,000 or 100 MB of text.";

/// An answer to a `problem`.
pub(crate) trait Human {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()>;
}

/// The verdict as the page tells it, and its evidence.
pub(crate) fn solution(findings: &Findings, out: &mut dyn Write) -> Result<()> {
    let summary = findings.summary();
    write_summary(out, findings, &summary)?;
    // The reason for a plain problem's unifier is that unifier.
    let has_evidence = !findings.is_plain() || summary.finding != Finding::Unifiable;
    if let Some(mut chapter) =
        findings.chapter(Subject::Evidence, Room::FILE).filter(|_| has_evidence)
    {
        chapter.blocks.retain(|block| *block != Block::Lead(summary.reason.clone()));
        let text = chapter.to_text();
        write!(out, "{}{text}", if text.is_empty() { "" } else { "\n" })?;
    }
    if !summary.finding.is_decided() {
        writeln!(out, "\nA larger --budget searches further.")?;
    }
    Ok(())
}

/// The verdict and its reason alone.
pub(crate) fn reason(findings: &Findings, out: &mut dyn Write) -> Result<()> {
    headline(out, findings.problem(), findings.search().verdict(), findings.summary().reason)
}

/// The unifier, with all of its bindings in full, or else the verdict.
pub(crate) fn unifier(findings: &Findings, out: &mut dyn Write) -> Result<()> {
    let (problem, verdict) = (findings.problem(), findings.search().verdict());
    let unifier = match findings.unifier() {
        Ok(unifier) => unifier,
        Err(lack) if verdict == Verdict::Unifiable => return headline(out, problem, verdict, lack),
        Err(_) => return write_summary(out, findings, &findings.summary()),
    };
    let notation = findings.notation();
    headline(out, problem, verdict, unifier.explain_in(notation))?;
    let Substitution { bindings, families, .. } = &unifier.substitution;
    let all = bindings.iter().map(Formula::from).chain(families.iter().map(Formula::from));
    let all = Formula::substitution(all, notation, false);
    if all.is_empty() {
        writeln!(out, "  {}", no_bindings(unifier, notation))?;
    }
    lines(&all, notation).iter().try_for_each(|line| writeln!(out, "  {line}"))?;
    writeln!(out, "{}", unifier.checks.explain())
}

/// A line for each of `bindings`, which are in `notation`, or one line for a set of them.
fn lines(bindings: &[impl Display], notation: BindingNotation) -> Vec<String> {
    let lines: Vec<_> = bindings.iter().map(ToString::to_string).collect();
    let is_set = notation.is_set() && !lines.is_empty();
    if is_set { vec![lines.join(" ") + notation.legend()] } else { lines }
}

fn write_summary(out: &mut dyn Write, findings: &Findings, summary: &Summary) -> Result<()> {
    headline(out, findings.problem(), findings.search().verdict(), &summary.reason)?;
    let mut remarks = summary.second_reason.iter().chain(&summary.disagreement);
    remarks.try_for_each(|remark| writeln!(out, "  {remark}"))
}

impl Human for Explanation {
    fn write(&self, _: &Problem, out: &mut dyn Write) -> Result<()> {
        out.write_all(self.document.as_bytes())
    }
}

/// A verdict with no more to it is one that a certificate has just proved.
impl Human for Verdict {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        let claim = match self {
            Self::NotUnifiable { instance, .. } => {
                format!("instance {instance} is the first to fail")
            }
            _ => "every instance unifies".into(),
        };
        headline(out, problem, *self, format!("The certificate proves that {claim}."))
    }
}

fn headline(
    out: &mut dyn Write,
    problem: &Problem,
    verdict: Verdict,
    summary: impl Display,
) -> Result<()> {
    let colour = match verdict {
        Verdict::Unifiable => AnsiColor::Green,
        Verdict::NotUnifiable { .. } => AnsiColor::Red,
        _ => AnsiColor::Yellow,
    };
    let style = colour.on_default().bold();
    writeln!(out, "{style}{verdict}.{style:#} {summary}")?;
    write_reading(out, problem, "  ")
}

/// How the text was read and what may be amiss in it, with `margin` before each line.
fn write_reading(out: &mut dyn Write, problem: &Problem, margin: &str) -> Result<()> {
    problem.reading().iter().try_for_each(|reading| writeln!(out, "{margin}{reading}"))?;
    problem.warnings().iter().try_for_each(|Diagnostic { line, message, .. }| {
        let message = printable(message);
        writeln!(out, "{margin}{WARNING}Warning{WARNING:#} for line {line}: {message}.")
    })
}

fn write_comparison(out: &mut dyn Write, comparison: &Comparison) -> Result<()> {
    list(out, &format!("instance {}", comparison.earlier), &comparison.earlier_store)?;
    list(out, &format!("instance {}", comparison.later), &comparison.later_store)?;
    list(out, "μ", comparison.mu.as_deref().and_then(mapping))
}

impl Human for Traced {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        let trace = &self.trace;
        writeln!(out, "{}", trace.problem)?;
        trace.note.iter().try_for_each(|note| writeln!(out, "{note}"))?;
        writeln!(out, "Stability and μ are tested from instance stab(U) = {}.\n", trace.stab)?;
        write_instances(out, &trace.instances, self.derivations())?;
        if trace.cut_short {
            writeln!(out, "{CUT_SHORT}\n")?;
        }
        writeln!(out, "{BOLD}{}{BOLD:#}", trace.outcome.summary)?;
        trace.mapping.iter().try_for_each(|mapping| write_comparison(out, mapping))?;
        writeln!(out)?;
        let remark = trace.disagreement.as_deref().unwrap_or("The paper's procedure agrees.");
        headline(out, problem, trace.verdict, remark)?;
        let Summary { finding, disagreement, reason, second_reason } = self.findings.summary();
        // Where the run ends just as the verdict does, its last sentence has given the reason.
        let is_elsewhere =
            finding.failing_instance().is_some_and(|it| it != trace.outcome.instance);
        if disagreement.is_none() && second_reason.is_none() && !is_elsewhere {
            return Ok(());
        }
        [reason].iter().chain(&second_reason).try_for_each(|reason| writeln!(out, "  {reason}"))
    }
}

/// An instance that fails has a derivation but no store.
fn write_instances(
    out: &mut dyn Write,
    instances: &[Instance],
    mut derivations: impl Iterator<Item = Derivation>,
) -> Result<()> {
    for number in 0.. {
        let (derivation, instance) = (derivations.next(), instances.get(number));
        if derivation.is_none() && instance.is_none() {
            break;
        }
        writeln!(out, "{BOLD}Instance {number}{BOLD:#}")?;
        derivation.map_or(Ok(()), |derivation| write_derivation(out, &derivation))?;
        instance.map_or(Ok(()), |instance| write_instance(out, instance))?;
        writeln!(out)?;
    }
    Ok(())
}

/// Equations are numbered from 1. Each rule names its premises, and lists what it yields.
fn write_derivation(out: &mut dyn Write, derivation: &Derivation) -> Result<()> {
    let number = |at: &usize| format!("({})", at + 1);
    let numbered = |at: usize| format!("{} {}", number(&at), derivation.equations[at]);
    list(out, "given", (0..derivation.given).map(numbered))?;
    let lines = derivation.steps.iter().flat_map(|Step { rule, premises, conclusions, .. }| {
        let premises: Vec<_> = premises.iter().map(number).collect();
        let heading = format!("{rule} on {}", premises.join(" and "));
        iter::once(heading).chain(conclusions.iter().map(|&at| format!("  {}", numbered(at))))
    });
    list(out, "rules", lines)?;
    list(out, "fails", &derivation.failure)
}

fn write_instance(out: &mut dyn Write, instance: &Instance) -> Result<()> {
    list(
        out,
        "store",
        instance
            .store
            .iter()
            .map(String::as_str)
            .chain(instance.store.is_empty().then_some("empty")),
    )?;
    list(out, "newly irrelevant", &instance.irrelevant)?;
    list(
        out,
        "future relevant",
        Some(instance.future_relevant.join(", ")).filter(|list| !list.is_empty()),
    )?;
    list(out, "σ^EQ", mapping(&instance.eq))?;
    if instance.normalized != instance.store {
        list(out, "normalized", &instance.normalized)?;
    }
    list(out, "step", instance.step_substitution.iter().map(|(x, t)| format!("{x} ↦ {t}")))?;
    list(
        out,
        "stability",
        instance.stability_bound.map(|bound| format!("{}/{bound}", instance.variables)),
    )
}

impl Human for Unfolding {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        let Self { unfolded, notation } = self;
        writeln!(out, "{BOLD}Instance {}{BOLD:#}", unfolded.instance)?;
        write_reading(out, problem, "  ")?;
        list(out, "equations", &unfolded.equations)?;
        let identity = if notation.is_set() { "the identity, {}" } else { "the identity" };
        match &unfolded.unifier {
            Some(bindings) if bindings.is_empty() => list(out, "unifier", [identity]),
            Some(bindings) => list(out, "unifier", lines(bindings, *notation)),
            None => list(out, "no unifier", &unfolded.failure),
        }
    }
}

/// Remarks are comments, so the output is itself a problem.
impl Human for Primitive {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        let claim = if self.exact {
            "Exact: this has the same instances"
        } else {
            "Not exact: this may differ"
        };
        writeln!(out, "## {claim} {} the problem given.", if self.exact { "as" } else { "from" })?;
        write_reading(out, problem, "## ")?;
        self.obstacles.iter().try_for_each(|obstacle| writeln!(out, "## {obstacle}"))?;
        self.renamings.iter().try_for_each(|(old, new)| writeln!(out, "## {old} is now {new}"))?;
        write!(out, "{}", self.problem)
    }
}

fn mapping(pairs: &[(String, String)]) -> Option<String> {
    let pairs: Vec<_> = pairs.iter().map(|(from, to)| format!("{from} ↦ {to}")).collect();
    (!pairs.is_empty()).then(|| pairs.join(", "))
}

/// Items one to a line, with `label` beside the first.
fn list(
    out: &mut dyn Write,
    mut label: &str,
    items: impl IntoIterator<Item = impl Display>,
) -> Result<()> {
    items
        .into_iter()
        .try_for_each(|item| writeln!(out, "  {:18}{item}", std::mem::take(&mut label)))
}
