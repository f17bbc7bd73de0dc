//! The images that are measured, each with the most that it may cost.

use precollate_codegen::{Alternate, Spec, Strength};

use crate::job::Job;

const LATIN: &str = r"[\u0000-\u017F]";
const EUROPE: &str = "[[:Latn:][:Grek:][:Cyrl:][:P:][:Nd:][:Zs:]]";
const KIB: u32 = 1024;

// The root order has a context for `l·`, and Tibetan contractions that begin with a mark.
const CONTEXT: &str = "::context::";
const MARKS: &str = "::mark_heads::";
const UNRANKED: &str = "::unranked::";
const PREVOWELS: &str = "::prevowels::";
const BACKWARDS: &str = "::backwards::";
const REVERSED: &str = "::reversed::";
const NUMERIC: &str = "::numeric::";
const CELLS: &str = "::cells::";
const FLAT: &str = "::flat::";
const KEY: &str = "::key::";
const SEARCH: &str = "::search::";
const WHOLE: &[&str] = &[CONTEXT, MARKS, UNRANKED];

/// Parts of the runtime that only some images need, as their symbols spell them.
pub const OPTIONAL: [&str; 14] = [
    NUMERIC,
    BACKWARDS,
    REVERSED,
    CONTEXT,
    MARKS,
    UNRANKED,
    PREVOWELS,
    KEY,
    CELLS,
    FLAT,
    SEARCH,
    "::sql::",
    "::glibc::",
    "core::fmt",
];

/// The language of each corpus, and the most flash in KiB and instructions that its own collation may
/// take with all of Unicode, implicit Han and the small layout.
pub const LANGUAGES: [(&str, u32, u32); 14] = [
    ("ar", 86, 420),
    ("cs", 82, 250),
    ("de", 82, 160),
    ("el", 82, 230),
    ("en", 82, 160),
    ("fr", 82, 170),
    ("hi", 83, 450),
    ("ja", 130, 800),
    ("ko", 194, 1060),
    ("ru", 82, 200),
    ("sv", 82, 150),
    ("th", 83, 1200),
    ("vi", 82, 260),
    ("zh", 165, 1520),
];

pub struct Case {
    pub name: String,
    pub specs: Vec<Spec>,
    pub job: Job,
    /// The most flash that the job may add. Each leaves a little room for other compilers.
    pub flash: u32,
    /// The most stack that it may use.
    pub stack: u32,
    /// The languages whose workloads it runs, each with the most instructions for a pair.
    pub instructions: Vec<(&'static str, u32)>,
    /// The [`OPTIONAL`] parts that it has.
    pub parts: &'static [&'static str],
}

