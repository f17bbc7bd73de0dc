//! The servers' untailored tables: allkeys, with each server's departures from it.

use precollate_ldml::Level;
use precollate_runtime::layout::Syllable;
use precollate_runtime::layout::sql::{Code, ImplicitBlock, ImplicitRule};
use precollate_ucd::{AllKeys, AllKeysElement, AllKeysEntry};

use super::pack::{LevelPacker, PackedLevel, Sequences};
use crate::packed::SHIPPED;
use crate::sql::fingerprint;
use crate::sql::memo::Memo;

/// A version of the Unicode Collation Algorithm, by its major number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::sql) enum UcaVersion {
    V400 = 4,
    V520 = 5,
    V900 = 9,
    V1400 = 14,
}

/// The most weights that a server keeps for a character at one level.
pub(super) const MAX_WEIGHTS: usize = 8;
/// The one character with more.
const LONG_LIGATURE: u32 = 0xFDFA;
/// The secondary and the tertiary weight of a plain letter, and of a character without an entry.
pub(super) const COMMON_SECONDARY: u16 = 0x20;
pub(super) const COMMON_TERTIARY: u16 = 0x02;
/// What MySQL's `0900` collations decompose. Its arithmetic runs on past the last syllable, U+D7A3.
pub(super) const MYSQL_HANGUL: std::ops::Range<u32> = 0xAC00..0xD7B0;
/// From here on, MySQL gives each jamo of a syllable a tertiary weight that is one higher.
pub(super) const RAISED_HANGUL: u32 = 0xD700;

/// An allkeys file, as far as the server of its version reads it.
pub(super) struct Ducet {
    /// By rising code point.
    pub(super) characters: Vec<(u32, &'static [AllKeysElement])>,
    pub(super) contractions: Vec<AllKeysEntry<'static>>,
}

impl Ducet {
    pub(super) fn get(version: UcaVersion) -> &'static Self {
        static READ: Memo<UcaVersion, &Ducet> = Memo::new();
        READ.get(version, || SHIPPED.keep(Self::read(version)))
    }

    fn read(version: UcaVersion) -> Self {
        let source = AllKeys::shipped(version as u8).expect("the version is shipped");
        let keys = SHIPPED.keep(AllKeys::parse(&source).expect("the shipped table is well-formed"));
        // Sorting by pages first is much quicker than one sort in an unoptimised build.
        let mut pages = vec![Vec::new(); 0x1100];
        let mut contractions = Vec::new();
        for entry in keys.entries() {
            match (entry.text, version) {
                (&[LONG_LIGATURE | 0x1_0000..], UcaVersion::V400) => {}
                (&[LONG_LIGATURE], _) => {
                    pages[0xFD].push((LONG_LIGATURE, &entry.elements[..MAX_WEIGHTS]))
                }
                (&[code], _) => pages[code as usize >> 8].push((code, entry.elements)),
                _ => contractions.push(entry),
            }
        }
        let mut characters = Vec::new();
        for page in pages.iter().filter(|page| !page.is_empty()) {
            let mut slots = [None; 256];
            for &entry in page {
                slots[entry.0 as usize & 0xFF] = Some(entry);
            }
            characters.extend(slots.into_iter().flatten());
        }
        Self { characters, contractions }
    }

    pub(super) fn entry(&self, code: u32) -> Option<&'static [AllKeysElement]> {
        let index = self.characters.binary_search_by_key(&code, |entry| entry.0).ok()?;
        Some(self.characters[index].1)
    }
}

/// One level of an untailored table.
pub(super) struct BaseLevel {
    pub(super) version: UcaVersion,
    pub(super) level: Level,
    pub(super) packed: PackedLevel<'static>,
    /// The contractions of allkeys that the server uses.
    pub(super) contractions: Vec<(&'static [u32], Vec<u16>)>,
    /// For each page, the most weights that it holds for a code point.
    page_longest: Vec<usize>,
}

impl BaseLevel {
    /// The fourth level is empty.
    pub(super) fn get(version: UcaVersion, level: Level) -> &'static Self {
        static BUILT: Memo<(UcaVersion, Level), &BaseLevel> = Memo::new();
        BUILT.get((version, level), || SHIPPED.keep(Self::build(version, level)))
    }

