//! [`Pack`]: checks a file, and finds its collations.

use core::fmt;

use super::{Header, Loaded, PackError, Parts, checksum, tags};
use crate::packed::{Record, section_at};

/// Collations in one file, which `Generator::write_pack` or `precollate generate --pack` wrote.
///
/// The bytes are read where they are, in flash or in a mapped file, at any alignment. Nothing is copied
/// or allocated. Whatever they hold, no call panics, reads outside them or fails to end.
#[doc = example!(
    r#"let swedish = Pack::new(&bytes)?.load("sv_SE.UTF-8")?;"#
    r#"assert!(swedish.collator().compare("z", "ä").is_lt());"#)]
#[derive(Clone, Copy)]
pub struct Pack<'a> {
    header: Header,
    bytes: &'a [u8],
    /// Empty until it is given.
    base: &'a [u8],
}

impl<'a> Pack<'a> {
    /// Checks the pack that `bytes` begin with, which reads all of it once. They may go on after it.
    ///
    /// # Errors
    ///
    /// If it is no pack, or is cut short, damaged or of a later format.
    #[doc = example!("assert_eq!(Pack::new(&bytes[..100]).err(), Some(PackError::CutShort));")]
    pub fn new(bytes: &'a [u8]) -> Result<Self, PackError> {
        let pack = Self::without_checksum(bytes)?;
        let summed = pack.bytes.get(Header::SUMMED..).unwrap_or_default();
        if checksum(summed) == pack.header.own[0] { Ok(pack) } else { Err(PackError::Damaged) }
    }

    /// [`new`](Self::new) for bytes that have passed it before. It reads only the header. Damage is then
    /// still safe, but may give a wrong order.
    ///
    /// # Errors
    ///
    /// If it is no pack, or is cut short or of a later format.
    #[doc = example!(r#"assert!(Pack::without_checksum(&bytes)?.load("SV").is_ok());"#)]
    pub fn without_checksum(bytes: &'a [u8]) -> Result<Self, PackError> {
        let (header, bytes) = Header::read(bytes)?;
        Ok(Self { header, bytes, base: &[] })
    }

    /// Joins a pack that was made with `--base` to that base. It can load nothing before.
    ///
    /// # Errors
    ///
    /// If it was made for another base, or for none.
    #[doc = example!(
        "let pack = Pack::new(&bytes)?;"
        "assert_eq!(pack.with_base(&pack).err(), Some(PackError::WrongBase));")]
    pub fn with_base(self, base: &Self) -> Result<Self, PackError> {
        if self.header.base != base.header.own {
            return Err(PackError::WrongBase);
        }
        Ok(Self { base: base.bytes, ..self })
    }

    /// The name of each collation, in the order in which they were added.
    #[doc = example!(r#"assert!(Pack::new(&bytes)?.names().eq(["SV"]));"#)]
    pub fn names(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let pack = *self;
        (0..pack.len())
            .map(move |at| core::str::from_utf8(pack.entry(at).bytes()).unwrap_or_default())
    }

    /// The collation that has this name, or else the one that it leads to as a locale's tag.
    ///
    /// A tag falls back as usual, so `nb_NO.UTF-8` finds `no`, and `en` the root. But it never falls back
    /// past a collation that CLDR has and the pack lacks. Keywords such as `-u-kn` change the settings.
    ///
    /// # Errors
    ///
    /// If there is no such collation, or the pack has not been given its base.
    #[doc = example!(
        "let pack = Pack::new(&bytes)?;"
        r#"assert!(pack.load("sv-FI-u-kn")?.collator().compare("9", "10").is_lt());"#
        r#"assert_eq!(pack.load("da").err(), Some(PackError::NotFound));"#)]
    pub fn load(&self, name: &str) -> Result<Loaded<'a>, PackError> {
        if self.header.base[1] as usize != self.base.len() {
            return Err(PackError::NeedsBase);
        }
        let (number, tag) = self.find(name.as_bytes()).ok_or(PackError::NotFound)?;
        let entry = &mut self.entry(number);
        let (name, _tag, _fingerprint) = (entry.bytes(), entry.word(), entry.long());
        // It is checked where it is returned from, since a copy would double a device's stack.
        let mut loaded = Ok(Loaded(Parts::read(name, entry)));
        if let Ok(Loaded(Parts { facts, options, .. })) = &mut loaded {
            if !entry.is_whole() {
                loaded = Err(PackError::Damaged);
            } else if !options.match_boundaries.is_available() {
                loaded = Err(PackError::WholeWord);
            } else if tags::apply(tag, facts, options).is_none() {
                loaded = Err(PackError::Setting);
            }
        }
        loaded
    }

    /// The number of a collation, and the tag whose settings are still to be applied to it, if any.
    fn find<'n>(&self, wanted: &'n [u8]) -> Option<(usize, &'n [u8])> {
        let mut by_own_tag = None;
        for number in (0..self.len()).rev() {
            let entry = &mut self.entry(number);
            if entry.bytes().iter().eq(wanted) {
                return Some((number, &[]));
            } else if !wanted.is_empty() && tags::is(entry.bytes(), wanted) {
                by_own_tag = Some((number, &[][..]));
            }
        }
        by_own_tag
            .or_else(|| Some((tags::find(self.section(self.header.tags), wanted)?.into(), wanted)))
    }

    #[inline(never)]
    fn section(&self, offset: u32) -> &'a [u8] {
        section_at(self.bytes, offset as usize).unwrap_or_default()
    }

    /// The number of collations.
    fn len(&self) -> usize {
        self.section(self.header.directory).len() / size_of::<u32>()
    }

    /// The record of a collation.
    #[inline(never)]
    fn entry(&self, number: usize) -> Record<'a> {
        let words = self.section(self.header.directory).get(number * size_of::<u32>()..);
        let mut record = Record::packed(words.unwrap_or_default(), self.bytes, self.base);
        record.enter();
        record
    }
}

impl fmt::Debug for Pack<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Pack")?;
        f.debug_list().entries(self.names()).finish()
    }
}
