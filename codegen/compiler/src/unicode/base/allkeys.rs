//! A base table from an allkeys file (UTS #10 section 9.1).

use std::ops::RangeInclusive;

use precollate_runtime::layout::Case;
use precollate_source::{Diagnostic, Error, Source};
use precollate_ucd::{AllKeys, AllKeysElement, CodePointSet, ImplicitRange, Ucd};

use super::characters::{CharacterData, first_line_with};
use super::grouping::{self, Sample};
use super::implicit_pairs::{self, HAN, SINIFORM, TRAILING, joined};
use super::raw::{FileWeight, Raw, RawElement, RawEntry, RawPrimary};

/// The weights of a plain small letter below the first level (UTS #10, section 3.2).
const COMMON: AllKeysElement =
    AllKeysElement { primary: 0, secondary: 0x20, tertiary: 2, variable: false };

pub(super) fn read(source: &Source, ucd: &Ucd) -> Result<Raw, Error> {
    let table = AllKeys::parse(source)?;
    let CharacterData { normalization, digits } =
        CharacterData::of_version(ucd, table.version, source, "@version")?;
    let assigned = ucd.assigned_by(table.version);

    let (mut entries, mut samples) = (Vec::new(), Vec::new());
    for entry in table.entries() {
        let elements = elements(entry.elements).ok_or_else(|| {
            let code_point = format!("{:04X}", entry.text[0]);
            Diagnostic::error(format!(
                "the entry for U+{code_point} has half of an implicit weight"
            ))
            .at(&first_line_with(source, &code_point))
            .help("follow a primary from FB00 to FBFF with `[.BBBB.0000.0000]`")
        })?;
        for (element, weights) in elements.iter().zip(entry.elements) {
            if let RawPrimary::Listed(weight) = element.primary {
                let character =
                    (entry.text.len() == 1 && elements.len() == 1).then(|| entry.text[0]);
                samples.push(Sample {
                    weight,
                    tertiary: element.tertiary,
                    character,
                    variable: weights.variable && weight == joined(weights.primary, 0),
                });
            }
        }
        entries.push(RawEntry { context: Vec::new(), text: entry.text.to_vec(), elements });
    }
    // These go first, so that an entry of the file takes their place.
    let computed = siniform(&implicit_ranges(&table, source)?, &assigned);
    samples.extend(computed.iter().map(|&(character, weight)| Sample {
        weight,
        tertiary: COMMON.tertiary,
        character: Some(character),
        variable: false,
    }));
    entries.splice(
        ..0,
        computed.iter().map(|&(character, weight)| RawEntry {
            context: Vec::new(),
            text: vec![character],
            elements: vec![element(RawPrimary::Listed(weight), COMMON)],
        }),
    );
    // The algorithm normalises first, so it never meets the other entries.
    entries.retain(|entry| !entry.text.iter().any(|&part| normalization.decomposes(part)));

    let grouping = grouping::derive(samples, ucd)
        .map_err(|problem| problem.at(&first_line_with(source, "@version")))?;
    Ok(Raw {
        entries,
        groups: grouping.groups,
        first_regular: grouping.first_regular,
        numbers: grouping.numbers,
        common_secondary: COMMON.secondary,
        common_tertiary: COMMON.tertiary,
        han: han(&ucd.unified_ideographs().intersection(&assigned)),
        han_order: None,
        normalization,
        digits,
    })
}

/// Converts elements, joining each implicit pair into one. Fails on half a pair.
fn elements(weights: &[AllKeysElement]) -> Option<Vec<RawElement>> {
    let mut elements = Vec::with_capacity(weights.len());
    let mut weights = weights.iter();
    while let Some(&first) = weights.next() {
        let primary = match first.primary {
            0 => RawPrimary::None,
            SINIFORM..HAN => RawPrimary::Listed(joined(first.primary, weights.next()?.primary)),
            HAN..TRAILING => RawPrimary::Implicit(implicit_pairs::code_point(
                first.primary,
                weights.next()?.primary,
            )?),
            _ => RawPrimary::Listed(joined(first.primary, 0)),
        };
        elements.push(element(primary, first));
    }
    Some(elements)
}

fn element(
    primary: RawPrimary,
    AllKeysElement { secondary, tertiary, .. }: AllKeysElement,
) -> RawElement {
    // The tertiary weights of capitals and of large kana (UTS #35 part 5, "Untailored Characters").
    let is_upper = matches!(tertiary, 0x08..=0x0C | 0x0E | 0x11 | 0x12 | 0x1D);
    RawElement {
        primary,
        secondary,
        tertiary,
        case: if is_upper { Case::Upper } else { Case::Lower },
    }
}

/// CLDR's files leave out the `@implicitweights` lines, so they take those of the DUCET.
fn implicit_ranges(table: &AllKeys, source: &Source) -> Result<Vec<ImplicitRange>, Error> {
    let ducet = match table.version.major {
        _ if !table.implicit.is_empty() => return Ok(table.implicit.clone()),
        ..9 => return Ok(Vec::new()),
        9..17 => AllKeys::shipped(14),
        major => AllKeys::shipped(major),
    };
    let ducet = ducet.ok_or_else(|| {
        Diagnostic::error(format!("`{}` has no `@implicitweights` lines", source.name()))
            .at(&first_line_with(source, "@version"))
            .help("copy them from the allkeys.txt of the same version")
    })?;
    Ok(AllKeys::parse(&ducet)?.implicit)
}

/// The weights of Tangut, Nushu and the like, which count from the first range with their base.
fn siniform(ranges: &[ImplicitRange], assigned: &CodePointSet) -> Vec<(u32, FileWeight)> {
    let mut weights = Vec::new();
    for ImplicitRange { range, base } in ranges {
        let starts =
            ranges.iter().filter(|other| other.base == *base).map(|other| *other.range.start());
        let origin = starts.min().unwrap_or_default();
        let characters = assigned.intersection(&CodePointSet::from_iter([range.clone()]));
        weights.extend(characters.iter().map(|character| {
            (character, joined(*base, (character - origin) as u16 | implicit_pairs::SECOND))
        }));
    }
    weights
}

/// The ideographs in the order of their computed weights. Those of the blocks "CJK Unified Ideographs"
/// and "CJK Compatibility Ideographs" come before the extensions.
fn han(ideographs: &CodePointSet) -> Vec<RangeInclusive<u32>> {
    let core = CodePointSet::from_iter([0x4E00..=0x9FFF, 0xF900..=0xFAFF]);
    [ideographs.intersection(&core).ranges(), ideographs.intersection(&core.complement()).ranges()]
        .concat()
}
