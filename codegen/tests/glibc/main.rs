//! glibc's orders, on the small locales of `locales/`. `conformance/` has the system's own.

mod diagnostics;
mod frozen;
mod laws;
mod old;
mod order;
mod sources;

use std::path::PathBuf;

use precollate_codegen::{Spec, tooling};
use precollate_runtime::GlibcCollation;

const LOCALES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/glibc/locales");

fn spec(name: &str) -> Spec {
    Spec::glibc(name).glibc_locales(LOCALES)
}

fn locale(name: &str) -> GlibcCollation {
    spec(name).build_glibc().unwrap()
}

fn assert_rising(collation: GlibcCollation, texts: &[&str]) {
    for (index, a) in texts.iter().enumerate() {
        for b in &texts[index + 1..] {
            assert!(collation.compare(a, b).is_lt(), "{a:?} < {b:?}");
            assert!(collation.key(*a) < collation.key(*b), "the keys of {a:?} < {b:?}");
        }
    }
}

fn warnings(spec: &Spec) -> String {
    tooling::build(spec).unwrap().1.iter().map(ToString::to_string).collect()
}

fn scratch() -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("glibc")
}

/// A spec for a file with this content. Tests run at once, so each uses its own names.
fn saved(name: &str, content: impl AsRef<[u8]>) -> Spec {
    let folder = scratch();
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(name), content).unwrap();
    spec(folder.join(name).to_str().unwrap())
}

/// A whole source from the lines of its `LC_COLLATE`, with `|` between them.
fn source(lines: &str) -> String {
    format!("LC_COLLATE\n{}\nEND LC_COLLATE\n", lines.replace('|', "\n"))
}
