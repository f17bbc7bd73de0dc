//! Chooses the characters and contractions that the server must put in the original's order.
//!
//! Those are printable ASCII, whatever rules and settings have moved, and the letters of Latin and of each
//! script that the language, the rules or `[reorder]` name. The server's table is older than CLDR's and
//! orders symbols otherwise, so to ask for everything would bury a language under thousands of rules.

use std::collections::{BTreeMap, BTreeSet};

use precollate_ldml::{Anchor, Rule, alphabet_of};
use precollate_runtime::layout::Syllable;
use precollate_ucd::Ucd;

use super::original::{Original, Spelling};
use super::server::ServerTable;
use crate::unicode::base::GroupKind;

/// The most characters in a contraction, on either server.
const MAX_CONTRACTION: usize = 6;
/// These begin the contractions that mark where a heading of an index starts, and are in no text.
const INDEX_MARKS: [u32; 2] = [0xFDD0, 0xFDD1];

pub(super) struct Texts {
    /// The characters and the contractions to place.
    pub(super) placed: BTreeMap<String, Spelling>,
    /// What else the original reads as a whole. It follows from the above, or no server can express it.
    pub(super) others: Vec<String>,
    /// The letters that the language, the alphabet and the rules name.
    pub(super) letters: BTreeSet<String>,
    pub(super) has_ideographs: bool,
}

impl Texts {
    pub(super) fn new(original: &Original<'_>, server: &ServerTable) -> Self {
        let letters = named_letters(original);
        let mut groups: BTreeSet<_> =
            letters.iter().filter_map(|it| original.group_of(it)).collect();
        groups.retain(|&group| !original.base().groups[group].kind.is_special());
        groups.extend(original.group_of("a").into_iter().chain(original.moved_groups()));
        let has_ideographs =
            groups.iter().any(|&it| original.base().groups[it].kind == GroupKind::Han);

        let mut characters = characters(original, server, &letters, &groups);
        let sequences = sequences(original, &characters);
        characters.extend(sequences.iter().flat_map(|text| text.chars()));
        characters.extend(server.wiped_by(&characters));
        let placed = characters.into_iter().map(String::from);
        let placed = placed.map(|text| (text.clone(), original.spelling(&text))).collect();
        let mut texts = Self { placed, others: Vec::new(), letters, has_ideographs };
        for text in sequences {
            let spelling = original.spelling(&text);
            let is_needed = spelling != texts.read_as_server(&text) || server.contracts(&text);
            // MySQL has no consistent order once a contraction is without a weight.
            if is_needed && !spelling.is_empty() && text.chars().count() <= MAX_CONTRACTION {
                texts.placed.insert(text, spelling);
            } else {
                texts.others.push(text);
            }
        }
        texts
    }

    /// The spelling that the longest matches among the placed texts give.
    fn read_as_server(&self, mut text: &str) -> Spelling {
        let mut spelling = Spelling::new();
        while let Some((end, part)) = (text.char_indices().take(MAX_CONTRACTION))
            .map(|(start, c)| start + c.len_utf8())
            .filter_map(|end| Some((end, self.placed.get(&text[..end])?)))
            .last()
        {
            spelling.extend(part);
            text = &text[end..];
        }
        spelling
    }
}

fn named_letters(original: &Original<'_>) -> BTreeSet<String> {
    let resolved = original.resolved;
    let of_language = alphabet_of(&resolved.identity.join("-")).unwrap_or_default();
    let of_rules = resolved.tailored.rules.iter().filter_map(|rule| match rule {
        Rule::Reset(reset) => match &reset.anchor {
            Anchor::Text(text) => Some(text),
            Anchor::Position(_) => None,
        },
        Rule::Relation(relation) => Some(&relation.text),
        Rule::SuppressContractions(_) | Rule::VariableTop(_) => None,
    });
    let all = of_language.iter().chain(&resolved.letters).chain(of_rules);
    let is_text = |it: &&String| !it.starts_with(|c: char| INDEX_MARKS.contains(&c.into()));
    all.filter(is_text).cloned().collect()
}

