//! The source that the generator writes, read back by a Rust parser.

use precollate_codegen::{Generator, Spec};
use syn::{Item, ItemStatic, Type};

/// A spec of each kind, layout and shape of table.
fn every_kind() -> Generator {
    let locales = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/glibc/locales");
    let specs = [
        Spec::locale("sv").implicit_han().headings(),
        Spec::locale("ja-u-kn").implicit_han().optimize_for_size(),
        Spec::locale("th").keep("[[:Thai:][:Zs:]]").optimize_for_size(),
        Spec::locale("C"),
        Spec::rules("&a < ch <<< c|h").keep("[ a-z]"),
        Spec::mysql("binary"),
        Spec::mysql("latin1_german2_ci"),
        Spec::mysql("sjis_japanese_ci"),
        Spec::mysql("utf8mb4_general_ci"),
        Spec::mysql("utf8mb4_cs_0900_as_cs"),
        Spec::mariadb("utf8mb4_czech_ci"),
        Spec::glibc("xx_XX").glibc_locales(locales),
    ];
    let numbered = specs.into_iter().enumerate();
    numbered.fold(Generator::new(), |all, (number, spec)| all.add(format!("C{number}"), spec))
}

/// The statics among `items`, and in their modules.
fn statics(items: Vec<Item>) -> Vec<ItemStatic> {
    let within = |item| match item {
        Item::Static(item) => vec![item],
        Item::Mod(module) => statics(module.content.map(|(_, items)| items).unwrap_or_default()),
        _ => Vec::new(),
    };
    items.into_iter().flat_map(within).collect()
}

fn parsed(generator: &Generator) -> Vec<ItemStatic> {
    statics(syn::parse_file(generator.generate().unwrap().source()).unwrap().items)
}

#[test]
fn the_source_of_every_kind_of_collation_parses() {
    let statics = parsed(&every_kind());
    for number in 0..12 {
        assert!(statics.iter().any(|item| item.ident == format!("C{number}")), "C{number}");
    }
}

#[test]
fn a_link_section_takes_every_array() {
    let is_array = |item: &&ItemStatic| match &*item.ty {
        Type::Path(path) => path.path.segments.last().is_some_and(|last| last.ident == "Aligned"),
        other => matches!(other, Type::Array(_)),
    };
    let is_placed = |item: &ItemStatic| item.attrs.iter().any(|it| it.path().is_ident("cfg_attr"));
    let placed = parsed(&every_kind().link_section(".qspi"));
    assert!(placed.iter().filter(is_array).count() > 12);
    assert!(placed.iter().filter(is_array).all(is_placed));
    assert!(!parsed(&every_kind()).iter().any(is_placed));
}

#[test]
fn a_link_section_cannot_break_out_of_its_literal() {
    for name in ["", "a\"b", "a\nb", "a\0"] {
        let error = Generator::new().link_section(name).generate().unwrap_err().to_string();
        assert!(error.contains("section"), "{name:?}: {error}");
    }
}

#[test]
fn a_lookup_needs_a_name_of_its_own_and_a_locale() {
    let error = |name: &str, spec| {
        Generator::new().add("SV", spec).lookup(name).generate().unwrap_err().to_string()
    };
    let swedish = || Spec::locale("sv").keep("[ a-zåäö]").optimize_for_size().headings();
    assert!(error("no name", swedish()).contains("cannot be the name of a look-up"));
    assert!(error("SV", swedish()).contains("both named"));
    assert!(error("SV_HEADINGS", swedish()).contains("both named"));
    assert!(error("Languages", Spec::mysql("binary")).contains("no locale to find"));
}
