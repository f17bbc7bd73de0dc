//! The macros by which the engine leaves out what no collation of a file uses.

use precollate_runtime::layout::{Options, Payload, Ranks, Store, Tables};
use precollate_runtime::{CaseFirst, Strength};

/// A collation, as the engine reads it.
#[derive(Clone, Copy)]
pub(super) struct Parts<'a> {
    pub(super) tables: Tables<'a>,
    pub(super) ranks: &'a Ranks<'a>,
    pub(super) options: Options,
}

/// A macro's name after `PC_HAS_`, what it stands for, and whether a collation needs it.
type Feature = (&'static str, &'static str, fn(&Parts<'_>) -> bool);

const FEATURES: [Feature; 13] = [
    ("OVERLAYS", "tailorings that share a base table", |it| it.tables.overlay.is_some()),
    ("CONTRACTIONS", "several characters that weigh as one", |it| {
        it.stores().any(|store| store.edge_labels.len > 0)
    }),
    ("CONTEXTS", "weights that depend on the text before", |it| it.tables.facts.has_context),
    ("MARK_HEADS", "contractions that begin with a mark", |it| {
        it.tables.facts.mark_tail_classes != 0
    }),
    ("SYLLABLES", "Hangul syllables", |it| it.stores().any(has_syllables)),
    ("HAN", "ideographs", |it| it.tables.implicit.han_firsts.len > 0),
    ("REORDERING", "scripts in another order", |it| it.tables.facts.groups.order.is_some()),
    ("NUMBERS", "digits that weigh as numbers", |it| it.options.numeric),
    ("BACKWARDS", "accents that count from the end", |it| it.options.backwards),
    ("CASE_FIRST", "upper or lower case first", |it| it.options.case_first != CaseFirst::Off),
    ("FAR_RANKS", "ranks for more than one alphabet", |it| !it.ranks.ranges.is_empty()),
    ("SHORT_CUTS", "speed for large scripts", |it| it.ranks.unranked.is_some()),
    ("PREVOWELS", "speed for Thai or Lao", |it| {
        it.ranks.unranked.is_some_and(|unranked| unranked.prevowels.is_some())
    }),
];

impl<'a> Parts<'a> {
    fn stores(&self) -> impl Iterator<Item = &'a Store<'a>> {
        [self.tables.base].into_iter().chain(self.tables.overlay)
    }

    /// A bit for each level that is compared, as the engine numbers them.
    pub(super) fn levels(&self) -> u8 {
        let reaches = |strength| self.options.strength >= strength;
        let levels = [
            true,
            reaches(Strength::Secondary),
            self.options.case_level,
            reaches(Strength::Tertiary),
            reaches(Strength::Quaternary),
            reaches(Strength::Identical),
        ];
        levels.into_iter().rev().fold(0, |bits, is_compared| bits << 1 | u8::from(is_compared))
    }
}

fn has_syllables(store: &Store<'_>) -> bool {
    (0..store.traits.len).any(|index| store.traits.get(index) & 7 == Payload::Syllable as u32)
}

/// The definitions of the macros. A pack may hold any collation, and so needs every feature.
pub(super) fn macros(collations: &[Parts<'_>], loads_packs: bool) -> String {
    let line = |name: &str, value: u8, about: &str| {
        format!("#define {name:<19} {value:<2} /* {about} */\n")
    };
    let mut text =
        "/* What these collations use. The compiler drops the code for whatever is 0. */\n"
            .to_owned();
    for (name, about, is_needed) in FEATURES {
        let is_on = loads_packs || collations.iter().any(is_needed);
        text += &line(&format!("PC_HAS_{name}"), is_on.into(), about);
    }
    let levels =
        collations.iter().fold(if loads_packs { 63 } else { 1 }, |all, it| all | it.levels());
    text += &line("PC_LEVELS", levels, "a bit for each level that is compared");
    text + &line("PC_LOADS_PACKS", loads_packs.into(), "collations from files")
}
