//! Cuts out of a line the parts that `-k` and `-t` name.

use std::cell::Cell;
use std::num::NonZero;
use std::ops::Range;
use std::str::FromStr;

use precollate_runtime::Direction;
use precollate_source::Diagnostic;

use crate::input::Line;
use crate::outcome::report;

/// The value of a `-k`. Fields count from 0 here, and from 1 on the command line.
#[derive(Clone, Copy)]
pub struct Key {
    first: usize,
    /// `None` is the end of the line.
    last: Option<usize>,
    is_reversed: bool,
}

impl FromStr for Key {
    type Err = &'static str;

    fn from_str(value: &str) -> Result<Self, Self::Err> {
        let (first, last) = value.split_once(',').map_or((value, None), |(a, b)| (a, Some(b)));
        let (first, last) = (field_number(first)?, last.map(field_number).transpose()?);
        if last.is_some_and(|last| last < first) {
            return Err("the last field is before the first; give each of two keys its own `-k`");
        }
        Ok(Self { first, last, is_reversed: value.contains('r') })
    }
}

/// Reads one end of a key. What else GNU sort takes there gets the advice for its flag.
fn field_number(text: &str) -> Result<usize, &'static str> {
    let (digits, options) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let number = digits.parse::<NonZero<usize>>();
    let number = number.map_err(|_| "fields are numbered from 1, as in `-k2,2`")?;
    match options.chars().find(|&option| option != 'r') {
        None => Ok(number.get() - 1),
        Some('.') => Err("a key is made of whole fields, with no position after a dot"),
        Some('n' | 'V') => Err("for numbers use `-n`, which applies to every key"),
        Some('f') => Err("to ignore case use `-f`, which applies to every key"),
        Some('b') => Err("leave out the `b`: without `-t`, no key starts with a blank"),
        Some(',') => Err("a key has a first and a last field; give each of several its own `-k`"),
        Some(_) => Err("only `r` can follow a field's number; settings apply to every key"),
    }
}

/// The value of `-t`: one character, in UTF-8.
#[derive(Clone)]
pub struct Separator(String);

impl FromStr for Separator {
    type Err = &'static str;

    fn from_str(value: &str) -> Result<Self, Self::Err> {
        match value {
            r"\t" => Ok(Self("\t".into())),
            r"\0" => Ok(Self("\0".into())),
            _ if value.chars().count() == 1 => Ok(Self(value.into())),
            _ => Err(r"give one character, or `\t` for a tab"),
        }
    }
}

pub struct Columns<'a> {
    /// With none, the whole line is the key.
    keys: &'a [Key],
    separator: Option<&'a [u8]>,
    has_warned: Cell<bool>,
}

impl<'a> Columns<'a> {
    pub fn new(keys: &'a [Key], separator: Option<&'a Separator>) -> Self {
        let separator = separator.map(|separator| separator.0.as_bytes());
        Self { keys, separator, has_warned: Cell::new(false) }
    }

    /// The direction of each of the [`parts`](Self::parts). As in GNU sort, `-r` and a key's own `r` do
    /// not cancel.
    pub fn directions(&self, is_all_reversed: bool) -> Vec<Direction> {
        let whole_line = self.keys.is_empty().then_some(false);
        let direction = |is_reversed| match is_reversed || is_all_reversed {
            true => Direction::Descending,
            false => Direction::Ascending,
        };
        self.keys.iter().map(|key| key.is_reversed).chain(whole_line).map(direction).collect()
    }

    /// What to sort `line` by: a slice of it for each key. Fields that it lacks are empty.
    pub fn parts<'l>(&self, line: &Line<'l>) -> impl Iterator<Item = &'l [u8]> {
        let whole_line = self.keys.is_empty().then_some(line.bytes);
        self.keys.iter().map(|key| self.part(key, line)).chain(whole_line)
    }

    fn part<'l>(&self, key: &Key, line: &Line<'l>) -> &'l [u8] {
        let bytes = line.bytes;
        let mut part = bytes.len()..bytes.len();
        for (number, field) in self.fields(bytes).enumerate() {
            self.warn_of_quotes(line, &bytes[field.clone()]);
            if number == key.first {
                part.start = field.start;
            }
            if Some(number) == key.last {
                part.end = field.end;
                break;
            }
        }
        &bytes[part]
    }

    fn fields(&self, line: &[u8]) -> impl Iterator<Item = Range<usize>> {
        let is_blank = |byte: &u8| matches!(byte, b' ' | b'\t' | b'\n');
        let mut next = 0;
        std::iter::from_fn(move || {
            let rest = line.get(next..)?;
            let (start, len, gap) = match self.separator {
                Some(separator) => {
                    let len = rest.windows(separator.len()).position(|it| it == separator);
                    (next, len, separator.len())
                }
                None => {
                    let start = next + rest.iter().position(|byte| !is_blank(byte))?;
                    (start, line[start..].iter().position(is_blank), 1)
                }
            };
            let end = len.map_or(line.len(), |len| start + len);
            next = end + gap;
            Some(start..end)
        })
    }

    /// Some spreadsheets save a table with `;` where others write `,`. Every line would then be one
    /// field, and a later field's key would sort nothing.
    pub fn warn_of_absent_separator<'l>(&self, lines: impl Iterator<Item = Line<'l>>) {
        let needs_it = self.keys.iter().any(|key| key.first > 0);
        let Some(separator) = self.separator.filter(|_| needs_it) else { return };
        let mut lines = lines.peekable();
        // One line is in order whatever its fields are.
        let Some(first) = lines.next().filter(|_| lines.peek().is_some()) else { return };
        if lines.chain([first]).all(|line| self.fields(line.bytes).nth(1).is_none()) {
            let separator = String::from_utf8_lossy(separator);
            let message = format!("no line has the separator `{}`", separator.escape_debug());
            let problem = Diagnostic::warning(message)
                .help("give `-t` the character that is between the fields");
            report(&first.blame(first.bytes, problem));
        }
    }

    /// A spreadsheet quotes a field that holds the separator. Every later field would then be
    /// miscounted, and the order wrong with nothing to show it.
    fn warn_of_quotes(&self, line: &Line<'_>, field: &[u8]) {
        let is_cut =
            field.starts_with(b"\"") && field.iter().filter(|&&byte| byte == b'"').count() % 2 == 1;
        if is_cut && self.separator.is_some() && !self.has_warned.replace(true) {
            let problem =
                Diagnostic::warning("this field ends inside quotes, which have no meaning here")
                    .help(r"save the table with tabs between its fields, and use `-t '\t'`");
            report(&line.blame(field, problem));
        }
    }
}
