//! The few elements that every format has, and how each block of an account is made of them.

use schunif::{Formula, Phrase, Piece, Sentence, Sign};

use crate::chapter::{Account, Block, Cell, Chain, List, Matching, Row, Series, Table};
use crate::listing::Listing;
use crate::summary::{Caveats, Finding, Summary};

const GAP: &str = "Above, … stands for a part of a term that is too long to print.";

/// A stretch of a [`Line`].
#[derive(Clone)]
pub(super) enum Span {
    Words(String),
    Strong(String),
    /// What the writer of the problem typed.
    Code(String),
    /// One formula, or the bindings of a set with a space between each two.
    Formulas(Vec<Formula>),
}

impl Span {
    pub(super) fn formulas(&self) -> &[Formula] {
        match self {
            Self::Formulas(formulas) => formulas,
            _ => &[],
        }
    }
}

pub(super) type Line = Vec<Span>;

pub(super) enum Element {
    Heading(String),
    Subheading(String),
    /// A problem as it is typed. In Markdown it is live.
    Typed(String),
    Paragraph(Line),
    Points(Vec<Line>),
    /// Lines that are set in, under a title unless that is empty.
    List(String, Vec<Line>),
    /// The heading and the share of each column, and the rows.
    Table(Vec<(String, u8)>, Vec<Cells>),
}

impl Element {
    fn lines(&self) -> Vec<&Line> {
        match self {
            Self::Heading(_) | Self::Subheading(_) | Self::Typed(_) => Vec::new(),
            Self::Paragraph(line) => vec![line],
            Self::Points(lines) | Self::List(_, lines) => lines.iter().collect(),
            Self::Table(_, rows) => rows.iter().flatten().flatten().collect(),
        }
    }
}

/// The lines of each cell in a row. A row of one cell spans the table.
pub(super) type Cells = Vec<Vec<Line>>;

/// `cells` as the lines that they take, each with one entry for each cell.
pub(super) fn lines_of(cells: &Cells) -> impl Iterator<Item = Vec<&[Span]>> {
    let height = cells.iter().map(Vec::len).max().unwrap_or(0);
    (0..height)
        .map(|at| cells.iter().map(|cell| cell.get(at).map_or(&[][..], |line| line)).collect())
}

pub(super) fn of_account(account: &Account) -> Vec<Element> {
    let chapters = account.chapters.iter().map(|chapter| {
        [Element::Heading(chapter.title.clone())].into_iter().chain(of_blocks(&chapter.blocks))
    });
    chapters.flatten().collect()
}

pub(super) fn of_blocks(blocks: &[Block]) -> Vec<Element> {
    let mut elements: Vec<_> = blocks.iter().flat_map(of_block).collect();
    let formulas = elements.iter().flat_map(Element::lines).flatten().flat_map(Span::formulas);
    if formulas.flat_map(Formula::pieces).any(|piece| piece == Piece::Function("…")) {
        elements.push(Element::Paragraph(line(&GAP.into())));
    }
    elements
}

fn of_block(block: &Block) -> Vec<Element> {
    match block {
        Block::Caveats(Caveats { reading, warnings }) => {
            reading.iter().chain(warnings).map(|it| Element::Paragraph(message(it))).collect()
        }
        Block::Verdict(summary) => verdict(summary),
        Block::Lead(sentence) | Block::Note(sentence) => vec![Element::Paragraph(line(sentence))],
        Block::Aside(sentence, listing) => {
            vec![Element::Paragraph([line(sentence), run_on(listing)].concat())]
        }
        Block::Points(sentences) => vec![Element::Points(sentences.iter().map(line).collect())],
        Block::Lists(lists) => lists.iter().map(list).collect(),
        Block::Series(Series { noun, rounds, .. }) => {
            let round = |(number, listing): &(u64, Listing)| {
                Element::List(format!("{noun} {number}"), cell(&Cell::set(listing.clone())))
            };
            rounds.iter().map(round).collect()
        }
        Block::Matching(matching) => side_by_side(matching),
        Block::Chain(chain) => vec![table(&chain_as_table(chain))],
        Block::Table(it) => vec![table(it)],
    }
}

