//! Lays out the sections of a pack: each once, and none that its base has.

use std::collections::BTreeMap;
use std::path::Path;

use precollate_runtime::Pack;
use precollate_runtime::layout::{Header, Record, section_at};
use precollate_source::Diagnostic;

use crate::packed::Section;
use crate::read_pack::read_pack;

/// The bytes of a section's length.
const PREFIX: usize = 4;
const CACHE_LINE: usize = 64;

/// A pack that another may refer to.
pub(crate) struct BasePack {
    identity: [u32; 2],
    offsets: BTreeMap<Vec<u8>, u32>,
}

impl BasePack {
    pub(crate) fn read(path: &Path) -> Result<Self, Diagnostic> {
        let unfit = |why: String| {
            Diagnostic::error(format!("`{}` cannot be the base: {why}", path.display()))
        };
        let bytes = read_pack(path)?;
        let checked = Pack::new(&bytes).and_then(|_| Header::read(&bytes));
        let (header, bytes) = checked.map_err(|error| unfit(error.to_string()))?;
        if header.base != [0; 2] {
            return Err(unfit("it has a base itself".into()).help("name that base instead"));
        }
        let (mut offsets, mut offset) = (BTreeMap::new(), Header::LEN);
        while let Some(section) = section_at(bytes, offset) {
            offsets.insert(section.to_vec(), offset as u32 | Record::IN_BASE);
            offset += PREFIX + section.len();
        }
        Ok(Self { identity: header.own, offsets })
    }

    pub(super) fn identity(&self) -> [u32; 2] {
        self.identity
    }
}

/// A pack so far, with room left for its header.
pub(super) struct Sections {
    bytes: Vec<u8>,
    /// Of every section in it or in its base. A record means the same in both, since its offsets are always
    /// read as those of the pack that is loaded from.
    offsets: BTreeMap<Vec<u8>, u32>,
}

impl Sections {
    pub(super) fn new(base: Option<&BasePack>) -> Self {
        let offsets = base.map(|base| base.offsets.clone()).unwrap_or_default();
        Self { bytes: vec![0; Header::LEN], offsets }
    }

    /// The offset of a section, which is added if it is new.
    pub(super) fn offset(&mut self, section: &Section) -> u32 {
        if let Some(&offset) = self.offsets.get(&*section.bytes) {
            return offset;
        }
        if section.is_aligned && !(self.bytes.len() + PREFIX).is_multiple_of(CACHE_LINE) {
            let start = self.bytes.len() + 2 * PREFIX;
            self.push(&vec![0; start.next_multiple_of(CACHE_LINE) - start]);
        }
        let offset = self.push(&section.bytes);
        self.offsets.insert(section.bytes.to_vec(), offset);
        offset
    }

    /// Numbers that wrap around do no harm, since the caller refuses a pack of that size.
    fn push(&mut self, section: &[u8]) -> u32 {
        let offset = self.bytes.len() as u32;
        self.bytes.extend((section.len() as u32).to_le_bytes());
        self.bytes.extend_from_slice(section);
        offset
    }

    pub(super) fn finish(self) -> Vec<u8> {
        self.bytes
    }
}
