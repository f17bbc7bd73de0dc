//! Which collations are asked about which texts.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use fastrand::Rng;
use precollate_codegen::{Alternate, CaseFirst, MaxVariable, Spec, Strength};
use precollate_runtime::layout::locale::CollationId;
use precollate_runtime::{MatchBoundaries, MatchStyle};

use crate::folder::Folder;
use crate::run::{Result, Run};
use crate::texts::{POOLS, Text, characters, draw};

const CORPORA: [&str; 14] =
    ["ar", "cs", "de", "el", "en", "fr", "hi", "ja", "ko", "ru", "sv", "th", "vi", "zh"];

impl Run {
    fn read(&self, path: &str) -> Result<String> {
        let path = self.shared.join(path);
        fs::read_to_string(&path)
            .map_err(|error| format!("cannot read `{}`: {error}", path.display()).into())
    }

    fn share(&self, quick: usize, full: usize) -> usize {
        if self.is_quick { quick } else { full }
    }
}

/// Adds a collation, and asks all about `count` seeded texts.
fn ask_at_random(
    folder: &mut Folder,
    spec: Spec,
    own: &[String],
    count: usize,
    random: &mut Rng,
) -> Result {
    let subject = folder.add(spec)?;
    for _ in 0..count {
        let [a, b, part] = draw(own, random);
        folder.questions.order(&subject, &a, &b);
        folder.questions.key(&subject, &a);
        folder.questions.search(&subject, &a, &part);
    }
    Ok(())
}

/// Every collation of CLDR in one file, on the strings that its rules name.
pub fn cldr(run: &Run) -> Result {
    let (mut folder, random) = (Folder::new(run, "cldr"), &mut Rng::with_seed(1));
    let files = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../ldml/data/collation");
    for id in CollationId::all().step_by(run.share(3, 1)) {
        let file = fs::read_to_string(files.join(format!("{}.xml", id.locale)))?;
        let rules = file.split("<![CDATA[").skip(1).filter_map(|it| it.split("]]>").next());
        let lines = rules.flat_map(str::lines).filter_map(|line| line.split('#').next());
        let words = lines
            .flat_map(|line| line.split(|it: char| it.is_ascii() && !it.is_ascii_alphabetic()));
        let pieces = |word: &str| {
            if word.chars().count() > 4 { characters(word) } else { vec![word.to_owned()] }
        };
        let own: Vec<String> = words.filter(|word| !word.is_empty()).flat_map(pieces).collect();
        let spec = Spec::locale(id.locale).collation_type(id.collation_type);
        ask_at_random(&mut folder, spec, &own, run.share(400, 3000), random)?;
    }
    folder.write()
}

/// Seeded rules, settings and kept characters, each in a file of its own, and so with its own macros.
pub fn seeded(run: &Run) -> Result {
    // Its rules begin a contraction with a syllable's last jamo, as those of few seeds do.
    let rare = run.is_quick.then_some(416);
    for seed in (0..run.share(40, 600) as u64).chain(rare) {
        let random = &mut Rng::with_seed(seed);
        let letters: String =
            (0..3).flat_map(|_| POOLS[random.usize(..POOLS.len())].chars()).collect();
        let own = random.choose_multiple(characters(&letters), 9);
        let mut spec = with_random_settings(random_rules(&own, random), random);
        if seed % 8 != 0 {
            let others = POOLS.iter().filter(|_| random.u8(..3) == 0).copied().collect::<String>();
            spec = spec.keep(format!("[{}]", escaped(&(own.concat() + &others))));
        }
        // Some rules are refused, such as those that would give a mark a lower weight than any.
        if spec.clone().optimize_for_size().headings().build_collator().is_ok() {
            let mut folder = Folder::new(run, &format!("seeded-{seed}"));
            ask_at_random(&mut folder, spec, &own, 600, random)?;
            folder.write_pack()?;
            folder.write()?;
        }
    }
    Ok(())
}

fn escaped(text: &str) -> String {
    text.chars().map(|character| format!("\\U{:08X}", u32::from(character))).collect()
}

/// Rules can break any assumption: they make letters ignorable, and join anything to anything.
fn random_rules(own: &[String], random: &mut Rng) -> Spec {
    let is_allowed = |it: &&String| !it.contains(['\u{FFFD}', '\u{FFFE}', '\u{FFFF}', '\'']);
    let own: Vec<&String> = own.iter().filter(is_allowed).collect();
    let text = |longest, random: &mut Rng| {
        let pieces =
            (0..random.usize(1..=longest)).map(|_| own[random.usize(..own.len())].as_str());
        format!("'{}'", escaped(&pieces.collect::<String>()))
    };
    let mut rules = String::new();
    for _ in 0..random.usize(..5) {
        let context = if random.u8(..4) == 0 { text(2, random) + "|" } else { String::new() };
        let relation = ["<", "<", "<<", "<<<", "<<<<", "="][random.usize(..6)];
        rules += &format!("&{} {relation} {context}{} ", text(2, random), text(3, random));
    }
    Spec::rules(rules).implicit_han()
}