fn verdict(Summary { finding, disagreement, reason, second_reason }: &Summary) -> Vec<Element> {
    let mut headline = vec![Span::Strong(format!("{finding}.")), Span::Words(" ".into())];
    headline.extend(line(reason));
    let checked = finding.is_decided().then(|| Sentence::from(Finding::CHECKED));
    let remarks = [second_reason, disagreement, &checked].into_iter().flatten().map(line);
    [headline].into_iter().chain(remarks).map(Element::Paragraph).collect()
}

fn list(List { title, listing, otherwise, .. }: &List) -> Element {
    let lines = if listing.rows.is_empty() { vec![line(otherwise)] } else { formulas(listing) };
    Element::List(title.clone(), lines)
}

fn side_by_side(matching: &Matching) -> Vec<Element> {
    let [earlier, later] = matching.headings();
    let row = Row::Cells(matching.stores.iter().cloned().map(Cell::set).collect());
    let stores = table(&Table::new(&[(&earlier, 50), (&later, 50)], [row]));
    let mu = matching.mu.as_ref().map(|pairs| {
        if pairs.is_empty() {
            return line(&Matching::NO_PAIRS.into());
        }
        let rows = pairs.iter().cloned().map(|(from, to)| Formula::new(from, Sign::MapsTo, to));
        let pairs = Listing { rows: rows.collect(), omitted: matching.omitted_pairs };
        [vec![Span::Words("The pairs of μ are ".into())], run_on(&pairs)].concat()
    });
    [stores].into_iter().chain(mu.map(Element::Paragraph)).collect()
}

fn chain_as_table(chain: &Chain) -> Table {
    let rows = chain.equations.iter().flat_map(|forced| {
        let cells =
            vec![Formula::from(&forced.equation).into(), Cell::words(forced.source.clone())];
        forced.gap.clone().map(Row::Gap).into_iter().chain([Row::Cells(cells)])
    });
    Table::new(&[("Equation", 40), ("Where it comes from", 60)], rows)
}

fn table(Table { columns, rows }: &Table) -> Element {
    let row = |row: &Row| match row {
        Row::Cells(cells) => cells.iter().map(cell).collect(),
        Row::Gap(sentence) => vec![vec![line(sentence)]],
    };
    Element::Table(columns.clone(), rows.iter().map(row).collect())
}

fn cell(Cell { words, listing }: &Cell) -> Vec<Line> {
    Some(line(words))
        .filter(|words| !words.is_empty())
        .into_iter()
        .chain(formulas(listing))
        .collect()
}

/// One formula or one set to a line, and a last line for those that are left out.
fn formulas(Listing { rows, omitted }: &Listing) -> Vec<Line> {
    let rest = (*omitted > 0).then(|| Span::Words(format!("and {omitted} more")));
    let sets = rows.chunk_by(|row, _| row.is_continued());
    sets.map(|set| Span::Formulas(set.to_vec())).chain(rest).map(|span| vec![span]).collect()
}

/// The formulas as the end of a sentence, if there are any.
fn run_on(listing: &Listing) -> Line {
    let mut line = formulas(listing).join(&Span::Words(", ".into()));
    line.extend((!line.is_empty()).then(|| Span::Words(".".into())));
    line
}

pub(super) fn line(sentence: &Sentence) -> Line {
    let mut line = Line::new();
    for phrase in sentence.phrases() {
        match (phrase.clone(), line.last_mut()) {
            (Phrase::Words(words), _) => line.push(Span::Words(words)),
            (Phrase::Formula(next), Some(Span::Formulas(set)))
                if set.last().is_some_and(Formula::is_continued) =>
            {
                set.push(next);
            }
            (Phrase::Formula(formula), _) => line.push(Span::Formulas(vec![formula])),
        }
    }
    line
}

/// A message in which what was typed stands between backticks.
pub(super) fn message(text: &str) -> Line {
    let stretches = text.split('`').zip([Span::Words, Span::Code].into_iter().cycle());
    stretches.filter(|(it, _)| !it.is_empty()).map(|(stretch, span)| span(stretch.into())).collect()
}