impl Case {
    /// A case that compares Swedish.
    fn new(
        name: impl Into<String>,
        spec: Spec,
        flash: u32,
        parts: &'static [&'static str],
    ) -> Self {
        let (name, specs, instructions) = (name.into(), vec![spec], vec![("sv", 150)]);
        Self { name, specs, job: Job::COMPARE, flash, stack: 768, instructions, parts }
    }

    fn on(self, instructions: &[(&'static str, u32)]) -> Self {
        Self { instructions: instructions.to_vec(), ..self }
    }

    fn doing(self, job: Job, instructions: u32) -> Self {
        Self { job, ..self }.on(&[("sv", instructions)])
    }

    fn with_stack(self, stack: u32) -> Self {
        Self { stack, ..self }
    }

    fn and_czech(mut self) -> Self {
        self.specs.push(small("cs").keep(LATIN));
        self
    }
}

fn small(tag: &str) -> Spec {
    Spec::locale(tag).optimize_for_size()
}

pub fn all() -> Vec<Case> {
    let languages = LANGUAGES.into_iter().map(|(language, flash, instructions)| {
        let name = format!("`{language}`, Unicode, implicit Han");
        let mut case = Case::new(name, small(language).implicit_han(), flash * KIB, WHOLE);
        case.instructions = vec![(language, instructions)];
        if language == "sv" {
            case.instructions.extend([("ru", 460), ("el", 450), ("ar", 570), ("hi", 3400)]);
        }
        if language == "th" {
            case.parts = &[CONTEXT, MARKS, UNRANKED, PREVOWELS];
        }
        case
    });
    latin().into_iter().chain(larger()).chain(languages).collect()
}

/// Swedish in Latin, and what each option adds to that.
fn latin() -> Vec<Case> {
    let latin = || small("sv").keep(LATIN);
    let case = Case::new;
    vec![
        case("ASCII and åäöÅÄÖ", small("sv").keep(r"[\u0020-~åäöÅÄÖ]"), 5500, &[])
            .on(&[("sv", 200)]),
        case("U+0000 to U+017F", latin(), 7 * KIB, &[CONTEXT]),
        case("+ primary strength", latin().strength(Strength::Primary), 7 * KIB, &[CONTEXT]),
        case("+ identical strength", latin().strength(Strength::Identical), 7500, &[CONTEXT]),
        case("+ shifted", latin().alternate(Alternate::Shifted), 7300, &[CONTEXT])
            .on(&[("sv", 165)]),
        case("+ reordered", latin().reorder(["others", "digit"]), 7600, &[CONTEXT]),
        case("+ numeric", latin().numeric(true), 8600, &[CONTEXT, NUMERIC]).on(&[("sv", 180)]),
        case("+ backwards", latin().backwards(true), 8000, &[CONTEXT, BACKWARDS]),
        case("+ `write_key`", latin(), 11 * KIB + 512, &[CONTEXT, KEY, CELLS])
            .doing(Job::COMPARE_AND_KEY, 1900)
            .with_stack(928),
        case("+ `sort`", latin(), 8500, &[CONTEXT]).doing(Job::SORT, 4600).with_stack(896),
        case("+ `find`", latin(), 21 * KIB + 512, &[CONTEXT, SEARCH, CELLS])
            .doing(Job::COMPARE_AND_FIND, 2400)
            .with_stack(1344),
        case("`compare_chars` in place of `compare`", latin(), 7600, &[CONTEXT])
            .doing(Job::COMPARE_CHARS, 600),
        case("+ Czech", latin(), 10_500, &[CONTEXT]).and_czech().on(&[("sv", 300)]),
        case("+ Czech, through a reference", latin(), 10_500, &[CONTEXT])
            .and_czech()
            .doing(Job::COMPARE_INDIRECTLY, 300),
        case("+ Czech, for a list", latin(), 29 * KIB, &[CONTEXT, KEY, SEARCH, CELLS])
            .and_czech()
            .doing(Job::LIST, 4800)
            .with_stack(1600),
        case(
            "+ Czech, for a list, through a reference",
            latin(),
            30 * KIB,
            &[CONTEXT, KEY, SEARCH, CELLS, REVERSED],
        )
        .and_czech()
        .doing(Job::LIST_INDIRECTLY, 4800)
        .with_stack(1600),
        case(
            "+ without `optimize_for_size`",
            Spec::locale("sv").keep(LATIN),
            39 * KIB,
            &[CONTEXT, FLAT],
        )
        .with_stack(1024)
        .on(&[("sv", 170)]),
        case("`fr`, U+0000 to U+017F", small("fr").keep(LATIN), 7 * KIB, &[CONTEXT])
            .on(&[("fr", 200)]),
        case("`cs`, U+0000 to U+017F", small("cs").keep(LATIN), 7 * KIB, &[CONTEXT])
            .on(&[("cs", 300)]),
    ]
}

fn larger() -> Vec<Case> {
    let every_setting =
        small("sv-u-ks-identic-ka-shifted-kb-kc-kf-upper-kn-kr-others-digit").implicit_han();
    let case = Case::new;
    vec![
        case("`ru`, Latin, Greek and Cyrillic", small("ru").keep(EUROPE), 21 * KIB, &[CONTEXT])
            .on(&[("ru", 200)]),
        case("`el`, Latin, Greek and Cyrillic", small("el").keep(EUROPE), 21 * KIB, &[CONTEXT])
            .on(&[("el", 250)]),
        case(
            "Unicode, implicit Han, every setting",
            every_setting,
            86 * KIB,
            &[CONTEXT, MARKS, UNRANKED, BACKWARDS, NUMERIC],
        )
        .on(&[("sv", 175)]),
        case("Unicode, Han by radical", small("sv"), 294 * KIB, WHOLE),
        case(
            "Default layout, implicit Han",
            Spec::locale("sv").implicit_han(),
            256 * KIB,
            &[CONTEXT, MARKS, FLAT],
        )
        .with_stack(1024)
        .on(&[("sv", 170)]),
        Case {
            specs: all_but_search(),
            ..case(
                "All collations but search, implicit Han",
                small("und"),
                710 * KIB,
                &[CONTEXT, MARKS, UNRANKED, PREVOWELS, BACKWARDS],
            )
            .on(&[("sv", 350)])
        },
    ]
}

/// Everything in ICU4X's default data, and the few locales that it leaves out.
fn all_but_search() -> Vec<Spec> {
    let all = precollate_ldml::collations().into_iter();
    all.filter(|collation| !collation.collation_type.starts_with("search"))
        .map(|collation| Spec::locale(collation.tag).implicit_han().optimize_for_size())
        .collect()
}

/// Both layouts, with every setting that has code of its own.
pub fn demanding() -> Vec<Spec> {
    let spec = Spec::locale("ja-u-ks-identic-ka-shifted-kb-kc-kn").implicit_han();
    vec![spec.clone(), spec.optimize_for_size(), Spec::locale("sv").keep(LATIN)]
}
