//! Bindings drawn as trees, or as one graph in which equal subterms are shared.

use schunif::{Equation, Term};

use super::label::{Border, Label, Tone};
use super::parts::{Figure, Line};

/// The most bindings that are drawn.
pub const MAX_BINDINGS: usize = 24;
/// The most symbols that are drawn of all bindings together.
const MAX_SYMBOLS: usize = 160;
const ROW: i32 = 54;
const GAP: i32 = 12;

#[derive(PartialEq)]
struct Node {
    label: Label,
    args: Vec<usize>,
}

/// Nodes, each after its arguments.
struct Graph {
    nodes: Vec<Node>,
    shares: bool,
}

/// Each variable of `all` in a square, above its term. With `shares`, equal terms are one.
pub fn bindings(all: &[Equation], shares: bool) -> Figure {
    let bindings = &all[..all.len().min(MAX_BINDINGS)];
    let mut graph = Graph { nodes: Vec::new(), shares };
    for Equation { left, right, .. } in bindings {
        let value = graph.add(&right.abridged(MAX_SYMBOLS / bindings.len()));
        let label = Label::term(left, 120).within(Border::Square);
        graph.nodes.push(Node { label, args: vec![value] });
    }
    let mut figure =
        graph.draw(if shares { "The bindings as a shared graph" } else { "The bindings as trees" });
    figure
        .guide
        .push("A square box is a bound variable, and the dashed line leads to its term.".into());
    figure.count(bindings.len(), all.len(), "bindings");
    figure
}

impl Graph {
    /// Adds `term`, which must be abridged, and returns its node.
    fn add(&mut self, term: &Term) -> usize {
        let args = term.args().iter().map(|arg| self.add(arg)).collect();
        let node = Node { label: Label::head(term), args };
        // Two gaps need not hide the same term.
        let may_share = self.shares && term.name() != "…";
        self.nodes.iter().position(|twin| may_share && *twin == node).unwrap_or_else(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }

    /// A node lies one row below its lowest parent.
    fn rows(&self) -> Vec<usize> {
        let mut rows = vec![0; self.nodes.len()];
        for (id, node) in self.nodes.iter().enumerate().rev() {
            node.args.iter().for_each(|&arg| rows[arg] = rows[arg].max(rows[id] + 1));
        }
        rows
    }

    fn draw(self, title: &str) -> Figure {
        let rows = self.rows();
        let mut figure = Figure::new(title);
        // Leaves take the next free column; others sit over their arguments, if their row has room.
        let mut free = vec![GAP; rows.iter().max().map_or(0, |last| last + 1)];
        let mut places: Vec<(i32, i32)> = Vec::new();
        for (Node { label, args }, row) in self.nodes.into_iter().zip(rows) {
            let (half, count) = (label.width / 2, args.len() as i32);
            let wanted = match count {
                0 => figure.width.max(GAP) + half,
                _ => args.iter().map(|&arg| places[arg].0).sum::<i32>() / count,
            };
            let (x, y) = (wanted.max(free[row] + half), 20 + ROW * row as i32);
            free[row] = x + half + GAP;
            figure.width = figure.width.max(free[row]);
            for (&arg, position) in args.iter().zip(0..) {
                // Edges leave in the order of the arguments, so that order can be read off.
                let spread = (2 * position + 1 - count) * 40 / count;
                let (to_x, to_y) = places[arg];
                let bend = format!("{} {} {to_x} {}", x + spread, y + 30, to_y - 34);
                let line = Line::new(format!("M{x} {y}C{bend} {to_x} {to_y}"), Tone::Quiet);
                figure.draw(Line { is_dashed: label.border == Border::Square, ..line });
            }
            places.push((x, y));
            figure.write(label.at(x, y));
        }
        Figure { height: (ROW * free.len() as i32 - 14).max(0), ..figure }
    }
}
