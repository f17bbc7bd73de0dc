//! Writes collators as a pack, which `docs/pack-format.md` specifies.

mod sections;
mod tag_rows;

use precollate_runtime::Collate;
use precollate_runtime::layout::locale::Offer;
use precollate_runtime::layout::{Header, checksum};
use precollate_source::{Diagnostic, Error};

pub(crate) use self::sections::BasePack;
use self::sections::Sections;
use crate::packed::Record;
use crate::{Compiled, Spec};

/// A collation to be packed.
pub(crate) struct Entry<'a> {
    pub(crate) name: &'a str,
    pub(crate) spec: &'a Spec,
    pub(crate) compiled: &'a Compiled,
}

/// The rows that lead from a tag to the place of one of `specs`, unless those are too many.
pub(crate) fn tag_rows<'a>(specs: impl Iterator<Item = &'a Spec>) -> Option<Vec<u8>> {
    let offers = Vec::from_iter(specs.map(Spec::offer));
    let offers = offers.iter().map(|offer| {
        offer.as_ref().map(|&(id, ref name, is_shared)| Offer {
            id,
            name: name.as_str(),
            is_shared,
        })
    });
    tag_rows::rows(&Vec::from_iter(offers))
}

/// The bytes of a pack of `entries`, without what `base` has.
pub(crate) fn pack(entries: &[Entry<'_>], base: Option<&BasePack>) -> Result<Vec<u8>, Error> {
    let (mut directory, mut problems) = (Record::default(), Vec::new());
    for Entry { name, spec, compiled } in entries {
        let Some(records) = compiled.records() else {
            let problem = format!("`{name}` is a SQL or glibc collation, which a pack cannot hold");
            problems
                .push(Diagnostic::error(problem).help("generate it as Rust source or a C library"));
            continue;
        };
        let entry = Record::default()
            .bytes("names", name.as_bytes())
            .bytes("names", spec.full_tag().unwrap_or_default().as_bytes())
            .long(compiled.fingerprint());
        directory = directory.nested(entry.then(records.joined()));
    }
    Error::check(problems)?;
    let too_large = || Diagnostic::error("this is too much for one pack").help("split it in two");
    let rows = tag_rows(entries.iter().map(|entry| entry.spec)).ok_or_else(too_large)?;

    let mut sections = Sections::new(base);
    let contents = Record::default().nested(directory).bytes("tags", rows);
    let offsets = contents.words(&mut |section| sections.offset(section));
    let mut bytes = sections.finish();
    let len = u32::try_from(bytes.len()).ok().filter(|len| len >> 31 == 0).ok_or_else(too_large)?;
    let [base_sum, base_len] = base.map_or([0; 2], BasePack::identity);
    let words = [Header::VERSION, 0, len, base_sum, base_len].map(u32::to_le_bytes);
    bytes[..Header::LEN]
        .copy_from_slice(&[&Header::MAGIC, words.as_flattened(), &offsets].concat());
    let (header, summed) = bytes.split_at_mut(Header::SUMMED);
    header[Header::SUMMED - 4..].copy_from_slice(&checksum(summed).to_le_bytes());
    Ok(bytes)
}
