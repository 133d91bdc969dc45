//! The pieces that views, dialogs and the two top-level pages are built from.

mod afresh;
mod as_read;
mod controls;
mod copy_view;
mod drawing;
mod editor;
mod formulas;
mod math;
mod notices;
mod parts;
mod prose;
mod save;
mod side_by_side;
mod switch;
mod tabs;
mod timeline;
mod topic;
mod transport;
mod verdict;

pub(crate) use self::afresh::{Afresh, Words};
pub(crate) use self::as_read::AsRead;
pub(crate) use self::controls::{IconButton, NumberField, Slider, Toggle};
pub(crate) use self::copy_view::CopyView;
pub(crate) use self::drawing::{Drawing, Vignette};
pub(crate) use self::editor::Editor;
pub(crate) use self::formulas::{Aside, FormulaList, Formulas, Omitted};
pub(crate) use self::math::Math;
pub(crate) use self::prose::{Prose, Verbatim};
pub(crate) use self::save::SaveFigure;
pub(crate) use self::side_by_side::{Pairs, SideBySide};
pub(crate) use self::tabs::{Tabs, ViewChoice};
pub(crate) use self::timeline::Timeline;
pub(crate) use self::topic::Topic;
pub(crate) use self::transport::{Dials, Transport};
pub(crate) use self::verdict::{Caveats, Verdict};