fn with_random_settings(spec: Spec, random: &mut Rng) -> Spec {
    use Strength::{Identical, Primary, Quaternary, Secondary, Tertiary};
    fn one_of<T: Copy>(values: &[T], random: &mut Rng) -> T {
        values[random.usize(..values.len())]
    }
    let spec = match random.u8(..6) {
        0 => spec.reorder(["Grek", "punct", "others", "digit"]),
        1 => spec.reorder(["Hani", "Cyrl"]),
        _ => spec,
    };
    spec.strength(one_of(&[Primary, Secondary, Tertiary, Tertiary, Quaternary, Identical], random))
        .alternate(one_of(&[Alternate::NonIgnorable, Alternate::Shifted], random))
        .max_variable(one_of(
            &[MaxVariable::Space, MaxVariable::Punctuation, MaxVariable::Currency],
            random,
        ))
        .case_first(one_of(&[CaseFirst::Off, CaseFirst::Lower, CaseFirst::Upper], random))
        .match_boundaries(one_of(&[MatchBoundaries::None, MatchBoundaries::WholeCharacter], random))
        .match_style(one_of(
            &[MatchStyle::Minimal, MatchStyle::Medial, MatchStyle::Maximal],
            random,
        ))
        .case_level(random.u8(..4) == 0)
        .backwards(random.u8(..3) == 0)
        .numeric(random.u8(..3) == 0)
}

/// Real names, each beside its neighbour in the order and beside another.
pub fn corpora(run: &Run) -> Result {
    let mut folder = Folder::new(run, "corpora");
    for language in CORPORA {
        let corpus = run.read(&format!("corpora/{language}.txt"))?;
        let names: Vec<&str> = corpus.lines().take(run.share(1000, usize::MAX)).collect();
        let subject = folder.add(Spec::locale(language))?;
        let mut sorted = names.clone();
        subject.collator.sort(&mut sorted);
        for (pair, other) in sorted.windows(2).zip(names) {
            let typed: String =
                pair[1].to_lowercase().chars().skip(other.len() % 2).take(3).collect();
            let [a, b, other, typed] = [pair[0], pair[1], other, &typed].map(Text::new);
            folder.questions.order(&subject, &a, &b);
            folder.questions.order(&subject, &a, &other);
            folder.questions.key(&subject, &a);
            folder.questions.search(&subject, &a, &typed);
        }
    }
    folder.write()
}

/// Each line of Unicode's conformance files beside the next. The script checks that none sorts after that.
pub fn uca(run: &Run) -> Result {
    let mut folder = Folder::new(run, "uca");
    let tables = [
        ("cldr-48/CollationTest_CLDR", Spec::locale("und")),
        ("uca-17.0.0/CollationTest", Spec::ducet()),
    ];
    for (stem, spec) in tables {
        for (variant, alternate) in
            [("NON_IGNORABLE", Alternate::NonIgnorable), ("SHIFTED", Alternate::Shifted)]
        {
            let file = run.read(&format!("conformance/{stem}_{variant}_SHORT.txt"))?;
            let subject =
                folder.add(spec.clone().strength(Strength::Identical).alternate(alternate))?;
            let rows =
                file.lines().filter(|line| line.starts_with(|it: char| it.is_ascii_hexdigit()));
            let texts = rows.map(of_hex).collect::<Result<Vec<Text>>>()?;
            for pair in texts.windows(2).step_by(run.share(7, 1)) {
                folder.questions.order(&subject, &pair[0], &pair[1]);
                folder.questions.key(&subject, &pair[0]);
            }
        }
    }
    folder.write()
}

fn of_hex(row: &str) -> Result<Text> {
    let words = row.split([';', '#']).next().unwrap_or(row).split_whitespace();
    let pieces = words.map(|word| Ok(Text::of_code_point(u32::from_str_radix(word, 16)?)));
    Ok(Text::joined(&pieces.collect::<Result<Vec<Text>>>()?))
}

/// Few enough tables and questions for an AVR, which yet use every part of the engine.
pub fn boards(run: &Run) -> Result {
    let tags = [
        ("sv", "åäöÅwþ"),
        ("fr-CA-u-kn-ks-identic-ka-shifted-kc-kr-hani-grek", "eéèôo12 \u{FFFE}"),
        ("ja-u-kf-upper-ks-level4", "かがカーゝ\u{3099}一"),
        ("und", "เกไ가각나\u{F71}\u{F72}\u{FB2}\u{F80}l·"),
    ];
    for (seed, (tag, own)) in (0..).zip(tags) {
        let mut folder = Folder::new(run, &format!("boards-{seed}"));
        let spec = Spec::locale(tag).keep(format!("[{}]", escaped(&(POOLS.concat() + own))));
        ask_at_random(&mut folder, spec, &characters(own), 120, &mut Rng::with_seed(seed))?;
        folder.questions.tag(tag.split("-u-").next().unwrap_or(tag), Some("c0"));
        folder.write_pack()?;
        folder.write()?;
    }
    Ok(())
}

/// For `costs.c`, the first 300 names of each corpus and the pairs of them that sorting compares. They are
/// those that `conformance/firmware` measures Rust on.
pub fn costs(run: &Run) -> Result {
    for language in CORPORA {
        let corpus = run.read(&format!("corpora/{language}.txt"))?;
        let names: Vec<&str> = corpus.lines().take(300).collect();
        let collator = Spec::locale(language).optimize_for_size().headings().build_collator()?;
        let mut pairs = String::new();
        Vec::from_iter(0..names.len()).sort_by(|&a, &b| {
            _ = writeln!(pairs, "{{{a}, {b}}},");
            collator.compare(names[a], names[b])
        });
        let octal =
            |name: &&str| name.bytes().map(|byte| format!("\\{byte:03o}")).collect::<String>();
        let names: String =
            names.iter().map(|name| format!("NAME(\"{}\")\n", octal(name))).collect();
        let folder = run.output.join("costs").join(language);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("names.h"), names)?;
        fs::write(folder.join("pairs.h"), pairs)?;
    }
    Ok(())
}
