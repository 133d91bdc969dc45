//! A problem, one instance or the whole run as a LaTeX document that needs no package.

use schunif::Problem;
use schunif::paper::{Instance, Run};
use schunif::syntax::Notation;
use serde::{Deserialize, Serialize};

/// How much to export.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Extent {
    Problem,
    Instance(u64),
    /// The run to its end, and at least to this instance.
    Run(u64),
}

pub(super) fn document(problem: &Problem, extent: Extent) -> String {
    let mut out = Document("\\documentclass{article}\n\\begin{document}\n\\raggedright\n".into());
    out.problem("Problem", problem);
    if let Extent::Instance(through) | Extent::Run(through) = extent {
        let trace = schunif::trace(problem, through, Run::DEFAULT_BUDGET);
        if let Some(note) = &trace.note {
            out.sentence(note);
        }
        if let Ok(run_on) = trace.problem.parse::<Problem>()
            && trace.problem != problem.to_string()
        {
            out.problem("Primitive problem", &run_on);
        }
        let is_shown =
            |instance: &&Instance| matches!(extent, Extent::Run(_)) || instance.instance == through;
        trace.instances.iter().filter(is_shown).for_each(|instance| out.instance(instance));
        if through >= trace.instances.len() as u64 {
            out.sentence(&format!("The run has no store for instance {through}."));
        }
        if let Extent::Run(_) = extent {
            out.section("Outcome");
            out.sentence(&trace.outcome.summary);
            if let Some(mu) = trace.mapping.and_then(|mapping| mapping.mu) {
                out.list("$\\mu$", pairs(&mu));
            }
            out.sentence(&format!(
                "Verdict: {}. {}",
                trace.verdict,
                trace.disagreement.unwrap_or_default()
            ));
        }
    }
    out.0 + "\n\\end{document}\n"
}

fn pairs(pairs: &[(String, String)]) -> Vec<String> {
    pairs.iter().map(|(from, to)| math(&format!("{from} -> {to}"))).collect()
}

fn math(text: &str) -> String {
    Notation::Latex.render(text)
}

struct Document(String);

impl Document {
    fn section(&mut self, title: &str) {
        self.0 += &format!("\n\\section*{{{title}}}\n");
    }

    fn problem(&mut self, title: &str, problem: &Problem) {
        self.section(title);
        problem.print(Notation::Latex).lines().for_each(|line| self.formula(line));
    }

    fn instance(&mut self, instance: &Instance) {
        let all = |list: &[String]| list.iter().map(|text| math(text)).collect();
        self.section(&format!("Instance {}", instance.instance));
        self.list("Store", all(&instance.store));
        self.list("New in the irrelevant set", all(&instance.irrelevant));
        self.list("Future relevant variables", all(&instance.future_relevant));
        self.list("$\\sigma^{EQ}$", pairs(&instance.eq));
        self.list("Normalized store", all(&instance.normalized));
        self.list("Step substitution", pairs(&instance.step_substitution));
        if let Some(bound) = instance.stability_bound {
            self.list("Stability ratio", vec![format!("{}/{bound}", instance.variables)]);
        }
    }

    fn list(&mut self, title: &str, formulas: Vec<String>) {
        self.0 += &format!("\n\\medskip\\textbf{{{title}}}\\par\\nopagebreak\n");
        if formulas.is_empty() {
            self.formula("\\emptyset");
        }
        formulas.iter().for_each(|formula| self.formula(formula));
    }

    /// TeX reads a line at a time into a fixed buffer, so a long formula takes many lines.
    fn formula(&mut self, math: &str) {
        let math = if math.len() > 2_000 { &math.replace(' ', "\n") } else { math };
        self.0 += &format!("\\quad${math}$\\par\n");
    }

    /// A sentence of the core, in which users' names stand only between backticks.
    fn sentence(&mut self, sentence: &str) {
        self.0 += "\n\\medskip ";
        for (part, is_math) in sentence.split('`').zip([false, true].into_iter().cycle()) {
            self.0 +=
                &if is_math { format!("${}$", math(part)) } else { part.replace('μ', "$\\mu$") };
        }
        self.0 += "\\par\n";
    }
}
