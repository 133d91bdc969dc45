//! LaTeX that needs no package. No character reaches TeX unless it is known to be harmless.

use schunif::{Formula, Notation, Term};

use super::layout::{Cells, Element, Line, Span};

/// The signs of our sentences that TeX has only in formulas.
pub(super) const SIGNS: [(char, &str); 6] = [
    ('✓', r"$\surd$"),
    ('✗', r"$\times$"),
    ('μ', r"$\mu$"),
    ('≥', r"$\ge$"),
    ('⋮', r"$\vdots$"),
    ('□', r"$\bullet$"),
];
/// TeX reads a line at a time into a fixed buffer, so a formula of more bytes takes many lines.
const LONG_LINE: usize = 2_000;
/// A formula may break at its commas if a side has more symbols than the first of these, and at its
/// brackets too if more than the second, or if it is deep.
const BREAKABLE: [u64; 2] = [5, 10];
/// A page cannot end inside a `tabular`, so a new one begins after about this many lines.
const TABULAR_LINES: usize = 14;
/// About how many symbols of a formula fill a line of a narrow column.
const SYMBOLS_PER_LINE: u64 = 12;

const PREAMBLE: &str = r"\documentclass{article}
\addtolength{\textwidth}{3cm}
\addtolength{\oddsidemargin}{-1.5cm}
\addtolength{\textheight}{3cm}
\addtolength{\topmargin}{-2cm}
\begin{document}
";
/// The body is a group, so that its settings do not reach a document that takes it in.
const SETTINGS: &str = r"\par\begingroup\raggedright
\setlength{\parskip}{0pt}\setlength{\tabcolsep}{.01\linewidth}\renewcommand{\arraystretch}{1.45}
";

pub(super) fn write(elements: &[Element], title: Option<&str>) -> String {
    let body: Vec<_> = elements.iter().map(element).collect();
    let body = format!("{SETTINGS}\n{}\n\\endgroup\n", body.join("\n"));
    match title.map(escape) {
        Some(title) => {
            // A heading brings its own space.
            let gap =
                if matches!(elements, [Element::Heading(_), ..]) { "" } else { r"\par\bigskip" };
            format!("{PREAMBLE}\\noindent{{\\LARGE {title}}}{gap}\n\n{body}\\end{{document}}\n")
        }
        None => body,
    }
}

fn element(element: &Element) -> String {
    let set_in = |lines: &[Line]| -> String {
        lines.iter().map(|it| format!("\\hangindent=3em\\quad {}\\par\n", line(it))).collect()
    };
    match element {
        Element::Heading(heading) => format!("\\section*{{{}}}\n", escape(heading)),
        Element::Subheading(heading) => format!("\\subsection*{{{}}}\n", escape(heading)),
        Element::Typed(text) => {
            let lines: Vec<_> = text.lines().map(|it| vec![Span::Code(it.into())]).collect();
            format!("{}\\medskip\n", set_in(&lines))
        }
        Element::Paragraph(it) => format!("{}\\par\\medskip\n", line(it)),
        Element::Points(lines) => {
            let items: String =
                lines.iter().map(|it| format!("\\item{{}} {}\n", line(it))).collect();
            format!("\\begin{{itemize}}\n{items}\\end{{itemize}}\n")
        }
        Element::List(title, lines) if title.is_empty() => format!("{}\\medskip\n", set_in(lines)),
        Element::List(title, lines) => {
            format!("\\textbf{{{}}}\\par\\nopagebreak\n{}\\medskip\n", escape(title), set_in(lines))
        }
        Element::Table(columns, rows) => table(columns, rows),
    }
}

fn table(columns: &[(String, u8)], rows: &[Cells]) -> String {
    let widths: String =
        columns.iter().map(|(_, share)| format!("p{{.{:02}\\linewidth}}", share - 2)).collect();
    let begin = format!("\\begin{{tabular}}{{@{{}}{widths}@{{}}}}\n");
    let headings: Vec<_> =
        columns.iter().map(|(it, _)| format!("\\textbf{{{}}}", escape(it))).collect();
    let mut table = format!("{begin}{} \\\\ \\hline\n", headings.join(" & "));
    let mut height = 0;
    for (part, is_last) in rows.iter().flat_map(parts) {
        if height > 0 && height + height_of(&part) > TABULAR_LINES {
            table += &format!("\\end{{tabular}}\\par\\nointerlineskip\n{begin}");
            height = 0;
        }
        height += height_of(&part);
        table += &row(&part, columns.len());
        table += if is_last { " \\hline\n" } else { "\n" };
    }
    table + "\\end{tabular}\\par\\medskip\n"
}

