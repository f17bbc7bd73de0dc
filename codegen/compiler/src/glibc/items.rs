//! What a locale can name: characters, elements of several characters, and symbols, which are places
//! in the order that no text matches.

use std::collections::HashMap;

use precollate_source::Diagnostic;

use super::limits;

/// One thing that has been named. Items are numbered from 0 as they are met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Item(u32);

impl Item {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

enum Meaning {
    Character(char),
    Element { name: String, text: String },
    Symbol(String),
}

/// Every item that a locale has named.
///
/// A symbol needs no declaring, since `localedef` takes an unknown name for a character of some other
/// encoding, which comes to the same. Swedish relies on that.
pub(super) struct Items {
    meanings: Vec<Meaning>,
    by_name: HashMap<String, Item>,
    /// Indexed by code point, which unoptimised code does far faster than it hashes. Each number is
    /// one more than the item's, so that the vector can start as untouched zeros.
    by_character: Vec<u32>,
    contractions: usize,
}

impl Items {
    pub(super) fn new() -> Self {
        let by_character = vec![0; char::MAX as usize + 1];
        Self { meanings: Vec::new(), by_name: HashMap::new(), by_character, contractions: 0 }
    }

    pub(super) fn len(&self) -> usize {
        self.meanings.len()
    }

    /// The item written `<name>`.
    pub(super) fn named(&mut self, name: &str) -> Result<Item, Diagnostic> {
        if let Some(character) = character_named(name) {
            return self.character(character);
        }
        if let Some(item) = self.find(name) {
            return Ok(item);
        }
        let item = self.add(Meaning::Symbol(name.to_owned()))?;
        self.by_name.insert(name.to_owned(), item);
        Ok(item)
    }

    /// The symbol or element of this name, if it has been met.
    pub(super) fn find(&self, name: &str) -> Option<Item> {
        self.by_name.get(name).copied()
    }

    pub(super) fn character(&mut self, character: char) -> Result<Item, Diagnostic> {
        if self.by_character[character as usize] == 0 {
            self.by_character[character as usize] = self.add(Meaning::Character(character))?.0 + 1;
        }
        Ok(Item(self.by_character[character as usize] - 1))
    }

    pub(super) fn define_element(&mut self, name: &str, text: String) -> Result<(), Diagnostic> {
        self.contractions += 1;
        limits::CONTRACTIONS.check(self.contractions)?;
        let item = self.add(Meaning::Element { name: name.to_owned(), text })?;
        self.define(name, item)
    }

    /// Makes `name` stand for `item`.
    pub(super) fn define(&mut self, name: &str, item: Item) -> Result<(), Diagnostic> {
        if character_named(name).is_some() || self.by_name.contains_key(name) {
            let problem = Diagnostic::error(format!("the name `<{name}>` is already in use"));
            return Err(problem.help("choose another, and define it before it is used"));
        }
        self.by_name.insert(name.to_owned(), item);
        Ok(())
    }

    /// The number in an item's name. A range can end at one that is no character, such as `<UD800>`.
    pub(super) fn code_point(&self, item: Item) -> Option<u32> {
        match &self.meanings[item.index()] {
            &Meaning::Character(character) => Some(character.into()),
            Meaning::Symbol(name) => code_point_named(name),
            Meaning::Element { .. } => None,
        }
    }

    /// The text that an item matches, unless it is a symbol.
    pub(super) fn text(&self, item: Item) -> Option<String> {
        match &self.meanings[item.index()] {
            Meaning::Character(character) => Some(String::from(*character)),
            Meaning::Element { text, .. } => Some(text.clone()),
            Meaning::Symbol(_) => None,
        }
    }

    /// The item as a source writes it.
    pub(super) fn written(&self, item: Item) -> String {
        match &self.meanings[item.index()] {
            &Meaning::Character(plane_0 @ ..='\u{FFFF}') => format!("<U{:04X}>", plane_0 as u32),
            &Meaning::Character(beyond) => format!("<U{:08X}>", beyond as u32),
            Meaning::Element { name, .. } | Meaning::Symbol(name) => format!("<{name}>"),
        }
    }

    fn add(&mut self, meaning: Meaning) -> Result<Item, Diagnostic> {
        limits::NAMES.check(self.meanings.len() + 1)?;
        self.meanings.push(meaning);
        Ok(Item(self.meanings.len() as u32 - 1))
    }
}

/// The character of a name such as `U00E5` or `U0001F600`.
pub(super) fn character_named(name: &str) -> Option<char> {
    char::from_u32(code_point_named(name)?)
}

fn code_point_named(name: &str) -> Option<u32> {
    match name.as_bytes() {
        [b'U', b'0'..=b'9' | b'A'..=b'F' | b'a'..=b'f', ..] if matches!(name.len(), 5 | 9) => {
            u32::from_str_radix(&name[1..], 16).ok()
        }
        _ => None,
    }
}
