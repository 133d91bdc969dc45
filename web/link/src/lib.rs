//! The URL fragment that holds a problem and a place in its run.
//!
//! The main type is [`Permalink`]. `docs/sharing.md` gives both formats. A fragment of version 1 is all
//! letters and digits after its prefix, so no Markdown, chat or LaTeX can mistake it for markup, and
//! its zlib checksum tells when it was cut short.

mod detail;
mod error;
mod options;

use data_encoding::BASE32_NOPAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::percent_decode_str;
use schunif::MAX_TEXT_BYTES;

pub use self::detail::{Detail, Step};
pub use self::error::Error;
pub use self::options::{Exercise, Part, Parts};

/// Room for the line of options that comes before the text.
const MAX_OPTIONS_BYTES: usize = 512;
/// Longer texts are compressed less thoroughly, so that sharing them does not stall the page.
const LONG_TEXT_BYTES: usize = 1 << 15;

/// What a link opens.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Permalink {
    /// The text of the problem, exactly.
    pub text: String,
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
    /// What an embed shows of it. The playground shows everything.
    pub show: Parts,
}

impl Permalink {
    /// The fragment for this link, without the `#`.
    pub fn encode(&self) -> String {
        let level = if self.text.len() > LONG_TEXT_BYTES { 1 } else { 8 };
        let packed = BASE32_NOPAD.encode(&compress_to_vec_zlib(self.payload().as_bytes(), level));
        format!("v1.{}", packed.to_ascii_lowercase())
    }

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
            ("exercise", self.exercise.map(|exercise| exercise.name().into())),
            ("show", (self.show != Parts::default()).then(|| self.show.to_string())),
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

    /// Reads a fragment, without the `#`.
    ///
    /// ```
    /// let link = schunif_link::Permalink::decode("problem=X%5B0%5D%20=%20a&instance=2")?;
    /// assert_eq!((link.text.as_str(), link.instance), ("X[0] = a", 2));
    /// # Ok::<(), schunif_link::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it is not a whole link of a known version, within the size limit.
    pub fn decode(fragment: &str) -> Result<Self, Error> {
        let link = match fragment.strip_prefix("problem=") {
            Some(rest) => Self::handwritten(rest),
            None => {
                let versioned = fragment.strip_prefix('v').ok_or(Error::Damaged)?;
                let digits = versioned.bytes().take_while(u8::is_ascii_digit).count();
                match versioned.split_at(digits) {
                    ("1", rest) => Self::version_1(rest.strip_prefix('.').ok_or(Error::Damaged)?),
                    ("" | "0", _) => Err(Error::Damaged),
                    _ => Err(Error::Newer),
                }
            }
        }?;
        if link.text.len() > MAX_TEXT_BYTES { Err(Error::TooLarge) } else { Ok(link) }
    }

    fn version_1(packed: &str) -> Result<Self, Error> {
        // Punctuation from the sentence around a link is often taken along with it.
        let packed =
            packed.trim_end_matches(|c: char| c.is_ascii_punctuation()).to_ascii_uppercase();
        let bytes = BASE32_NOPAD.decode(packed.as_bytes()).map_err(|_| Error::Damaged)?;
        let payload = decompress_to_vec_zlib_with_limit(&bytes, MAX_TEXT_BYTES + MAX_OPTIONS_BYTES)
            .map_err(|error| match error.status {
                TINFLStatus::HasMoreOutput => Error::TooLarge,
                _ => Error::Damaged,
            })?;
        Self::from_payload(str::from_utf8(&payload).map_err(|_| Error::Damaged)?)
    }

    fn handwritten(mut text: &str) -> Result<Self, Error> {
        let mut link = Self::default();
        let has_options = text.split('&').skip(1).any(|it| Self::default().set(it) == Ok(true));
        while let Some((before, option)) = text.rsplit_once('&') {
            match link.set(option) {
                Ok(true) => text = before,
                // `&` also joins equations, and `a=a&step=b` was a problem before `step` was an option.
                Err(Error::Detail) if !has_options => break,
                Ok(false) => break,
                Err(error) => return Err(error),
            }
        }
        let is_escape =
            |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
        if !text.split('%').skip(1).all(is_escape) {
            return Err(Error::Encoding);
        }
        link.text = percent_decode_str(text).decode_utf8().map_err(|_| Error::Encoding)?.into();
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
                if name.len() <= 32 && name.bytes().all(|c| c.is_ascii_lowercase()) =>
            {
                self.view = name.into();
            }
            Some(("view", _)) => return Err(Error::Option),
            Some(("compare", pair)) => {
                let (i, j) = pair.split_once(',').ok_or(Error::Option)?;
                self.compare = Some((number(i)?, number(j)?));
            }
            Some(("exercise", name)) => self.exercise = Some(name.parse()?),
            Some(("show", names)) => self.show = names.parse()?,
            Some((name, value)) => return self.detail.set(name, value.trim()),
            None => return Ok(false),
        }
        Ok(true)
    }
}
