//! Finds the characters that take part in contractions.

use precollate_runtime::layout::{Element, Flags};

use crate::unicode::model::{CodePointMap, Entry, Mappings, Normalization};

/// Which characters are heads and tails, as [`Flags`] says.
#[derive(Clone, Default)]
pub(super) struct Joins {
    flags: CodePointMap<Flags>,
    /// The characters that have contractions or contexts of their own.
    pub(super) heads: Vec<u32>,
}

impl Joins {
    /// These and the joins of more `mappings`.
    pub(super) fn with(
        mut self,
        mappings: &Mappings<Element>,
        normalization: &Normalization,
    ) -> Self {
        let mut meddling = 0;
        for (head, entry) in mappings.entries() {
            if !entry.variants.is_empty() {
                self.heads.push(head);
                meddling |= self.add(head, entry, normalization);
            }
        }
        for mark in normalization.marks() {
            if meddling >> normalization.class(mark) & 1 != 0 {
                self.set(mark, Flags::HEAD);
            }
        }
        self
    }

    /// Flags the contractions of `head`. Gives a bit for each class of marks that canonical ordering
    /// can move into or out of one, so that a text can go on with it after any such mark.
    fn add(&mut self, head: u32, entry: &Entry<Element>, normalization: &Normalization) -> u64 {
        let (mut meddling, head_class) = (0, normalization.class(head));
        for variant in entry.variants() {
            let mut previous = head;
            for &next in variant.suffix {
                self.set(previous, Flags::HEAD);
                self.set(next, Flags::TAIL);
                meddling |= match normalization.class(next) {
                    0 if normalization.class(previous) != 0 => u64::MAX,
                    class if head_class != 0 => {
                        (u64::MAX >> (63 - class)) & (u64::MAX << head_class)
                    }
                    _ => 0,
                };
                previous = next;
            }
        }
        meddling
    }

    fn set(&mut self, code_point: u32, flag: Flags) {
        let flags = self.flags.get_or_insert_with(code_point, Flags::default);
        *flags = *flags | flag;
    }

    pub(super) fn flags(&self, code_point: u32) -> Flags {
        match self.flags.get(code_point) {
            Some(flags) => *flags,
            None => Flags::NONE,
        }
    }

    /// The characters that have a flag.
    pub(super) fn characters(&self) -> impl Iterator<Item = u32> {
        self.flags.entries().into_iter().map(|(code_point, _)| code_point)
    }
}
