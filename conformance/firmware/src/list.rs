//! The calls that a list on a screen makes for each of its names, and the most that each may cost.
//!
//! One image has them all. The first byte of a pair's second string says which to make.

use precollate_codegen::{Generator, Spec, Strength};
use precollate_runtime::{Collator, Headings};

use crate::image::{CORTEX_M3, Image};
use crate::workload::Workload;
use crate::{Result, texts};

/// The calls, in the order of [`LIMITS`].
const CALLS: [&str; 5] = ["write_key", "key_prefix", "heading", "contains", "numeric compare"];

/// The most instructions for each call on a language's names, with all of Unicode and implicit Han.
const LIMITS: [(&str, [u32; 5]); 14] = [
    ("ar", [2000, 800, 800, 3000, 900]),
    ("cs", [2000, 800, 800, 3000, 900]),
    ("de", [2000, 800, 800, 3000, 900]),
    ("el", [2000, 800, 800, 3000, 900]),
    ("en", [2000, 800, 800, 3000, 900]),
    ("fr", [2000, 800, 800, 3000, 900]),
    ("hi", [2200, 1300, 800, 3000, 900]),
    ("ja", [4300, 2900, 800, 4900, 900]),
    ("ko", [2900, 1700, 800, 4400, 1400]),
    ("ru", [2000, 800, 800, 3000, 900]),
    ("sv", [2000, 800, 800, 3000, 900]),
    ("th", [4100, 2500, 800, 5400, 1350]),
    ("vi", [2000, 800, 800, 3000, 900]),
    ("zh", [2400, 1800, 1200, 3200, 1850]),
];

/// Defines `call` for the host, and as source for the probe.
macro_rules! with_source {
    ($item:item) => {
        const SOURCE: &str = stringify!($item);
        $item
    };
}

with_source! {
    #[inline(always)]
    fn call([plain, loose, numeric]: [&Collator; 3], headings: &Headings, a: &str, b: &str) -> i32 {
        match b.split_at_checked(1) {
            Some(("k", _)) => {
                let mut key = [0; 64];
                plain.write_key(a, &mut key).map_or(-1, |len| len as i32) << 8 | i32::from(key[3])
            }
            Some(("p", _)) => (plain.key_prefix(a) >> 16) as i32,
            Some(("h", _)) => headings.position(a) as i32,
            Some(("c", needle)) => loose.contains(a, needle).into(),
            Some(("n", other)) => numeric.compare(a, other) as i32,
            _ => 0,
        }
    }
}

/// For each of [`CALLS`], what it is made on.
fn workloads(language: &str, numeric: &Collator) -> Result<[Workload; 5]> {
    let names = Workload::of(language)?.names;
    let each =
        |call: &str| Workload::of_pairs(names.iter().map(|name| [name.clone(), call.into()]));
    // Three letters of the next name, so that as in filtering most names do not match.
    let needles = names.iter().cycle().skip(1).map(|name| {
        let letters = name.chars().skip(name.chars().count() / 3).filter(|it| it.is_alphabetic());
        String::from_iter(['c'].into_iter().chain(letters.take(3)))
    });
    let searches = names.iter().zip(needles).map(|(name, needle)| [name.clone(), needle]);
    // Twenty albums, in which two titles in five occur twice.
    let title = |at: usize| format!("{} - Track {}", names[at * 7 % 20], at * 11 % 241 % 19 + 1);
    let mut pairs = Vec::new();
    Vec::from_iter((0..names.len()).map(title)).sort_by(|a, b| {
        pairs.push([a.clone(), format!("n{b}")]);
        numeric.compare(a, b)
    });
    Ok([each("k"), each("p"), each("h"), Workload::of_pairs(searches), Workload::of_pairs(pairs)])
}

/// Prints the table for the languages that have `filter` in their tag, and gives what is wrong.
pub fn costs(idle: &Image, filter: &str) -> Result<Vec<String>> {
    println!("| Language | {} |\n|---|{}", CALLS.join(" | "), "--:|".repeat(CALLS.len()));
    let mut problems = Vec::new();
    for (language, limits) in
        LIMITS.into_iter().filter(|it| filter.is_empty() || filter.contains(it.0))
    {
        let plain = Spec::locale(language).implicit_han().headings();
        let numeric = Spec::locale(language).implicit_han().numeric(true);
        let small = |spec: &Spec| spec.clone().optimize_for_size();
        let generator =
            Generator::new().add("PLAIN", small(&plain)).add("NUMERIC", small(&numeric));
        let source = format!(
            "{}
            use precollate_runtime::{{Collator, Headings, Strength}};
            static LOOSE: Collator = PLAIN.with_strength(Strength::Primary);
            {SOURCE}
            fn job(a: &str, b: &str) -> i32 {{ call([&PLAIN, &LOOSE, &NUMERIC], &PLAIN_HEADINGS, a, b) }}",
            generator.generate()?.source()
        );
        let image = Image::build(CORTEX_M3, &source)?;
        // The host has the default layout, so that its answers come from other tables and code.
        let (plain, numeric, headings) =
            (plain.build_collator()?, numeric.build_collator()?, plain.build_headings()?);
        let loose = plain.with_strength(Strength::Primary);
        let job = |a: &str, b: &str| call([&plain, &loose, &numeric], &headings, a, b);

        let mut row = format!("| {language} |");
        for ((name, most), workload) in CALLS.iter().zip(limits).zip(workloads(language, &numeric)?)
        {
            let run = image.run_on_board(&workload)?;
            let instructions = run.mean_beyond(idle.run_on_board(&workload)?, &workload);
            row += &format!(" {instructions} |");
            if instructions > most {
                problems.push(format!("`{name}` takes over {most} instructions for {language}"));
            }
            if run.digest != texts::digest(job) ^ texts::digest_of(workload.texts(), job) {
                problems.push(format!("`{name}` answers unlike the host for {language}"));
            }
        }
        println!("{row}");
    }
    Ok(problems)
}