fn characters(
    original: &Original<'_>,
    server: &ServerTable,
    letters: &BTreeSet<String>,
    groups: &BTreeSet<usize>,
) -> BTreeSet<char> {
    let named = letters.iter().flat_map(|it| it.chars());
    let mut characters: BTreeSet<char> = named.flat_map(|c| c.to_uppercase().chain([c])).collect();
    let script = |c: char| Ucd::shipped().script(c.into()).filter(|it| !it.starts_with('Z'));
    let scripts: BTreeSet<_> = characters.iter().filter_map(|&c| script(c)).collect();
    // A sign that CLDR ignores is in no group.
    let is_in_use = |c: &char| match original.group_of(&c.to_string()) {
        Some(group) => groups.contains(&group),
        None => script(*c).is_some_and(|it| scripts.contains(it)),
    };
    characters.extend(server.listed.keys().copied().filter(is_in_use).chain(' '..='~'));

    let composites = original.base().normalization.decompositions.entries();
    let tailored = original.resolved.tailored.overlay.entries();
    let codes = composites.iter().map(|it| it.0).chain(tailored.iter().map(|it| it.0));
    let known = codes.filter_map(char::from_u32).chain(server.listed.keys().copied());
    characters.extend(known.filter(|c| original.has_changed(&c.to_string())));
    if original.group_of("가").is_some_and(|hangul| groups.contains(&hangul)) {
        characters.extend(Syllable::ALL.filter_map(char::from_u32));
    }
    characters.retain(|c| !matches!(c, '\0' | '\u{FFFD}'..='\u{FFFF}'));
    characters
}

/// The texts of several characters that may not weigh as their parts do, the shortest first. The servers
/// do not normalise, so each is there both composed and decomposed.
fn sequences(original: &Original<'_>, characters: &BTreeSet<char>) -> Vec<String> {
    let text_of = |nfd: &[u32]| nfd.iter().copied().filter_map(char::from_u32).collect::<String>();
    let (mut sequences, mut contractions) = (BTreeSet::new(), BTreeSet::new());
    let mut accented = BTreeMap::<u32, Vec<char>>::new();
    for &character in characters.iter().filter(|&&c| Syllable::new(c.into()).is_none()) {
        let (head, nfd) = (u32::from(character), original.nfd(&character.to_string()));
        for entry in [original.resolved.tailored.entry(head), original.base().entry(head)] {
            contractions
                .extend(entry.variants().map(|it| [it.context, &[head], it.suffix].concat()));
        }
        if let [letter, _, ..] = nfd[..] {
            accented.entry(letter).or_default().push(character);
            sequences.insert(text_of(&nfd));
        }
    }
    for nfd in &contractions {
        sequences.extend([text_of(nfd), original.composed(nfd)]);
        // Its last letter may have a mark of its own: `dž` starts with `dz`, `ą̈` holds `ä`, and so does `ǟ`.
        let is_letter = |&code: &u32| original.base().normalization.class(code) == 0;
        let Some(last) = nfd.iter().rposition(is_letter) else { continue };
        let (start, marks) = (original.composed(&nfd[..last]), &nfd[last + 1..]);
        for form in accented.get(&nfd[last]).into_iter().flatten() {
            let own = original.nfd(&form.to_string());
            let lacking = Vec::from_iter(marks.iter().copied().filter(|it| !own.contains(it)));
            for marks in [marks, &lacking] {
                let text = format!("{start}{form}{}", text_of(marks));
                sequences.extend([text_of(&original.nfd(&text)), text]);
            }
        }
    }
    let mut sequences: Vec<_> = sequences.into_iter().filter(|it| it.chars().count() > 1).collect();
    sequences.retain(|text| !text.contains('\0'));
    sequences.sort_by_key(|text| text.chars().count());
    sequences
}
