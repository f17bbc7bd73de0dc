//! CLDR's root collation, from `FractionalUCA.txt`: the shipped one, or that of another release.
//!
//! `allkeys_CLDR.txt` gives the same order, but not the same tailorings: it has `ſ` as two elements,
//! for one, where ICU has a single element after which a rule can insert.

use std::path::{Path, PathBuf};

use precollate_runtime::layout::Case;
use precollate_source::{Diagnostic, Error, Source};
use precollate_ucd::{FractionalElement, FractionalPrimary, FractionalUca, Ucd};

use super::characters::CharacterData;
use super::raw::{FileWeight, GroupKind, Raw, RawElement, RawEntry, RawGroup, RawPrimary};
use crate::inputs::Inputs;

// The file describes itself in lines whose text begins with a noncharacter.
/// Begins a line that maps no text, and only keeps a weight free.
const RESERVED: u32 = 0xFDD0;
/// After [`RESERVED`], marks the weight of numbers under numeric ordering.
const NUMBERS: u32 = '4' as u32;
/// Begins a line that gives the lowest weight of a reordering group. A character of the group follows.
const BOUNDARY: u32 = 0xFDD1;

/// The file's `[fixed first trail byte E5]`, where the weights of U+FFFD and U+FFFF begin.
const FIRST_TRAILING: FileWeight = 0xE500_0000;
/// The secondary and the tertiary weight of a plain small letter: the file's `05`.
const COMMON: u16 = 0x0500;
/// The two highest bits of a tertiary weight are its case, and the higher of them means upper case.
const CASE_BITS: u16 = 0xC000;
const UPPER_CASE_BIT: u16 = 0x8000;

/// The root's file in a release's `common` folder. The short one says the same in a third of the bytes.
pub(super) fn file_in(release: &Path, inputs: &mut Inputs) -> PathBuf {
    let short = release.join("uca/FractionalUCA_SHORT.txt");
    inputs.note(&short);
    if short.exists() { short } else { release.join("uca/FractionalUCA.txt") }
}

pub(super) fn shipped(implicit_han: bool) -> Result<Raw, Error> {
    let ucd = Ucd::shipped();
    convert(&FractionalUca::shipped()?, ucd, CharacterData::all(ucd)?, implicit_han)
}

/// The root of a release. Characters that are younger than it are unassigned.
pub(super) fn read(source: &Source, ucd: &Ucd, implicit_han: bool) -> Result<Raw, Error> {
    let table = FractionalUca::parse(source)?;
    let characters = CharacterData::of_version(ucd, table.version(), source, "[UCA version")?;
    let raw = convert(&table, ucd, characters, implicit_han)?;
    if !has_sound_groups(&raw) {
        let message =
            format!("`{}` does not mark the reordering groups as expected", source.name());
        let remedy = "use the file as CLDR publishes it, in release 28 or later";
        return Err(Diagnostic::error(message).help(remedy).into());
    }
    Ok(raw)
}

fn convert(
    table: &FractionalUca,
    ucd: &Ucd,
    CharacterData { normalization, digits }: CharacterData,
    implicit_han: bool,
) -> Result<Raw, Error> {
    let (mut entries, mut groups, mut numbers) = (Vec::new(), Vec::new(), 0);
    for entry in table.entries() {
        let elements: Vec<RawElement> = entry.elements.iter().map(element).collect();
        let text = match (entry.text, elements[0].primary) {
            (&[RESERVED, NUMBERS], RawPrimary::Listed(weight)) => {
                numbers = weight;
                continue;
            }
            // An accent's weight that occurs only within expansions. Rules may insert next to it.
            (&[RESERVED, _], RawPrimary::None) => Vec::new(),
            (&[RESERVED, _], _) => continue,
            (&[BOUNDARY, sample], RawPrimary::Listed(boundary)) => {
                add_group(&mut groups, kind_of(sample, ucd), boundary);
                normalization.nfd([BOUNDARY, sample])
            }
            // The algorithm normalises first, so it never meets these.
            (text, _) if text.iter().any(|&code_point| normalization.decomposes(code_point)) => {
                continue;
            }
            (text, _) => text.to_vec(),
        };
        entries.push(RawEntry { context: entry.context.to_vec(), text, elements });
    }
    add_group(&mut groups, GroupKind::Trailing, FIRST_TRAILING);
    groups.sort_by_key(|group| group.boundary);
    let symbols = groups.iter().find(|group| group.kind == GroupKind::Symbol);
    Ok(Raw {
        entries,
        first_regular: symbols.map_or(0, |group| group.boundary),
        groups,
        numbers,
        common_secondary: COMMON,
        common_tertiary: COMMON,
        han: table.han_implicit_order().to_vec(),
        han_order: (!implicit_han).then(|| table.han_radical_stroke_order()).transpose()?,
        normalization,
        digits,
    })
}

/// Whether the groups are as the later steps take for granted: the five below the letters, scripts, and
/// the three above them, each at a weight of its own, and with numbers among the digits.
fn has_sound_groups(Raw { groups, numbers, .. }: &Raw) -> bool {
    use GroupKind::{Han, Script, Trailing, Unassigned};
    let kinds: Vec<&GroupKind> = groups.iter().map(|group| &group.kind).collect();
    let Some((below, [scripts @ .., Han, Unassigned, Trailing])) =
        kinds.split_at_checked(GroupKind::SPECIALS.len())
    else {
        return false;
    };
    let (digits, after_digits) = (&groups[below.len() - 1], &groups[below.len()]);
    below.iter().copied().eq(&GroupKind::SPECIALS)
        && scripts.iter().all(|kind| matches!(kind, Script(_)))
        && groups.is_sorted_by(|a, b| a.boundary < b.boundary)
        && (digits.boundary + 1..after_digits.boundary).contains(numbers)
}

fn element(element: &FractionalElement) -> RawElement {
    RawElement {
        primary: match element.primary {
            FractionalPrimary::Bytes(0) => RawPrimary::None,
            FractionalPrimary::Bytes(weight) => RawPrimary::Listed(weight),
            FractionalPrimary::Han(ideograph) => RawPrimary::Implicit(ideograph),
        },
        secondary: element.secondary,
        tertiary: element.tertiary & !CASE_BITS,
        case: if element.tertiary & UPPER_CASE_BIT == 0 { Case::Lower } else { Case::Upper },
    }
}

/// The group that the file names by `sample`, one of its characters.
fn kind_of(sample: u32, ucd: &Ucd) -> GroupKind {
    match (char::from_u32(sample), ucd.script(sample)) {
        (Some('\u{A0}'), _) => GroupKind::Space,
        (Some('“'), _) => GroupKind::Punctuation,
        (Some('☺'), _) => GroupKind::Symbol,
        (Some('€'), _) => GroupKind::Currency,
        (Some('4'), _) => GroupKind::Digit,
        (_, Some("Hani")) => GroupKind::Han,
        (_, Some(script)) => GroupKind::Script(vec![script.to_owned()]),
        (_, None) => GroupKind::Unassigned,
    }
}

/// Scripts with the same boundary, such as Hiragana and Katakana, make one group.
fn add_group(groups: &mut Vec<RawGroup>, kind: GroupKind, boundary: FileWeight) {
    match (groups.last_mut(), kind) {
        (
            Some(RawGroup { kind: GroupKind::Script(scripts), boundary: last }),
            GroupKind::Script(more),
        ) if *last == boundary => {
            scripts.extend(more);
        }
        (_, kind) => groups.push(RawGroup { kind, boundary }),
    }
}
