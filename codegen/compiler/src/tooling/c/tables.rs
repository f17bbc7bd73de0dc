//! Writes tables as the structures of the engine's `tables.c`, whose fields come in the same order.
//!
//! Each array and structure is an object of its own, so that a linker can drop it, and equal ones are
//! written once.

use std::collections::BTreeMap;
use std::fmt::Write;

use precollate_runtime::layout::{
    CLUSTER_RUNS, CodePoints, Column, Implicit, Prevowels, Ranks, Sections, Store, Unranked,
};
use precollate_runtime::{Alternate, CaseFirst, MatchBoundaries, MatchStyle};

use super::features::Parts;

/// The fields of a structure, each with its name in C.
type Fields<'a> = &'a [(&'a str, String)];

/// The definitions that have been written so far.
#[derive(Default)]
pub(super) struct Objects {
    pub(super) text: String,
    /// A description of each kind of array, and the bytes that they take together.
    pub(super) sizes: Vec<(&'static str, usize)>,
    arrays: BTreeMap<Vec<u8>, String>,
    structures: BTreeMap<String, String>,
}

impl Objects {
    /// The address of a `pc_order`.
    pub(super) fn order(&mut self, parts: &Parts<'_>) -> String {
        let (tables, facts) = (parts.tables, parts.tables.facts);
        let places = facts.groups.order.map_or(&[][..], |places| places);
        let classes = [0, 32].map(|shift| hex((facts.mark_tail_classes >> shift) as u32));
        let fields = [
            ("settings", settings(parts)),
            ("first_script", facts.groups.first_script.to_string()),
            ("specials_first", flag(facts.groups.specials_first)),
            ("separates_fields", flag(facts.separates_fields)),
            ("has_ascii_digits", flag(facts.has_ascii_digits)),
            ("ranks", self.ranks(parts.ranks)),
            ("base", self.store(tables.base)),
            ("overlay", tables.overlay.map_or_else(null, |overlay| self.store(overlay))),
            ("implicit", self.implicit(tables.implicit)),
            ("group_places", self.bytes("order of groups", places)),
            ("digits", self.column("digits", facts.digits)),
            ("numbers", hex(facts.numbers.0)),
            ("mark_tail_classes", list(&classes)),
        ];
        self.structure("order", &fields)
    }

    /// The address of a `pc_cells`.
    pub(super) fn cells(&mut self, cells: &[u8]) -> String {
        let fields =
            [("words", self.bytes("cells", cells)), ("len", (cells.len() / 4).to_string())];
        self.structure("cells", &fields)
    }

    /// The address of a `pc_headings`.
    pub(super) fn headings(&mut self, sections: Sections<'_>, labels: &[u8]) -> String {
        let fields = [
            ("sections", self.words("headings", sections.entries)),
            ("primaries", self.words("headings", sections.starts)),
            ("labels", self.array("headings", "labels", "", labels)),
            ("count", label_count(labels).to_string()),
            ("has_labels_in_flash", flag(false)),
        ];
        self.structure("headings", &fields)
    }

    /// Defines the function that the engine's `clusters.c` declares.
    pub(super) fn clusters(&mut self) {
        let runs = self.words(
            "clusters, for search",
            &Vec::from_iter(CLUSTER_RUNS.iter().flat_map(|run| run.to_le_bytes())),
        );
        self.text += &format!(
            "static const pc_column *pc_cluster_runs(void) {{\n    \
             static const pc_column runs = {runs};\n    return &runs;\n}}\n\n"
        );
    }

    fn store(&mut self, store: &Store<'_>) -> String {
        let fields = [
            ("pages", self.bytes("runs", store.pages)),
            ("run_starts", self.bytes("runs", store.run_starts)),
            ("page_count", (store.pages.len() / 2).to_string()),
            ("run_count", store.run_starts.len().to_string()),
            ("last_ordered", store.last_ordered_serial.to_string()),
            ("page_runs", self.column("runs", store.page_runs)),
            ("payloads", self.column("values", store.payloads)),
            ("patterns", self.column("values", store.patterns)),
            ("minors", self.column("patterns", store.minors)),
            ("traits", self.column("patterns", store.traits)),
            ("parts", self.column("decompositions", store.parts)),
            ("segment_serials", self.column("primaries", store.segment_serials)),
            ("segments_before", self.column("primaries", store.segments_before)),
            ("segment_primaries", self.column("primaries", store.segment_primaries)),
            ("segment_shifts", self.column("primaries", store.segment_shifts)),
            ("sources", self.column("contractions", store.sources)),
            ("source_edges", self.column("contractions", store.source_edges)),
            ("edge_labels", self.column("contractions", store.edge_labels)),
        ];
        self.structure("store", &fields)
    }

    fn implicit(&mut self, implicit: &Implicit<'_>) -> String {
        let fields = [
            ("han_firsts", self.column("Han", implicit.han_firsts)),
            ("han_lasts", self.column("Han", implicit.han_lasts)),
            ("han_places", self.column("Han", implicit.han_places)),
            ("han_ranks", self.column("Han", implicit.han_ranks)),
            ("trimmed", self.column("runs", implicit.trimmed)),
            ("han", hex(implicit.han.0)),
            ("unassigned", hex(implicit.unassigned.0)),
        ];
        self.structure("implicit", &fields)
    }

    /// The initialiser of a `pc_ranks`.
    fn ranks(&mut self, ranks: &Ranks<'_>) -> String {
        let fact = |fact: fn(Unranked) -> bool| flag(ranks.unranked.is_some_and(fact));
        let none = CodePoints { first: 0, len: 0 };
        let prevowels = ranks.unranked.and_then(|unranked| unranked.prevowels);
        let Prevowels { vowels, consonants } =
            prevowels.unwrap_or(Prevowels { vowels: none, consonants: none });
        let fields = [
            ("ascii", self.bytes("ranks", ranks.ascii)),
            ("near_ranks", self.bytes("ranks", ranks.near)),
            ("ranges", self.bytes("ranks", ranks.ranges)),
            ("far_ranks", self.bytes("ranks", ranks.far)),
            ("first_near", hex(ranks.first_near)),
            ("near_len", (ranks.near.len() / 2).to_string()),
            ("range_count", (ranks.ranges.len() / 8).to_string()),
            ("far_len", (ranks.far.len() / 2).to_string()),
            ("has_short_cuts", fact(|_| true)),
            ("syllables_in_order", fact(|it| it.syllables_in_order)),
            ("has_all_syllables", fact(|it| it.has_all_syllables)),
            ("middles", hex(ranks.unranked.map_or(0, |it| it.middles))),
            ("first_prevowel", hex(vowels.first)),
            ("prevowel_count", vowels.len.to_string()),
            ("first_consonant", hex(consonants.first)),
            ("consonant_count", consonants.len.to_string()),
        ];
        initialiser(&fields)
    }

    /// The initialiser of a `pc_column`.
    fn column(&mut self, label: &'static str, column: Column<'_>) -> String {
        let Column { bytes, len, width } = column;
        list(&[self.bytes(label, bytes), len.to_string(), width.max(1).to_string()])
    }

    /// The same for a column of whole words.
    fn words(&mut self, label: &'static str, bytes: &[u8]) -> String {
        self.column(label, Column { bytes, len: bytes.len() as u32 / 4, width: 32 })
    }

    /// The address of bytes in flash.
    pub(super) fn bytes(&mut self, label: &'static str, bytes: &[u8]) -> String {
        self.array(label, "bytes", " PC_FLASH", bytes)
    }

    /// Numbers and not a string, since C99 promises only strings of 4,095 characters.
    fn array(&mut self, label: &'static str, stem: &str, memory: &str, bytes: &[u8]) -> String {
        if bytes.is_empty() {
            return null();
        }
        let number = self.arrays.len();
        let name = self.arrays.entry([stem.as_bytes(), bytes].concat()).or_insert_with(|| {
            let name = format!("pc_{stem}_{number}");
            _ = write!(self.text, "static const uint8_t {name}[]{memory} = {{ /* {label} */");
            for line in bytes.chunks(28) {
                self.text += "\n    ";
                line.iter().for_each(|byte| _ = write!(self.text, "{byte},"));
            }
            self.text += "\n};\n\n";
            match self.sizes.iter_mut().find(|(other, _)| *other == label) {
                Some((_, total)) => *total += bytes.len(),
                None => self.sizes.push((label, bytes.len())),
            }
            name
        });
        name.clone()
    }

    /// The address of a structure of the type `pc_KIND`.
    fn structure(&mut self, kind: &str, fields: Fields<'_>) -> String {
        let number = self.structures.len();
        let address = self.structures.entry(initialiser(fields)).or_insert_with_key(|value| {
            self.text += &format!("static const pc_{kind} pc_{kind}_{number} = {value};\n\n");
            format!("&pc_{kind}_{number}")
        });
        address.clone()
    }
}

/// The number of headings in their text.
pub(super) fn label_count(labels: &[u8]) -> usize {
    labels.iter().filter(|&&byte| byte == 0).count()
}

/// The initialiser of a `pc_settings`.
fn settings(parts: &Parts<'_>) -> String {
    let options = parts.options;
    let shifted = if options.alternate == Alternate::Shifted { options.last_variable } else { 0 };
    let floor = if options.numeric { parts.tables.facts.numbers.group() } else { shifted };
    let case_first = match options.case_first {
        CaseFirst::Lower => "PC_LOWER_FIRST",
        CaseFirst::Upper => "PC_UPPER_FIRST",
        _ => "PC_CASE_FIRST_OFF",
    };
    let match_style = match options.match_style {
        MatchStyle::Medial => "PC_MEDIAL",
        MatchStyle::Maximal => "PC_MAXIMAL",
        _ => "PC_MINIMAL",
    };
    initialiser(&[
        ("levels", parts.levels().to_string()),
        ("last_variable", options.last_variable.to_string()),
        ("last_shifted", shifted.to_string()),
        ("floor", floor.to_string()),
        ("case_first", case_first.to_owned()),
        ("backwards", flag(options.backwards)),
        ("numeric", flag(options.numeric)),
        ("whole_clusters", flag(options.match_boundaries != MatchBoundaries::None)),
        ("match_style", match_style.to_owned()),
    ])
}

/// The names are in comments, since C++ before 2020 has no designators.
fn initialiser(fields: Fields<'_>) -> String {
    let line = |(name, value): &(&str, String)| {
        format!("    /* {name} */ {},\n", value.replace('\n', "\n    "))
    };
    format!("{{\n{}}}", fields.iter().map(line).collect::<String>())
}

fn list(values: &[String]) -> String {
    format!("{{{}}}", values.join(", "))
}

fn hex(number: u32) -> String {
    format!("0x{number:X}u")
}

fn flag(is_on: bool) -> String {
    u8::from(is_on).to_string()
}

fn null() -> String {
    "NULL".to_owned()
}