    fn build(version: UcaVersion, level: Level) -> Self {
        let ducet = Ducet::get(version);
        let implicit = match (level, version) {
            (Level::Primary, UcaVersion::V400) => ImplicitRule::BmpRanges(implicit_ranges(version)),
            (Level::Primary, _) => ImplicitRule::Ranges(implicit_ranges(version)),
            (Level::Secondary, _) => ImplicitRule::Fixed(COMMON_SECONDARY),
            (Level::Tertiary, _) => ImplicitRule::Fixed(COMMON_TERTIARY),
            (Level::Quaternary, _) => ImplicitRule::Fixed(0),
        };
        let has_entries = level != Level::Quaternary;
        let decomposes_hangul = version == UcaVersion::V900 && has_entries;
        let mut packer = LevelPacker::new(level, implicit, decomposes_hangul);
        let mut page_longest = vec![0; 0x1100];
        let mut digest = version as u64;
        let characters = if has_entries { ducet.characters.as_slice() } else { &[] };
        for page in characters.chunk_by(|a, b| a.0 >> 8 == b.0 >> 8) {
            let entries = page_at_level(page, version, level);
            for (code, weights) in &entries {
                digest = digest.wrapping_add(fingerprint::of_entry(&[*code], weights));
            }
            // MariaDB leaves out a page that says nothing new, which shows in `LIKE`. MySQL's Hangul
            // syllables need their jamo.
            if let (ImplicitRule::Fixed(weight), false) = (implicit, version == UcaVersion::V900)
                && entries.iter().all(|(_, weights)| *weights == [weight])
            {
                continue;
            }
            let mut longest = if page.len() < 256 { implicit_len(level) } else { 0 };
            for (code, weights) in &entries {
                longest = longest.max(weights.len());
                packer.set(*code, weights).expect("the shipped table fits");
            }
            page_longest[page[0].0 as usize >> 8] = longest;
        }
        for (code, weights) in last_syllables(ducet, level).filter(|_| decomposes_hangul) {
            // A digest lists no weights that follow from those of other characters.
            if level == Level::Tertiary {
                digest = digest.wrapping_add(fingerprint::of_entry(&[code], &weights));
            }
            packer.set(code, &weights).expect("the shipped table fits");
        }
        let used = if version == UcaVersion::V1400 { ducet.contractions.as_slice() } else { &[] };
        let contractions: Vec<_> =
            used.iter().map(|entry| (entry.text, at_level(entry.elements, level))).collect();
        for (text, weights) in &contractions {
            digest = digest.wrapping_add(fingerprint::of_entry(text, weights));
        }
        let all = contractions.iter().map(|(text, weights)| (*text, weights.as_slice())).collect();
        let all = Sequences { contractions: all, ..Sequences::default() };
        let table = packer.finish(&SHIPPED, &all).expect("the shipped table fits");
        Self {
            version,
            level,
            packed: PackedLevel::new(&SHIPPED, table, digest),
            contractions,
            page_longest,
        }
    }

    /// Whether the character's page has no entries.
    pub(super) fn is_bare(&self, code: u32) -> bool {
        self.packed.table.is_bare(Code(code))
    }

    /// The most weights that the character's page holds for one code point.
    pub(super) fn longest_beside(&self, code: u32) -> usize {
        self.page_longest[page_of(code)]
    }
}

/// The syllables that MySQL does not weigh simply as their jamo.
fn last_syllables(ducet: &Ducet, level: Level) -> impl Iterator<Item = (u32, Vec<u16>)> {
    (RAISED_HANGUL..MYSQL_HANGUL.end).map(move |code| {
        let jamo = Syllable::new(code).map(Syllable::jamo).unwrap_or_else(|| {
            // They start over with the next leading consonant.
            let again = Syllable::new(code - (Syllable::ALL.end() + 1 - Syllable::ALL.start()));
            let [_, vowel, trailing] = again.expect("fewer than all are left").jamo();
            [Syllable::JAMO[0].end() + 1, vowel, trailing]
        });
        let elements = jamo.into_iter().filter_map(|jamo| ducet.entry(jamo));
        let weights = elements.flat_map(|elements| at_level(elements, level));
        (code, weights.map(|weight| weight + u16::from(level == Level::Tertiary)).collect())
    })
}

