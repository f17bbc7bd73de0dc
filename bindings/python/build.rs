//! Packs every collation of CLDR, so that a locale needs no compiling in Python.

#[path = "src/pack_name.rs"]
mod pack_name;

use pack_name::pack_name;
use precollate_codegen::{Error, Generator, Spec};
use precollate_ldml::{CldrCollation, collations};
use precollate_runtime::layout::locale::CollationId;

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=build.rs");
    let mut generator = Generator::new().add(pack_name(CollationId::C), Spec::locale("C"));
    for CldrCollation { tag, locale, collation_type, .. } in collations() {
        let name = pack_name(CollationId { locale, collation_type });
        generator = generator.add(&name, Spec::locale(tag));
    }
    generator.write_pack("locales.pack")
}
