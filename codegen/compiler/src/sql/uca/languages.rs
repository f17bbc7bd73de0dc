//! The languages of MySQL's `0900` family.
//!
//! Here an item is the collation elements of its reset and its extension, and one more element that
//! holds its steps. Precomposed characters then follow the letters and marks that they are made of,
//! though nothing is normalised in the text itself.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use precollate_ldml::{Level, Relation, Tailoring};
use precollate_runtime::CaseFirst;
use precollate_runtime::layout::sql::{Code, ImplicitBlock, ImplicitRule, LevelTable};
use precollate_ucd::AllKeysElement;

use super::base::{
    BaseLevel, COMMON_SECONDARY, COMMON_TERTIARY, Ducet, MYSQL_HANGUL, RAISED_HANGUL, UcaVersion,
    implicit_ranges,
};
use super::chains::{ChainItem, codes, items};
use super::closure::respellings;
use super::draft::DraftLevel;
use super::pack::PackedLevel;
use crate::packed::SHIPPED;
use crate::sql::memo::Memo;

/// The weight at each of the first three levels.
type Element = [u16; 3];

/// What steps are added to: above every weight that allkeys has at that level.
const STEP_ORIGINS: Element = [0x54A4, 0x0115, 0x0020];
/// The primary weights of letters, from Latin on, and of the scripts that are moved.
const LETTERS: RangeInclusive<u16> = 0x1C47..=0x54A3;
const AFTER_LATIN: u16 = 0x1FB6;
const CYRILLIC: RangeInclusive<u16> = 0x2022..=0x21E1;
const KANA: RangeInclusive<u16> = 0x3D5A..=0x3D8B;
/// Japanese puts this before the weights of other scripts, which so come after all ideographs.
const AFTER_IDEOGRAPHS: u16 = 0xFB86;

/// One level of a language.
pub(super) fn level(name: &str, tailoring: &Tailoring, level: Level) -> PackedLevel<'static> {
    static TAILORED: Memo<String, &Language> = Memo::new();
    let language = TAILORED.get(name.to_owned(), || SHIPPED.keep(Language::new(name, tailoring)));
    let mut table = DraftLevel::new(BaseLevel::get(UcaVersion::V900, level));
    if level == Level::Quaternary {
        fill_kana(&mut table);
    } else {
        language.fill(&mut table, level);
    }
    for (&(context, code), elements) in &language.contexts {
        let weights = match level {
            // A mark is of the same kind of kana as the letter that it repeats or lengthens.
            Level::Quaternary => {
                vec![table.character(context).pop().unwrap_or(LevelTable::COUNTED_ZERO)]
            }
            _ => language.weights(elements, level),
        };
        table.contexts.insert((context, code), weights);
    }
    table.pack(&SHIPPED).expect("the shipped rules fit")
}

#[derive(Clone, Copy, PartialEq)]
enum Reordering {
    None,
    /// Cyrillic moves down to this weight.
    Cyrillic(u16),
    Japanese,
    /// So many ideographs come first, in the order of the rules, and then the others.
    Chinese(u16),
}

struct Language {
    reordering: Reordering,
    upper_first: bool,
    /// Characters and contractions, before scripts are moved.
    entries: BTreeMap<Vec<u32>, Vec<Element>>,
    /// The place of each ideograph that the rules list.
    ideographs: BTreeMap<u32, u16>,
    /// By context and character.
    contexts: BTreeMap<(u32, u32), Vec<Element>>,
}

impl Language {
    fn new(name: &str, Tailoring { rules, settings, .. }: &Tailoring) -> Self {
        // The one logical position in these rules is the one that the ideographs come after.
        let (listed, items): (Vec<_>, Vec<_>) =
            items(rules).partition(|item| item.anchor_text().is_none());
        let ideographs: BTreeMap<_, _> =
            listed.iter().map(|item| codes(&item.relation.text)[0]).zip(0..).collect();
        let mut language = Self {
            reordering: match name {
                "ru" => Reordering::Cyrillic(*LETTERS.start()),
                "hr" => Reordering::Cyrillic(AFTER_LATIN),
                "ja" => Reordering::Japanese,
                "zh" => Reordering::Chinese(u16::try_from(listed.len()).expect("they fit")),
                _ => Reordering::None,
            },
            upper_first: settings.case_first == Some(CaseFirst::Upper),
            entries: BTreeMap::new(),
            ideographs,
            contexts: BTreeMap::new(),
        };
        items.iter().for_each(|item| language.apply(item));
        let tailored: Vec<_> =
            items.iter().map(|item| item.relation).filter(|rule| rule.context.is_empty()).collect();
        for (code, spelling) in respellings(&tailored) {
            let mut elements = language.weigh(&spelling);
            language
                .mark_case(&mut elements, &char::from_u32(code).into_iter().collect::<String>());
            language.entries.insert(vec![code], elements);
        }
        language
    }

