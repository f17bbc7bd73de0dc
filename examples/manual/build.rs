//! Makes each page the documentation of a module, and compiles the collations that pages include.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use precollate_codegen::{Generator, Spec};

/// These pages need more than Rust. `conformance/tutorial` and `conformance/coming-from` run them.
const TESTED_ELSEWHERE: [&str; 2] = ["tutorial", "coming-from"];

fn main() -> Result<(), Box<dyn Error>> {
    let root = Path::new("../..").canonicalize()?;
    let mut modules = String::new();
    for folder in [root.clone(), root.join("docs")] {
        for page in pages(&folder)? {
            println!("cargo::rerun-if-changed={}", page.display());
            if fs::read_to_string(&page)?.lines().any(is_skipped_snippet) {
                return Err(format!("{} has a snippet that is not compiled", page.display()).into());
            }
            let name = page.file_stem().unwrap_or_default().to_string_lossy();
            if TESTED_ELSEWHERE.contains(&&*name) {
                continue;
            }
            let name = name.to_lowercase().replace('-', "_");
            modules += &format!("#[doc = include_str!({page:?})]\nmod {name} {{}}\n");
        }
    }
    println!("cargo::rerun-if-changed={}", root.join("docs").display());
    let output = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(output.join("pages.rs"), modules)?;

    let locale = Spec::glibc("xx_XX").glibc_locales(root.join("codegen/tests/glibc/locales"));
    Generator::new().add("XX", locale).add("C", Spec::glibc("C")).write("glibc.rs")?;

    write_languages()?;
    write_packs()?;
    Ok(Generator::new()
        .add("SWEDISH", Spec::locale("sv"))
        .add("PARTS", Spec::rules("[numericOrdering on] &z < å <<< Å"))
        .add("LEGACY", Spec::mysql("utf8mb4_unicode_ci"))
        .add("CZECH", Spec::locale("cs").headings())
        .write("collations.rs")?)
}

/// What `docs/packs.md` includes.
fn write_packs() -> Result<(), Box<dyn Error>> {
    let small = |tag| Spec::locale(tag).implicit_han().optimize_for_size();
    let generator = Generator::new().add("ROOT", small("und")).add("SV", small("sv").headings());
    generator.write_pack("languages.pack")?;
    Ok(Generator::new().add("CS", small("cs")).base("languages.pack").write_pack("czech.pack")?)
}

/// What `docs/lists.md` includes.
fn write_languages() -> Result<(), Box<dyn Error>> {
    let small = |tag| {
        Spec::locale(tag)
            .numeric(true)
            .latin_headings()
            .keep("[[:Latn:][:Grek:][:P:][:Nd:][:Zs:]]")
            .optimize_for_size()
    };
    Generator::new()
        .add("TAILORED", small("fr").add_rules("&z < a"))
        .add("ENGLISH", small("en"))
        .add("SWEDISH", small("sv"))
        .add("GREEK", small("el"))
        .add("PHONEBOOK", small("de").collation_type("phonebook"))
        .lookup("Languages")
        .write("languages.rs")?;

    let swedish = Spec::locale("sv").keep(r"[\u0000-\u017F]").optimize_for_size();
    let mut towns = ["Örebro", "Ystad", "Åre", "Lund", "Luleå"];
    swedish.build_collator()?.sort(&mut towns);
    fs::write(Path::new(&env::var("OUT_DIR")?).join("towns.rs"), format!("&{towns:?}"))?;
    Ok(Generator::new().add("SWEDISH", swedish).write("swedish.rs")?)
}

fn pages(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<std::io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths.sort();
    Ok(paths)
}

fn is_skipped_snippet(line: &str) -> bool {
    line.trim_start().starts_with("```") && line.contains("ignore")
}