/// A row in parts that each fit a page, and whether each is its last.
fn parts(cells: &Cells) -> impl Iterator<Item = (Vec<&[Line]>, bool)> {
    let mut rest: Vec<&[Line]> = cells.iter().map(Vec::as_slice).collect();
    let is_done = |rest: &[&[Line]]| rest.iter().all(|lines| lines.is_empty());
    std::iter::from_fn(move || {
        let take = |count: usize| {
            rest.iter().map(|lines| &lines[..count.min(lines.len())]).collect::<Vec<_>>()
        };
        let most = rest.iter().map(|lines| lines.len()).max().filter(|&most| most > 0)?;
        let count = (2..=most)
            .take_while(|&it| height_of(&take(it)) <= 2 * TABULAR_LINES)
            .last()
            .unwrap_or(1);
        let part = take(count);
        rest.iter_mut().for_each(|lines| *lines = &lines[count.min(lines.len())..]);
        Some((part, is_done(&rest)))
    })
}

fn height_of(cells: &[&[Line]]) -> usize {
    let symbols =
        |span: &Span| span.formulas().iter().flat_map(Formula::terms).map(Term::size).sum::<u64>();
    let height =
        |line: &Line| 1 + (line.iter().map(symbols).sum::<u64>() / SYMBOLS_PER_LINE) as usize;
    cells.iter().map(|lines| lines.iter().map(height).sum()).max().unwrap_or(0)
}

fn row(cells: &[&[Line]], columns: usize) -> String {
    let cell =
        |lines: &[Line]| lines.iter().map(|it| line(it)).collect::<Vec<_>>().join(" \\par\n  ");
    let cells: Vec<_> = match cells {
        [whole] => vec![format!("\\multicolumn{{{columns}}}{{@{{}}l}}{{{}}}", cell(whole))],
        _ => cells.iter().map(|lines| format!("\\raggedright {}", cell(lines))).collect(),
    };
    cells.join(" &\n  ") + " \\tabularnewline"
}

fn line(spans: &[Span]) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) => escape(words),
        Span::Strong(words) => format!("\\textbf{{{}}}", escape(words)),
        Span::Code(code) => format!("\\texttt{{{}}}", escape(code)),
        Span::Formulas(set) => set.iter().map(formula).collect::<Vec<_>>().join("\n"),
    };
    spans.iter().map(span).collect()
}

fn formula(formula: &Formula) -> String {
    // TeX breaks a formula only where it is told that it may, and `s(s(…))` has no comma.
    let size = formula.terms().map(Term::size).max().unwrap_or(0);
    let mut math = Notation::Latex.typeset(formula);
    if size <= BREAKABLE[0] {
        math = math.replace(r"\allowbreak", "");
    } else if size > BREAKABLE[1] || math.contains("))))") {
        math = math.replace('(', r"(\allowbreak ").replace("))", r"))\allowbreak ");
    }
    if math.len() > LONG_LINE {
        math = math.split_whitespace().collect::<Vec<_>>().join("\n");
    }
    format!("${math}$")
}

fn escape(words: &str) -> String {
    let spell = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '<' | '>' | '|' => format!("${c}$"),
        ' '..='~' => c.into(),
        // LaTeX knows these in words, and a heading may be in any language.
        'À'..='ÿ' | '–' | '—' | '‘' | '’' | '“' | '”' if !"ÐðÞþ×÷".contains(c) => {
            c.into()
        }
        '…' => r"\dots{}".into(),
        _ => match SIGNS.iter().find(|(sign, _)| *sign == c) {
            Some(&(_, math)) => math.into(),
            None => formula(&Formula::from(&Term::constant(c.to_string()))),
        },
    };
    words.chars().map(spell).collect()
}
