//! Builds the records that the runtime reads a struct from. A record owns its tables.

use std::sync::Arc;

use precollate_runtime::layout;

use super::Arena;
use super::column::pack_column;

/// The fields of one of the runtime's structs, in the order in which that reads them.
#[derive(Clone, Default)]
pub(crate) struct Record(pub(crate) Vec<Field>);

#[derive(Clone)]
pub(crate) enum Field {
    Word(u32),
    Section(Section),
    Record(Record),
}

/// A table. Copies share its bytes.
#[derive(Clone)]
pub(crate) struct Section {
    /// What its size is reported under.
    pub(crate) label: &'static str,
    pub(crate) bytes: Arc<[u8]>,
    /// Whether it is quicker to read if it starts on a cache line.
    pub(crate) is_aligned: bool,
}

impl Section {
    pub(crate) fn new(label: &'static str, bytes: impl Into<Arc<[u8]>>) -> Self {
        Self { label, bytes: bytes.into(), is_aligned: false }
    }

    pub(crate) fn aligned(label: &'static str, bytes: impl Into<Arc<[u8]>>) -> Self {
        Self { is_aligned: true, ..Self::new(label, bytes) }
    }
}

impl Record {
    pub(crate) fn word(self, word: impl Into<u32>) -> Self {
        self.with(Field::Word(word.into()))
    }

    pub(crate) fn long(self, long: u64) -> Self {
        self.word(long as u32).word((long >> 32) as u32)
    }

    pub(crate) fn section(self, section: Section) -> Self {
        self.with(Field::Section(section))
    }

    pub(crate) fn bytes(self, label: &'static str, bytes: impl Into<Arc<[u8]>>) -> Self {
        self.section(Section::new(label, bytes))
    }

    /// The narrowest column that holds `values`.
    pub(crate) fn column(self, label: &'static str, values: &[u32]) -> Self {
        let (bytes, len, width) = pack_column(values);
        self.bytes(label, bytes).word(len).word(width)
    }

    /// A column of one field of each item.
    pub(crate) fn column_of<T>(
        self,
        label: &'static str,
        items: &[T],
        field: impl FnMut(&T) -> u32,
    ) -> Self {
        self.column(label, &Vec::from_iter(items.iter().map(field)))
    }

    /// Another record, as a section of this one.
    pub(crate) fn nested(self, record: Self) -> Self {
        self.with(Field::Record(record))
    }

    /// The fields of another record, after those of this one.
    pub(crate) fn then(mut self, record: Self) -> Self {
        self.0.extend(record.0);
        self
    }

    fn with(mut self, field: Field) -> Self {
        self.0.push(field);
        self
    }

    /// Its words. `number` gives that of each section which is not empty, nested records included.
    pub(crate) fn words(&self, number: &mut impl FnMut(&Section) -> u32) -> Vec<u8> {
        let mut words = Vec::new();
        for field in &self.0 {
            let word = match field {
                Field::Word(word) => *word,
                Field::Section(section) if section.bytes.is_empty() => 0,
                Field::Section(section) => number(section),
                Field::Record(record) if record.0.is_empty() => 0,
                Field::Record(record) => {
                    let words = record.words(number);
                    number(&Section::new("records", words))
                }
            };
            words.extend(word.to_le_bytes());
        }
        words
    }

    /// Its words, and the list of the sections that they number.
    pub(crate) fn listed(&self) -> (Vec<u8>, Vec<Section>) {
        let mut sections = Vec::new();
        let words = self.words(&mut |section| {
            sections.push(section.clone());
            sections.len() as u32
        });
        (words, sections)
    }

    /// The record as the runtime reads it.
    pub(crate) fn view<'a>(&self, arena: &'a Arena) -> layout::Record<'a> {
        let (words, sections) = arena.keep(self.listed());
        let sections = sections.iter().map(|section| &*section.bytes).collect();
        layout::Record::listed(words, arena.list(sections))
    }
}
