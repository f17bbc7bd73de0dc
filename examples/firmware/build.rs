//! Compiles a collation for each language of the menu, and tells the linker about the board.

use precollate_codegen::{Error, Generator, Spec};

#[path = "src/menu.rs"]
mod menu;

/// Latin, Greek and Cyrillic as these languages write them, with dashes and quotation marks.
const CHARACTERS: &str =
    r"[\u0020-\u017F \u0218-\u021B \u0386-\u03CE \u0400-\u045F Ґґ \u2010-\u2027]";

fn main() -> Result<(), Error> {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    println!("cargo::rerun-if-changed=memory.x");
    let mut generator = Generator::new().lookup("Languages");
    for (tag, _) in menu::LANGUAGES {
        let spec = Spec::locale(tag).numeric(true).latin_headings();
        generator = generator.add(tag.to_uppercase(), spec.keep(CHARACTERS).optimize_for_size());
    }
    generator.write("collations.rs")
}
