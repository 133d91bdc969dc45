//! Answers as text for people.

use std::fmt::Display;
use std::io::{Result, Write};
use std::iter;

use anstyle::{AnsiColor, Style};
use schunif::json::{
    Comparison, Derivation, Failure, Instance, Primitive, Proof, Solution, Unfolded, Unifier,
};
use schunif::{Cells, Diagnostic, Problem, Step, Verdict};

use crate::traced::Traced;

const BOLD: Style = Style::new().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();

/// An answer to a `problem`.
pub(crate) trait Human {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()>;
}

impl Human for Solution {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        headline(out, problem, self.verdict, &self.summary)?;
        self.proof.iter().try_for_each(|proof| write_proof(out, proof))?;
        self.failure.iter().try_for_each(|failure| write_failure(out, failure))?;
        self.tried.iter().try_for_each(|tried| writeln!(out, "  {}", tried.summary))?;
        if let Verdict::Undecided { .. } = self.verdict {
            writeln!(out, "  A larger --budget searches further.")?;
        }
        Ok(())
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
        headline(out, problem, *self, &format!("The certificate proves that {claim}."))
    }
}

fn headline(out: &mut dyn Write, problem: &Problem, verdict: Verdict, summary: &str) -> Result<()> {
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
        writeln!(out, "{margin}{WARNING}Warning{WARNING:#} for line {line}: {message}.")
    })
}

fn write_proof(out: &mut dyn Write, proof: &Proof) -> Result<()> {
    list(out, "pace", proof.pace.iter().map(|(chain, times)| format!("{chain}: {times} a round")))?;
    list(
        out,
        "cut",
        proof.cut.map(|depth| format!("□ hides what is more than {depth} from a root")),
    )?;
    if let Some(fold) = &proof.fold {
        let added = |x| format!("{x}[i+{}] = {x}[i] for i ≥ {}", fold.period, fold.from);
        list(out, "fold", fold.symbols.iter().map(added))?;
    }
    if let Some(Cells { start, period, generations, .. }) = &proof.cells {
        let indices = format!("indices from {start} on count modulo {period}");
        list(out, "cells", [indices, format!("generations from {generations} on count as one")])?;
    }
    proof.repeat.iter().try_for_each(|repeat| write_comparison(out, "state", repeat))
}

fn write_failure(out: &mut dyn Write, failure: &Failure) -> Result<()> {
    for link in &failure.links {
        if link.omitted_before > 0 {
            writeln!(out, "  … {} more …", link.omitted_before)?;
        }
        let (left, right) = (&link.left, &link.right);
        writeln!(out, "  {left} =?= {right}    (instance {}: {})", link.instance, link.reason)?;
    }
    Ok(())
}

fn write_comparison(out: &mut dyn Write, noun: &str, comparison: &Comparison) -> Result<()> {
    list(out, &format!("{noun} {}", comparison.earlier), &comparison.earlier_store)?;
    list(out, &format!("{noun} {}", comparison.later), &comparison.later_store)?;
    list(out, "μ", comparison.mu.as_deref().and_then(mapping))
}

impl Human for Traced {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        let trace = &self.trace;
        writeln!(out, "{}", trace.problem)?;
        trace.note.iter().try_for_each(|note| writeln!(out, "{note}"))?;
        writeln!(out, "Stability and μ are tested from instance stab(U) = {}.\n", trace.stab)?;
        write_instances(out, &trace.instances, self.derivations.as_deref().unwrap_or_default())?;
        if trace.cut_short {
            writeln!(
                out,
                "The later instances are past the budget, or past the limit of 100,000.\n"
            )?;
        }
        writeln!(out, "{BOLD}{}{BOLD:#}", trace.outcome.summary)?;
        trace.mapping.iter().try_for_each(|mapping| write_comparison(out, "instance", mapping))?;
        writeln!(out)?;
        let remark = trace.disagreement.as_deref().unwrap_or("The paper's procedure agrees.");
        headline(out, problem, trace.verdict, remark)
    }
}

/// An instance that fails has a derivation but no store.
fn write_instances(
    out: &mut dyn Write,
    instances: &[Instance],
    derivations: &[Derivation],
) -> Result<()> {
    for number in 0..instances.len().max(derivations.len()) {
        writeln!(out, "{BOLD}Instance {number}{BOLD:#}")?;
        derivations.get(number).map_or(Ok(()), |derivation| write_derivation(out, derivation))?;
        instances.get(number).map_or(Ok(()), |instance| write_instance(out, instance))?;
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

impl Human for Unfolded {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        writeln!(out, "{BOLD}Instance {}{BOLD:#}", self.instance)?;
        write_reading(out, problem, "  ")?;
        list(out, "equations", &self.equations)?;
        match &self.unifier {
            Some(bindings) if bindings.is_empty() => list(out, "unifier", ["the identity"]),
            Some(bindings) => list(out, "unifier", bindings),
            None => list(out, "no unifier", &self.failure),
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

impl Human for Unifier {
    fn write(&self, problem: &Problem, out: &mut dyn Write) -> Result<()> {
        headline(out, problem, self.verdict, &self.summary)?;
        match self.bindings.as_deref() {
            Some([]) => writeln!(out, "  It binds no variable."),
            bindings => {
                bindings.into_iter().flatten().try_for_each(|binding| writeln!(out, "  {binding}"))
            }
        }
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
