//! A LaTeX document that needs no package.

use schunif::{Formula, Instance, Notation, Phrase, Problem, Renaming, Sentence, Sign};

/// The most symbols of one side of a formula.
const MAX_SIDE: usize = 2_000;
/// TeX reads a line at a time into a fixed buffer, so a formula of more bytes takes many lines.
const LONG_LINE: usize = 2_000;

/// The body of a document so far.
#[derive(Debug, Default)]
pub struct Document(String);

impl Document {
    /// The whole file.
    pub fn finish(self) -> String {
        let start = "\\documentclass{article}\n\\begin{document}\n\\raggedright\n";
        format!("{start}{}\n\\end{{document}}\n", self.0)
    }

    /// Starts a section. `title` is LaTeX.
    pub fn section(&mut self, title: &str) {
        self.0 += &format!("\n\\section*{{{title}}}\n");
    }

    /// Adds a section with all of `problem`.
    pub fn problem(&mut self, title: &str, problem: &Problem) {
        self.section(title);
        problem.print(Notation::Latex).lines().for_each(|line| self.math(line));
    }

    /// Adds a section with the objects that the paper lists for `instance`.
    pub fn instance(&mut self, instance: &Instance) {
        let unfoldings = (instance.step_substitution.iter().cloned())
            .map(|binding| Formula::new(binding.variable, Sign::MapsTo, binding.value));
        self.section(&format!("Instance {}", instance.instance));
        self.list("Store", &instance.store);
        self.list("New in the irrelevant set", &instance.irrelevant);
        self.list("Future relevant variables", &instance.future_relevant);
        self.renaming("$\\sigma^{EQ}$", &instance.eq);
        self.list("Normalized store", &instance.normalized);
        self.list("Step substitution", unfoldings);
        if let Some(bound) = instance.stability_bound {
            self.heading("Stability ratio");
            self.math(&format!("{}/{bound}", instance.variables));
        }
    }

    /// Adds the pairs of `renaming` under `title`, which is LaTeX.
    pub fn renaming(&mut self, title: &str, renaming: &Renaming) {
        let pairs = renaming.pairs.iter().cloned();
        self.list(title, pairs.map(|(from, to)| Formula::new(from, Sign::MapsTo, to)));
    }

    /// Adds a paragraph.
    pub fn sentence(&mut self, sentence: &Sentence) {
        self.0 += "\n\\medskip ";
        for phrase in sentence.phrases() {
            self.0 += &match phrase {
                Phrase::Words(words) => words.replace('μ', "$\\mu$").replace('Θ', "$\\Theta$"),
                Phrase::Formula(formula) => format!("${}$", Notation::Latex.typeset(formula)),
            };
        }
        self.0 += "\\par\n";
    }

    fn heading(&mut self, title: &str) {
        self.0 += &format!("\n\\medskip\\textbf{{{title}}}\\par\\nopagebreak\n");
    }

    fn list(&mut self, title: &str, items: impl IntoIterator<Item: Into<Formula>>) {
        self.heading(title);
        let mut items = items.into_iter().peekable();
        if items.peek().is_none() {
            self.math("\\emptyset");
        }
        for item in items {
            self.math(&Notation::Latex.typeset(&item.into().abridged(MAX_SIDE)));
        }
    }

    fn math(&mut self, math: &str) {
        // TeX breaks a formula only where it is told that it may, and `s(s(…))` has no comma.
        let math = &math.replace('(', "(\\allowbreak ");
        let math = if math.len() > LONG_LINE { &math.replace(' ', "\n") } else { math };
        self.0 += &format!("\\quad${math}$\\par\n");
    }
}
