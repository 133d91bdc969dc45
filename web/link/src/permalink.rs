//! What a link holds, and the line of options in which it says so.

use schunif::BindingNotation;
use schunif_account::Made;

use crate::detail::Detail;
use crate::error::Error;
use crate::moves;
use crate::options::{Exercise, Parts};
use crate::progress::{self, Attempted};

/// What a link opens.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Permalink {
    /// The text of the problem, exactly.
    pub text: String,
    /// Which problem is on show, from 0, if the text is a list.
    pub position: usize,
    /// How the exercise on each problem of a list has ended, from the first.
    pub done: Vec<Option<Attempted>>,
    /// The instance on show.
    pub instance: u64,
    /// The name of the view on show, in lower-case letters, or empty for the first.
    pub view: String,
    /// The two instances being compared, if they were chosen by hand.
    pub compare: Option<(u64, u64)>,
    /// The place within the instance and the view.
    pub detail: Detail,
    /// What the reader is asked, if anything.
    pub exercise: Option<Exercise>,
    /// What has been done by hand, in the exercise or else in the view.
    pub moves: Vec<Made>,
    /// What an embed shows of it. The playground shows everything.
    pub show: Parts,
    /// How bindings are written, if that is not left to the reader.
    pub notation: Option<BindingNotation>,
}

impl Permalink {
    /// What a fragment holds before it is packed: a line of options, and then the text.
    pub fn payload(&self) -> String {
        let options: Vec<_> =
            self.options().map(|(name, value)| format!("{name}={value}")).collect();
        format!("{}\n{}", options.join("&"), self.text)
    }

    /// Everything but the text, as names and values.
    pub fn options(&self) -> impl Iterator<Item = (&'static str, String)> {
        let options = [
            ("instance", Some(self.instance.to_string())),
            ("view", Some(self.view.clone())),
            ("compare", self.compare.map(|(i, j)| format!("{i},{j}"))),
            ("number", (self.position > 0).then(|| (self.position + 1).to_string())),
            ("done", (!self.done.is_empty()).then(|| progress::write_done(&self.done))),
            ("exercise", self.exercise.map(|exercise| exercise.name().into())),
            ("moves", (!self.moves.is_empty()).then(|| moves::write(&self.moves))),
            ("show", (self.show != Parts::default()).then(|| self.show.to_string())),
            ("notation", self.notation.map(|notation| notation.name().into())),
        ];
        options
            .into_iter()
            .chain(self.detail.options())
            .filter_map(|(name, value)| Some((name, value?)))
    }

    /// Reads what [`Self::payload`] wrote.
    ///
    /// # Errors
    ///
    /// If it has no line of options, or a bad one.
    pub fn from_payload(payload: &str) -> Result<Self, Error> {
        let (options, text) = payload.split_once('\n').ok_or(Error::Damaged)?;
        let mut link = Self { text: text.into(), ..Self::default() };
        for option in options.split('&') {
            link.set(option).map_err(|_| Error::Damaged)?;
        }
        Ok(link)
    }

    /// Applies an `option` such as `instance=3`, and returns whether it is one.
    ///
    /// # Errors
    ///
    /// If it is one, and has a bad value.
    pub fn set(&mut self, option: &str) -> Result<bool, Error> {
        let number = |digits: &str| digits.trim().parse().map_err(|_| Error::Option);
        match option.split_once('=') {
            Some(("instance", value)) => self.instance = number(value)?,
            Some(("view", name))
                if name.len() <= 32 && name.bytes().all(|c| c.is_ascii_alphabetic()) =>
            {
                self.view = name.to_ascii_lowercase();
            }
            Some(("view", _)) => return Err(Error::Option),
            Some(("compare", pair)) => {
                let (i, j) = pair.split_once(',').ok_or(Error::Option)?;
                self.compare = Some((number(i)?, number(j)?));
            }
            Some(("number", value)) => {
                let number = value.trim().parse::<u32>().ok().and_then(|it| it.checked_sub(1));
                self.position = number.ok_or(Error::Detail)? as usize;
            }
            Some(("done", marks)) => self.done = progress::read_done(marks.trim())?,
            Some(("exercise", name)) => self.exercise = Some(name.parse()?),
            // Left unread, this slip would show the answer.
            Some((name, value))
                if name.trim().to_ascii_lowercase().starts_with("ex")
                    && let Ok(exercise) = value.parse() =>
            {
                self.exercise = Some(exercise);
            }
            Some(("moves", text)) => self.moves = moves::read(text.trim())?,
            Some(("show", names)) => self.show = names.parse()?,
            Some(("notation", name)) => {
                self.notation = Some(BindingNotation::named(name.trim()).ok_or(Error::Notation)?);
            }
            Some((name, value)) => return self.detail.set(name, value.trim()),
            None => return Ok(false),
        }
        Ok(true)
    }
}
