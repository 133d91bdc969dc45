//! An account as a file. `layout` turns its blocks into a few elements, and each format spells those.

mod csv;
mod extent;
mod html;
mod latex;
mod layout;
mod markdown;
mod sheet;
mod survey;
mod text;

use serde::{Deserialize, Serialize};

pub use self::csv::Csv;
pub use self::extent::Extent;
pub use self::html::escape_html;
use self::layout::Element;
pub use self::markdown::fenced;
use crate::chapter::{Account, Chapter};
use crate::sheet::Sheet;
use crate::survey::Survey;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// Plain text, with formulas as they are typed.
    Text,
    /// Markdown, with tables, and with formulas between dollars.
    Markdown,
    /// LaTeX that needs no package.
    Latex,
    /// HTML that needs no script and no other file.
    Html,
}

impl Format {
    /// Each of them.
    pub const ALL: [Self; 4] = [Self::Text, Self::Markdown, Self::Latex, Self::Html];

    /// Its name on the command line and in JavaScript, which never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Markdown => "markdown",
            Self::Latex => "latex",
            Self::Html => "html",
        }
    }

    /// The format of that name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|format| format.name() == name)
    }

    /// `account` in this format.
    pub fn write(self, account: &Account, extent: Extent) -> String {
        self.spell(&layout::of_account(account), extent.title())
    }

    /// `sheet` as a document in this format.
    pub fn write_sheet(self, sheet: &Sheet) -> String {
        self.spell(&sheet::elements(sheet, self == Self::Markdown), Some(&sheet.title))
    }

    /// The verdicts of `survey`, which is that of `text`, as a document in this format.
    pub fn write_survey(self, survey: &Survey, text: &str) -> String {
        let title = survey.title.as_deref().unwrap_or("A table of verdicts");
        self.spell(&survey::elements(survey, text), Some(title))
    }

    /// Without a title, it is a fragment.
    fn spell(self, elements: &[Element], title: Option<&str>) -> String {
        match self {
            Self::Text => text::write(elements, title),
            Self::Markdown => markdown::write(elements, title),
            Self::Latex => latex::write(elements, title),
            Self::Html => html::write(elements, title),
        }
    }
}

impl Chapter {
    /// Its blocks as HTML, without its heading.
    pub fn to_html(&self) -> String {
        html::write(&layout::of_blocks(&self.blocks), None)
    }

    /// Its blocks as plain text, without its heading.
    pub fn to_text(&self) -> String {
        text::write(&layout::of_blocks(&self.blocks), None)
    }
}
