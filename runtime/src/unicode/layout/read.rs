//! The order of the fields in each part's [`Record`]. The generator's `pack` writes them.
//!
//! Packs and checked-in source hold these records, so they are stored data, which `docs/pack-format.md`
//! specifies. A cache may change, if it takes a new `ID`: one with an unknown `ID` is passed over.

use super::{
    Alphabet, Cell, CodePoints, Digests, Facts, Flat, Groups, Implicit, Kept, Options, Pool,
    Prevowels, Primary, Ranks, Sections, Store, Unranked,
};
use crate::packed::{PerfectHash, Record};
use crate::{Alternate, CaseFirst, MatchBoundaries, MatchStyle, Strength};

impl<'a> Store<'a> {
    #[inline(never)]
    pub(crate) const fn read(record: &mut Record<'a>) -> Self {
        Self {
            pages: record.bytes(),
            page_runs: record.column(),
            run_starts: record.bytes(),
            payloads: record.column(),
            patterns: record.column(),
            minors: record.column(),
            traits: record.column(),
            parts: record.column(),
            segment_serials: record.column(),
            last_ordered_serial: record.word(),
            segments_before: record.column(),
            segment_primaries: record.column(),
            segment_shifts: record.column(),
            sources: record.column(),
            source_edges: record.column(),
            edge_labels: record.column(),
        }
    }
}

impl<'a> Implicit<'a> {
    /// Reads its record.
    #[inline(never)]
    pub const fn read(record: &mut Record<'a>) -> Self {
        Self {
            han_firsts: record.column(),
            han_lasts: record.column(),
            han_places: record.column(),
            han_ranks: record.column(),
            trimmed: record.column(),
            han: Primary(record.word()),
            unassigned: Primary(record.word()),
        }
    }
}

impl<'a> Facts<'a> {
    #[inline(never)]
    pub(crate) const fn read(record: &mut Record<'a>) -> Self {
        Self {
            groups: Groups {
                order: record.array(),
                last_variable: record.word().to_le_bytes(),
                first_script: record.up_to(u8::MAX),
                specials_first: record.flag(),
            },
            digits: record.column(),
            has_ascii_digits: record.flag(),
            numbers: Primary(record.word()),
            mark_tail_classes: record.long(),
            has_context: record.flag(),
            separates_fields: record.flag(),
            elements_per_byte: record.word(),
            kept: Kept {
                strength: Strength::numbered(record.up_to(4)),
                case: record.flag(),
                digits: record.flag(),
            },
            digests: Digests {
                levels: [record.long(), record.long(), record.long(), record.long()],
                cases: [record.long(), record.long()],
            },
        }
    }
}

impl Options {
    #[inline(never)]
    pub(crate) const fn read(record: &mut Record<'_>) -> Self {
        Self {
            strength: Strength::numbered(record.up_to(4)),
            alternate: Alternate::numbered(record.up_to(1)),
            last_variable: record.up_to(u8::MAX),
            case_first: CaseFirst::numbered(record.up_to(2)),
            case_level: record.flag(),
            backwards: record.flag(),
            numeric: record.flag(),
            match_boundaries: match record.up_to(2) {
                0 => MatchBoundaries::None,
                1 => MatchBoundaries::WholeCharacter,
                _ => MatchBoundaries::WholeWord,
            },
            match_style: match record.up_to(2) {
                0 => MatchStyle::Minimal,
                1 => MatchStyle::Medial,
                _ => MatchStyle::Maximal,
            },
        }
    }
}

impl Strength {
    pub(crate) const fn numbered(number: u8) -> Self {
        match number {
            0 => Self::Primary,
            1 => Self::Secondary,
            2 => Self::Tertiary,
            3 => Self::Quaternary,
            _ => Self::Identical,
        }
    }
}

impl Alternate {
    pub(crate) const fn numbered(number: u8) -> Self {
        if number == 0 { Self::NonIgnorable } else { Self::Shifted }
    }
}

impl CaseFirst {
    pub(crate) const fn numbered(number: u8) -> Self {
        match number {
            0 => Self::Off,
            1 => Self::Lower,
            _ => Self::Upper,
        }
    }
}

impl<'a> Sections<'a> {
    pub(crate) const fn read(record: &mut Record<'a>) -> Self {
        Self { entries: record.bytes(), starts: record.bytes() }
    }
}

impl<'a> Ranks<'a> {
    /// Names this form of the cache.
    pub const ID: u32 = 1;

    #[inline(never)]
    pub(crate) const fn read(record: &mut Record<'a>) -> Option<Self> {
        let Some(ascii) = record.array() else { return None };
        let (first_near, near) = (record.word(), record.bytes());
        let (ranges, far) = (record.bytes(), record.bytes());
        let unranked = if record.flag() { Some(Unranked::read(record)) } else { None };
        Some(Self { ascii, first_near, near, ranges, far, unranked })
    }
}

impl Cell {
    /// Names this form of the cache, whose record is one section.
    pub const ID: u32 = 3;
}

impl Unranked {
    const fn read(record: &mut Record<'_>) -> Self {
        const fn code_points(record: &mut Record<'_>) -> CodePoints {
            CodePoints { first: record.word(), len: record.word() }
        }
        Self {
            middles: record.word(),
            syllables_in_order: record.flag(),
            has_all_syllables: record.flag(),
            prevowels: match record.flag() {
                true => {
                    Some(Prevowels { vowels: code_points(record), consonants: code_points(record) })
                }
                false => None,
            },
        }
    }
}

impl<'a> Alphabet<'a> {
    /// Names this form of the cache, whose record is one section.
    pub const ID: u32 = 4;

    pub(crate) const fn read(record: &mut Record<'a>) -> Option<Self> {
        match record.array() {
            Some(bytes) if Self::IS_READ => Some(Self(bytes)),
            _ => None,
        }
    }
}

impl<'a> Flat<'a> {
    /// Names this form of the cache.
    pub const ID: u32 = 2;

    pub(crate) const fn read(record: &mut Record<'a>) -> Option<Self> {
        /// `?`, which a `const fn` cannot use.
        macro_rules! array {
            () => {
                if let Some(array) = record.array() { array } else { return None }
            };
        }
        let mut near = [array!(); Flat::NEAR / Flat::BLOCK];
        let [_, rest @ ..] = &mut near;
        let mut rest = rest as &mut [_];
        while let [block, later @ ..] = rest {
            (*block, rest) = (array!(), later);
        }
        Some(Self {
            near,
            index: array!(),
            pools: [Pool::read(record), Pool::read(record)],
            latin_ranks: array!(),
            ascii_slots: array!(),
            first_bytes: array!(),
            jamo: array!(),
            han: Primary(record.word()),
            syllables_in_order: record.flag(),
            has_all_syllables: record.flag(),
            #[cfg(target_os = "none")]
            pass: super::FlatPass::get,
        })
    }
}

impl<'a> Pool<'a> {
    const fn read(record: &mut Record<'a>) -> Self {
        Self {
            leads: record.bytes(),
            styles: record.bytes(),
            joinings: record.bytes(),
            elements: record.bytes(),
            hash: PerfectHash { seed: record.word(), slots: record.word(), pilots: record.bytes() },
            edges: record.bytes(),
        }
    }
}
