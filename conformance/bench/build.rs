//! Compiles the collations that are measured, as a user's build script would.

use precollate_codegen::{Error, Generator, Spec};
use precollate_runtime::layout::Cache;

/// Each gives a static named like `EN_U_KN`.
const TAGS: [&str; 18] = [
    "ar",
    "cs",
    "de",
    "el",
    "en",
    "fr",
    "hi",
    "ja",
    "ko",
    "ru",
    "sv",
    "th",
    "uk",
    "vi",
    "zh",
    "und",
    "en-u-ka-shifted",
    "en-u-kn",
];

/// The language of each corpus, and its scripts beside Latin. Each gives `AR_KEPT` and `AR_SMALL`.
const SCRIPTS: [(&str, &str); 14] = [
    ("ar", "[:Arab:]"),
    ("cs", ""),
    ("de", ""),
    ("el", "[:Grek:]"),
    ("en", ""),
    ("fr", ""),
    ("hi", "[:Deva:]"),
    ("ja", "[:Hira:][:Kana:][:Hani:]"),
    ("ko", "[:Hang:][:Hani:]"),
    ("ru", "[:Cyrl:]"),
    ("sv", ""),
    ("th", "[:Thai:]"),
    ("vi", ""),
    ("zh", "[:Hani:][:Bopo:][:Grek:][:Hira:][:Kana:]"),
];

/// A `phf` map with the keys of the root order's contractions, each with its slot in our own hash.
fn contractions_by_phf() -> Result<String, Error> {
    let Cache::Flat(flat) = Spec::locale("und").build_collator()?.layout().0.cache else {
        unreachable!("the default layout has flat tables")
    };
    let mut map = phf_codegen::Map::new();
    for (slot, edge) in flat.pools[0].edges.as_chunks::<16>().0.iter().enumerate() {
        let key = u128::from_le_bytes(*edge) as u64;
        // Spare slots have a key that does not lead to them.
        if flat.pools[0].hash.slot(key) == Some(slot) {
            map.entry(key, slot.to_string());
        }
    }
    Ok(map.build().to_string())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
    std::fs::write(out.join("contractions.rs"), contractions_by_phf()?)?;
    let add = |generator: Generator, tag: &str| {
        generator.add(tag.to_uppercase().replace('-', "_"), Spec::locale(tag))
    };
    TAGS.into_iter().fold(Generator::new(), add).write("collations.rs")?;
    let add_layouts = |generator: Generator, (tag, scripts): (&str, &str)| {
        let (name, spec) = (tag.to_uppercase(), Spec::locale(tag));
        let kept = spec.clone().keep(format!("[[:Latn:][:Zyyy:][:Zinh:]{scripts}]"));
        generator.add(format!("{name}_KEPT"), kept).add(name + "_SMALL", spec.optimize_for_size())
    };
    SCRIPTS.into_iter().fold(Generator::new(), add_layouts).write("layouts.rs")?;
    Generator::new()
        .add("UNICODE_CI", Spec::mysql("utf8mb4_unicode_ci"))
        .add("AI_CI", Spec::mysql("utf8mb4_0900_ai_ci"))
        .add("AS_CS", Spec::mysql("utf8mb4_0900_as_cs"))
        .add("GENERAL_CI", Spec::mysql("utf8mb4_general_ci"))
        .add("BIN", Spec::mysql("utf8mb4_bin"))
        .add("LATIN1", Spec::mysql("latin1_swedish_ci"))
        .write("sql.rs")?;
    Generator::new().add("EN_US", Spec::glibc("en_US")).write("glibc.rs")?;
    Ok(Generator::new().add("SV", Spec::locale("sv")).write("swedish.rs")?)
}
