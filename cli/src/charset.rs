//! Writes code points in the character set of a SQL collation.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::HashMap;

use precollate_codegen::sql;
use precollate_runtime::SqlView;
use precollate_source::Diagnostic;

pub struct Charset<'c> {
    collation: SqlView<'c>,
    keeps_ascii: bool,
    /// The bytes of the code points that have been seen. Looking one up in a legacy set is slow.
    known: RefCell<HashMap<u32, Box<[u8]>>>,
}

impl<'c> Charset<'c> {
    pub fn of(collation: &SqlView<'c>) -> Self {
        let is_kept = |byte: u8| {
            sql::encode_code_point(collation, byte.into()).is_some_and(|bytes| bytes.eq([byte]))
        };
        Self {
            collation: *collation,
            keeps_ascii: (0..0x80).all(is_kept),
            known: RefCell::default(),
        }
    }

    pub fn name(&self) -> &'c str {
        self.collation.charset()
    }

    /// Whether a line's bytes can be weighed as they are, even ill-formed ones.
    pub fn is_utf8(&self) -> bool {
        self.name().starts_with("utf8") || self.name() == "binary"
    }

    /// Whether `text` is already in the character set.
    pub fn takes_as_is(&self, text: &str) -> bool {
        let is_too_wide = || self.name() == "utf8mb3" && text.chars().any(|c| c > '\u{FFFF}');
        self.keeps_ascii && text.is_ascii() || self.is_utf8() && !is_too_wide()
    }

    /// `text` in the character set, or the first character that it lacks.
    pub fn convert<'a>(&self, text: &'a str) -> Result<Cow<'a, [u8]>, char> {
        if self.takes_as_is(text) {
            return Ok(text.as_bytes().into());
        }
        let mut bytes = Vec::with_capacity(text.len());
        text.chars().try_for_each(|it| self.push(it.into(), &mut bytes).ok_or(it))?;
        Ok(bytes.into())
    }

    pub fn encode(&self, code_point: u32, bytes: &mut Vec<u8>) -> Result<(), Diagnostic> {
        self.push(code_point, bytes).ok_or_else(|| {
            let message = format!("the character set `{}` lacks U+{code_point:04X}", self.name());
            let remedy = "choose a `utf8mb4` collation, or give the stored bytes with `--bytes`";
            Diagnostic::error(message).help(remedy)
        })
    }

    fn push(&self, code_point: u32, bytes: &mut Vec<u8>) -> Option<()> {
        let mut known = self.known.borrow_mut();
        if self.keeps_ascii && code_point < 0x80 {
            bytes.push(code_point as u8);
        } else if let Some(encoded) = known.get(&code_point) {
            bytes.extend_from_slice(encoded);
        } else {
            let start = bytes.len();
            bytes.extend(sql::encode_code_point(&self.collation, code_point)?);
            known.insert(code_point, bytes[start..].into());
        }
        Some(())
    }
}