fn page_at_level(
    page: &[(u32, &[AllKeysElement])],
    version: UcaVersion,
    level: Level,
) -> Vec<(u32, Vec<u16>)> {
    let weigh = |&(code, elements): &(u32, &[AllKeysElement])| {
        let is_cut =
            code == LONG_LIGATURE && version == UcaVersion::V520 && level != Level::Primary;
        (code, at_level(if is_cut { &elements[..1] } else { elements }, level))
    };
    page.iter().map(weigh).collect()
}

/// The servers keep their tables in pages of 256 code points.
pub(super) fn page_of(code: u32) -> usize {
    code as usize >> 8
}

/// The number of weights that a code point without an entry has at a level.
pub(super) fn implicit_len(level: Level) -> usize {
    if level == Level::Primary { 2 } else { 1 }
}

/// The non-zero weights of `elements` at a level.
pub(super) fn at_level(elements: &[AllKeysElement], level: Level) -> Vec<u16> {
    let mut weights = Vec::with_capacity(elements.len());
    for element in elements {
        let weight = match level {
            Level::Primary => element.primary,
            Level::Secondary => element.secondary,
            Level::Tertiary => element.tertiary,
            Level::Quaternary => 0,
        };
        if weight != 0 {
            weights.push(weight);
        }
    }
    weights
}

const fn range(first: u32, last: u32, lead: u16) -> ImplicitBlock {
    ImplicitBlock { first, last, origin: 0, lead }
}

const fn block(first: u32, last: u32, origin: u32, lead: u16) -> ImplicitBlock {
    ImplicitBlock { first, last, origin, lead }
}

const UNASSIGNED: ImplicitBlock = range(0, 0x10_FFFF, 0xFBC0);

/// The servers take whole blocks where UTS #10 takes assigned characters, and 5.2.0 kept the ranges
/// of 4.0.0.
pub(super) fn implicit_ranges(version: UcaVersion) -> &'static [ImplicitBlock] {
    const OLD: &[ImplicitBlock] =
        &[range(0x4E00, 0x9FA5, 0xFB40), range(0x3400, 0x4DB5, 0xFB80), UNASSIGNED];
    const V900: &[ImplicitBlock] = &[
        range(0x4E00, 0x9FD5, 0xFB40),
        range(0x3400, 0x4DB5, 0xFB80),
        range(0x2_0000, 0x2_A6D6, 0xFB80),
        range(0x2_A700, 0x2_B734, 0xFB80),
        range(0x2_B740, 0x2_B81D, 0xFB80),
        range(0x2_B820, 0x2_CEA1, 0xFB80),
        block(0x1_7000, 0x1_8AFF, 0x1_7000, 0xFB00),
        UNASSIGNED,
    ];
    const V1400: &[ImplicitBlock] = &[
        range(0x4E00, 0x9FFF, 0xFB40),
        // The Hangul syllables need no range of their own, but are too common to come last.
        range(0xAC00, 0xD7FF, 0xFBC0),
        range(0x3400, 0x4DBF, 0xFB80),
        range(0x2_0000, 0x2_A6DF, 0xFB80),
        range(0x2_A700, 0x2_B738, 0xFB80),
        range(0x2_B740, 0x2_B81D, 0xFB80),
        range(0x2_B820, 0x2_CEA1, 0xFB80),
        range(0x2_CEB0, 0x2_EBE0, 0xFB80),
        range(0x3_0000, 0x3_134A, 0xFB80),
        block(0x1_7000, 0x1_8AFF, 0x1_7000, 0xFB00),
        block(0x1_8D00, 0x1_8D7F, 0x1_7000, 0xFB00),
        block(0x1_B170, 0x1_B2FF, 0x1_B170, 0xFB01),
        block(0x1_8B00, 0x1_8CFF, 0x1_8B00, 0xFB02),
        UNASSIGNED,
    ];
    match version {
        UcaVersion::V400 | UcaVersion::V520 => OLD,
        UcaVersion::V900 => V900,
        UcaVersion::V1400 => V1400,
    }
}
