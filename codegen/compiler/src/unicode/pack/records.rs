//! What packing gives: all the parts of a collator, as owned bytes.

use precollate_runtime::layout::Options;

use crate::packed::Record;
use crate::unicode::headings::Headings;

/// The records of a collator.
pub(crate) struct Records {
    pub(crate) base: Record,
    pub(crate) overlay: Option<Record>,
    pub(crate) implicit: Record,
    pub(crate) facts: Record,
    pub(crate) options: Record,
    pub(crate) headings: Option<Headings>,
    pub(crate) caches: Vec<Cache>,
}

/// Tables that stand in front of the stores.
pub(crate) struct Cache {
    /// The runtime's `source` has a function of this name that reads it, and one that applies it.
    pub(crate) name: &'static str,
    /// The name of its type there.
    pub(crate) kind: &'static str,
    pub(crate) id: u32,
    pub(crate) record: Record,
}

impl Records {
    /// All of them as the one record that the runtime's `Parts` reads.
    pub(crate) fn joined(&self) -> Record {
        let overlay = self.overlay.clone().unwrap_or_default();
        let parts = [&self.base, &overlay, &self.implicit, &self.facts, &self.options];
        let Headings { sections, labels } = self.headings.clone().unwrap_or_default();
        let labels = String::from_iter(labels.iter().flat_map(|label| [label, "\0"]));
        let record = (parts.into_iter().cloned().fold(Record::default(), Record::nested))
            .then(sections)
            .bytes("headings", labels.into_bytes());
        self.caches
            .iter()
            .fold(record, |record, cache| record.word(cache.id).nested(cache.record.clone()))
    }
}

pub(super) fn options_record(options: &Options) -> Record {
    let Options {
        strength,
        alternate,
        last_variable,
        case_first,
        case_level,
        backwards,
        numeric,
        match_boundaries,
        match_style,
    } = *options;
    Record::default()
        .word(strength as u32)
        .word(alternate as u32)
        .word(last_variable)
        .word(case_first as u32)
        .word(case_level)
        .word(backwards)
        .word(numeric)
        .word(match_boundaries as u32)
        .word(match_style as u32)
}