    fn apply(&mut self, item: &ChainItem) {
        let Relation { context, text, extension, .. } = item.relation;
        let mut elements = self.weigh(&item.anchor_text().unwrap_or_default());
        for [primary, secondary, tertiary] in self.weigh(&codes(extension)) {
            elements.push([primary, secondary, if self.upper_first { 0 } else { tertiary }]);
        }
        if let Some(level) = item.reset.before.map(|level| level as usize)
            && let Some(last) = elements.iter_mut().rfind(|element| element[level] != 0)
        {
            last[level] -= 1;
        }
        let step = |level| match item.steps(level) {
            0 => 0,
            steps => STEP_ORIGINS[level as usize] + steps,
        };
        elements.push([Level::Primary, Level::Secondary, Level::Tertiary].map(step));
        self.mark_case(&mut elements, text);
        if context.is_empty() {
            self.entries.insert(codes(text), elements);
        } else {
            self.contexts.insert((codes(context)[0], codes(text)[0]), elements);
        }
    }

    /// Under upper-first, the case of a tailored text goes above each of its tertiary weights.
    fn mark_case(&self, elements: &mut [Element], text: &str) {
        let case = match (text.contains(char::is_uppercase), text.contains(char::is_lowercase)) {
            (true, false) => 0x100,
            (true, true) => 0x200,
            (false, _) => 0x300,
        };
        for [.., tertiary] in
            elements.iter_mut().filter(|element| self.upper_first && element[2] != 0)
        {
            *tertiary = (*tertiary & 0xFF) | case;
        }
    }

    fn weigh(&self, mut text: &[u32]) -> Vec<Element> {
        let mut elements = Vec::new();
        while let [first, ..] = *text {
            let longest =
                (1..=text.len()).rev().find_map(|len| Some((len, self.entries.get(&text[..len])?)));
            match longest {
                Some((_, tailored)) => elements.extend(tailored),
                None => elements.extend(untailored(first)),
            }
            text = &text[longest.map_or(1, |(len, _)| len)..];
        }
        elements
    }

    fn fill(&self, table: &mut DraftLevel, level: Level) {
        let moves_all = match level {
            Level::Primary => self.reordering != Reordering::None,
            Level::Tertiary => self.upper_first,
            Level::Secondary | Level::Quaternary => false,
        };
        if moves_all {
            for &(code, elements) in &Ducet::get(UcaVersion::V900).characters {
                let elements: Vec<_> = elements.iter().map(element).collect();
                let weights = self.weights(&elements, level);
                if !weights
                    .iter()
                    .copied()
                    .eq(elements.iter().map(|e| e[level as usize]).filter(|&w| w != 0))
                {
                    table.set(&[code], weights);
                }
            }
            for code in RAISED_HANGUL..MYSQL_HANGUL.end {
                let jamo: Vec<_> = table.character(code).into_iter().map(|it| [it; 3]).collect();
                table.set(&[code], self.weights(&jamo, level));
            }
        }
        for (text, elements) in &self.entries {
            let mut weights = self.weights(elements, level);
            // Only Lithuanian has this, for a dot above before another accent.
            if level == Level::Primary && text.len() > 1 && weights.is_empty() {
                weights.push(LevelTable::COUNTED_ZERO);
            }
            table.set(text, weights);
        }
        match (self.reordering, level) {
            (Reordering::Chinese(count), Level::Primary) => {
                table.implicit = Some(chinese_implicit(count))
            }
            (Reordering::Japanese, Level::Primary) => fill_hangul(table),
            (_, Level::Tertiary) if self.upper_first => {
                table.implicit = Some(ImplicitRule::Fixed(upper_first(COMMON_TERTIARY)));
            }
            _ => {}
        }
        let first = if self.reordering == Reordering::Japanese {
            STEP_ORIGINS[0]
        } else {
            *LETTERS.start()
        };
        let has_entry = |code| Ducet::get(UcaVersion::V900).entry(code).is_some();
        for (&code, &place) in &self.ideographs {
            match level {
                Level::Primary => table.set(&[code], vec![first + place]),
                // A listed radical or circled ideograph is no longer a variant of another.
                Level::Secondary if has_entry(code) => table.set(&[code], vec![COMMON_SECONDARY]),
                Level::Tertiary if has_entry(code) => table.set(&[code], vec![COMMON_TERTIARY]),
                _ => {}
            }
        }
    }

    /// The final weights of elements at a level.
    fn weights(&self, elements: &[Element], level: Level) -> Vec<u16> {
        let mut weights = Vec::new();
        let mut rest =
            elements.iter().map(|element| element[level as usize]).filter(|&weight| weight != 0);
        while let Some(weight) = rest.next() {
            match level {
                Level::Primary if (0xFB00..0xFC00).contains(&weight) => {
                    self.push_implicit(weight, rest.next().unwrap_or(0), &mut weights);
                }
                Level::Primary => self.push_primary(weight, &mut weights),
                Level::Tertiary if self.upper_first && weight < 0x100 => {
                    weights.push(upper_first(weight))
                }
                _ => weights.push(weight),
            }
        }
        weights
    }

