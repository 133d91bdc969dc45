//! Bindings drawn as trees, or as one graph in which equal subterms are shared.

use schunif::syntax::{TokenKind, tokens};

use super::svg::{self, Label};

/// The most nodes that are drawn. Deeper ones are folded into `…`.
const MAX_NODES: usize = 160;
pub(crate) const MAX_BINDINGS: usize = 24;
const MAX_TOKENS: usize = 20_000;
const ROW: i32 = 58;
const GAP: i32 = 12;

#[derive(Clone, Debug, PartialEq)]
struct Node<'a> {
    label: &'a str,
    args: Vec<usize>,
    /// The left side of a binding, whose one argument is the right side.
    is_root: bool,
}

/// Nodes, each after its arguments.
#[derive(Default)]
struct Forest<'a> {
    nodes: Vec<Node<'a>>,
    roots: Vec<usize>,
}

/// An SVG drawing of `bindings`.
pub(crate) fn picture(bindings: &[String], shared: bool) -> String {
    let bindings = &bindings[..bindings.len().min(MAX_BINDINGS)];
    let read = |depth| Forest::read(bindings, depth, shared);
    let forest = [64, 24, 12, 8, 6, 4, 3, 2, 1, 0].into_iter().find_map(read).unwrap_or_default();
    forest.draw(if shared { "The bindings as a shared graph" } else { "The bindings as trees" })
}

impl<'a> Forest<'a> {
    /// Reads the bindings down to `depth`, unless that makes too many nodes.
    fn read(bindings: &'a [String], depth: usize, shared: bool) -> Option<Self> {
        let mut forest = Self::default();
        for binding in bindings {
            let Some((left, right)) = binding.split_once(" =?= ") else { continue };
            let right = forest.term(right, depth, shared)?;
            let root = forest.add(Node { label: left, args: vec![right], is_root: true }, false)?;
            forest.roots.push(root);
        }
        Some(forest)
    }

    fn term(&mut self, text: &'a str, depth: usize, shared: bool) -> Option<usize> {
        let node = |label| Node { label, args: Vec::new(), is_root: false };
        let mut open = vec![node("")];
        let mut hidden = 0;
        let mut rest = tokens(text).take(MAX_TOKENS).peekable();
        while let Some(token) = rest.next() {
            let finished = match token.kind {
                TokenKind::Open => {
                    hidden += 1;
                    continue;
                }
                TokenKind::Close if hidden > 0 => {
                    hidden -= 1;
                    continue;
                }
                _ if hidden > 0 => continue,
                TokenKind::Comma => continue,
                TokenKind::Close => open.pop()?,
                _ => {
                    let end = rest
                        .next_if(|next| next.kind == TokenKind::Index)
                        .map_or(token.span.end, |index| index.span.end);
                    let label = &text[token.span.start..end];
                    match rest.peek().map(|next| next.kind) {
                        Some(TokenKind::Open) if open.len() > depth => node("…"),
                        Some(TokenKind::Open) => {
                            rest.next();
                            open.push(node(label));
                            continue;
                        }
                        _ => node(label),
                    }
                }
            };
            let id = self.add(finished, shared)?;
            open.last_mut()?.args.push(id);
        }
        open.first()?.args.first().copied()
    }

    fn add(&mut self, node: Node<'a>, shared: bool) -> Option<usize> {
        // Two gaps need not hide the same term.
        let twin =
            self.nodes.iter().position(|other| shared && node.label != "…" && *other == node);
        twin.or_else(|| {
            self.nodes.push(node);
            (self.nodes.len() <= MAX_NODES).then(|| self.nodes.len() - 1)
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

    fn draw(&self, title: &str) -> String {
        let labels: Vec<_> = self.nodes.iter().map(|node| Label::new(node.label, 120)).collect();
        let rows = self.rows();
        // Leaves take the next free column; others sit over their arguments, if their row has room.
        let mut free = vec![GAP; rows.iter().max().map_or(0, |last| last + 1)];
        let mut column = GAP;
        let mut places: Vec<(i32, i32)> = Vec::new();
        for ((node, label), &row) in self.nodes.iter().zip(&labels).zip(&rows) {
            let half = label.box_width() / 2;
            let wanted = match node.args.len() as i32 {
                0 => column + half,
                count => node.args.iter().map(|&arg| places[arg].0).sum::<i32>() / count,
            };
            let x = wanted.max(free[row] + half);
            free[row] = x + half + GAP;
            column = column.max(free[row]);
            places.push((x, 20 + ROW * row as i32));
        }

        let mut body = String::new();
        for (node, &(x, y)) in self.nodes.iter().zip(&places) {
            for (&arg, position) in node.args.iter().zip(0..) {
                // Edges leave in the order of the arguments, so that order can be read off.
                let spread =
                    (2 * position + 1 - node.args.len() as i32) * 20 / node.args.len() as i32;
                let (to_x, to_y) = places[arg];
                let data = format!(
                    "M{} {}C{} {} {to_x} {} {to_x} {}",
                    x + spread / 2,
                    y + 12,
                    x + 2 * spread,
                    y + 34,
                    to_y - 34,
                    to_y - 15
                );
                body += &svg::path(
                    &data,
                    if node.is_root { "stroke-dasharray=\"4 3\"" } else { "opacity=\".7\"" },
                );
            }
        }
        for ((node, label), &place) in self.nodes.iter().zip(&labels).zip(&places) {
            body += &label.boxed(place, if node.is_root { 3 } else { 15 });
        }
        svg::document(title, (column, ROW * free.len() as i32 - 16), &body)
    }
}
