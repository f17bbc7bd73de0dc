//! The values of `-k` and `-t`.

use std::fmt;
use std::num::NonZero;
use std::str::FromStr;

/// The value of a `-k`. Fields count from 0 here, and from 1 on the command line.
#[derive(Clone, Copy)]
pub struct Key {
    pub first: usize,
    /// `None` is the end of the line.
    pub last: Option<usize>,
    pub is_reversed: bool,
}

impl FromStr for Key {
    type Err = KeyError;

    fn from_str(value: &str) -> Result<Self, Self::Err> {
        let (first, last) = value.split_once(',').map_or((value, None), |(a, b)| (a, Some(b)));
        let (first, last) = (field_number(first)?, last.map(field_number).transpose()?);
        if last.is_some_and(|last| last < first) {
            let remedy = "the last field is before the first; give each of two keys its own `-k`";
            return Err(KeyError::Form(remedy));
        }
        Ok(Self { first, last, is_reversed: value.contains('r') })
    }
}

/// Reads one end of a key. What else GNU sort takes there gets the advice for its flag.
fn field_number(text: &str) -> Result<usize, KeyError> {
    use KeyError::{Form, Setting};
    let (digits, options) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let number = digits.parse::<NonZero<usize>>();
    let number = number.map_err(|_| Form("fields are numbered from 1, as in `-k2,2`"))?;
    Err(match options.chars().find(|&option| option != 'r') {
        None => return Ok(number.get() - 1),
        Some('.') => Form("a key is made of whole fields, with no position after a dot"),
        Some('n' | 'V') => Setting("for numbers use `-n`, which applies to every key"),
        Some('f') => Setting("to ignore case use `-f`, which applies to every key"),
        Some('b') => Form("leave out the `b`: without `-t`, no key starts with a blank"),
        Some(',') => Form("a key has a first and a last field; give each of several its own `-k`"),
        Some(_) => Setting("only `r` can follow a field's number; settings apply to every key"),
    })
}

/// What to write in place of a `-k`.
#[derive(Debug)]
pub enum KeyError {
    Form(&'static str),
    /// The remedy is a setting, which not every collation takes.
    Setting(&'static str),
}

impl fmt::Display for KeyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Form(remedy) | Self::Setting(remedy)) = self;
        f.write_str(remedy)
    }
}

impl std::error::Error for KeyError {}

/// The value of `-t`: one character, in UTF-8.
#[derive(Clone, PartialEq)]
pub struct Separator(pub String);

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