    fn push_primary(&self, weight: u16, weights: &mut Vec<u16>) {
        let (cyrillic, kana) = (*CYRILLIC.start(), *KANA.start());
        match self.reordering {
            Reordering::Chinese(count) if (STEP_ORIGINS[0]..TANGUT_LEAD).contains(&weight) => {
                weights.push(chinese_lead(LAST_LEAD, count) + 1 + (weight - STEP_ORIGINS[0]));
            }
            // U+FFFD moves with the implicit weights that it comes after.
            Reordering::Chinese(count) if weight > LAST_LEAD => {
                weights.push(chinese_lead(weight, count))
            }
            _ if !LETTERS.contains(&weight) => weights.push(weight),
            Reordering::Cyrillic(to) if CYRILLIC.contains(&weight) => {
                weights.push(weight - cyrillic + to)
            }
            Reordering::Cyrillic(to) if (to..cyrillic).contains(&weight) => {
                weights.push(weight + CYRILLIC.len() as u16);
            }
            Reordering::Japanese if KANA.contains(&weight) => {
                weights.push(weight - kana + AFTER_LATIN)
            }
            Reordering::Japanese if weight >= AFTER_LATIN => {
                weights.extend([AFTER_IDEOGRAPHS, weight])
            }
            Reordering::Chinese(count) => {
                weights.push(weight + count + IDEOGRAPH_LEADS.len() as u16)
            }
            _ => weights.push(weight),
        }
    }

    /// In Chinese, what allkeys spells with an ideograph follows that ideograph.
    fn push_implicit(&self, lead: u16, trail: u16, weights: &mut Vec<u16>) {
        let Reordering::Chinese(count) = self.reordering else {
            return weights.extend([lead, trail]);
        };
        let code = u32::from(lead & 0x3F) << 15 | u32::from(trail & 0x7FFF);
        match self.ideographs.get(&code).filter(|_| lead != TANGUT_LEAD) {
            Some(place) => weights.push(LETTERS.start() + place),
            None => weights.extend([chinese_lead(lead, count), trail]),
        }
    }
}

fn element(weights: &AllKeysElement) -> Element {
    [weights.primary, weights.secondary, weights.tertiary]
}

fn untailored(code: u32) -> Vec<Element> {
    let implicit = || {
        let primaries =
            BaseLevel::get(UcaVersion::V900, Level::Primary).packed.table.weights(Code(code));
        primaries
            .zip([[COMMON_SECONDARY, COMMON_TERTIARY], [0, 0]])
            .map(|(weight, [s, t])| [weight, s, t])
            .collect()
    };
    let entry = Ducet::get(UcaVersion::V900).entry(code);
    entry.map_or_else(implicit, |elements| elements.iter().map(element).collect())
}

/// An untailored tertiary weight with its case above it. Large kana count as upper case.
fn upper_first(tertiary: u16) -> u16 {
    let is_upper = matches!(tertiary, 0x08..=0x0C | 0x0E | 0x11 | 0x12 | 0x1D);
    tertiary | if is_upper { 0x100 } else { 0x300 }
}

/// The first implicit weights that ideographs have, in order.
const IDEOGRAPH_LEADS: [u16; 5] = [0xFB40, 0xFB41, 0xFB80, 0xFB84, 0xFB85];
const TANGUT_LEAD: u16 = 0xFB00;
/// The first implicit weight of U+10FFFF.
const LAST_LEAD: u16 = 0xFBE1;

/// Chinese numbers the first implicit weights without gaps: those of ideographs after the `count`
/// listed ones, and the others after the last letter.
fn chinese_lead(lead: u16, count: u16) -> u16 {
    let after_letters = LETTERS.end() + count + IDEOGRAPH_LEADS.len() as u16 + 1;
    match (0..).zip(IDEOGRAPH_LEADS).find(|&(_, other)| other == lead) {
        Some((index, _)) => LETTERS.start() + count + index,
        None if lead == TANGUT_LEAD => after_letters,
        None => after_letters + 1 + (lead - 0xFBC0),
    }
}

fn chinese_implicit(count: u16) -> ImplicitRule<'static> {
    let moved = implicit_ranges(UcaVersion::V900).iter().map(|&range| {
        let skipped = ((range.first - range.origin) >> 15) as u16;
        ImplicitBlock { lead: chinese_lead(range.lead + skipped, count) - skipped, ..range }
    });
    ImplicitRule::Ranges(SHIPPED.list(moved.collect()))
}

/// The runtime computes a syllable only from jamo that have one weight each.
fn fill_hangul(table: &mut DraftLevel) {
    for code in MYSQL_HANGUL.start..RAISED_HANGUL {
        let jamo = table.character(code);
        table
            .set(&[code], jamo.into_iter().flat_map(|weight| [AFTER_IDEOGRAPHS, weight]).collect());
    }
}

/// The fourth level of `ja_0900_as_cs_ks`, which only kana have, and not the small ones of Ainu.
fn fill_kana(table: &mut DraftLevel) {
    let hiragana = [0x3041..=0x3096, 0x309D..=0x309E].into_iter().flatten();
    let katakana = [0x30A1..=0x30FA, 0x30FC..=0x30FE, 0xFF66..=0xFF9D];
    hiragana.for_each(|code| table.set(&[code], vec![0x02]));
    katakana.into_iter().flatten().for_each(|code| table.set(&[code], vec![0x08]));
}
