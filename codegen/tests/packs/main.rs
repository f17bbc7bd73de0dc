//! Packs give what statics give, and say what is wrong with them.

mod damage;
mod tags;

use precollate_codegen::{Generator, Spec};
use precollate_runtime::{Pack, PackError};

fn tiny(tag: &str) -> Spec {
    Spec::locale(tag).keep(r"[\u0000-\u017F]").optimize_for_size()
}

fn pack_of<const N: usize>(specs: [(&str, Spec); N]) -> Generator {
    specs.into_iter().fold(Generator::new(), |all, (name, spec)| all.add(name, spec))
}

#[test]
fn a_pack_is_read_at_any_alignment_and_before_other_bytes() {
    let specs = [("SV", tiny("sv").headings()), ("OWN", Spec::rules("&z < a").keep("[a-z]"))];
    let bytes = pack_of(specs.clone()).pack().unwrap();
    for shift in 0..8 {
        let flash = [&vec![0; shift][..], &bytes, &[0xFF; 100]].concat();
        let pack = Pack::new(&flash[shift..]).unwrap();
        assert!(pack.names().eq(["SV", "OWN"]));
        for (name, spec) in &specs {
            let (loaded, built) = (pack.load(name).unwrap(), spec.build_collator().unwrap());
            assert_eq!(loaded.collator().fingerprint(), built.fingerprint());
            assert_eq!(loaded.collator().key("Ångström az"), built.key("Ångström az"));
            assert_eq!(loaded.headings().is_some(), *name == "SV");
        }
    }
}

#[test]
fn a_language_pack_loads_only_beside_its_base() {
    let whole = |tag| pack_of([("X", Spec::locale(tag).optimize_for_size().headings())]);
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/base.pack");
    whole("und").write_pack(path).unwrap();
    let (base, czech) = (std::fs::read(path).unwrap(), whole("cs").base(path).pack().unwrap());
    assert!(czech.len() <= 4096, "{}", czech.len());

    let (base, czech) = (Pack::new(&base).unwrap(), Pack::new(&czech).unwrap());
    let other = pack_of([("X", tiny("und"))]).pack().unwrap();
    assert_eq!(czech.load("cs").err(), Some(PackError::NeedsBase));
    assert_eq!(czech.with_base(&Pack::new(&other).unwrap()).err(), Some(PackError::WrongBase));
    let loaded = czech.with_base(&base).unwrap().load("cs_CZ").unwrap();
    let built = Spec::locale("cs").build_collator().unwrap();
    assert_eq!(loaded.collator().key("Chrudim 漢 й"), built.key("Chrudim 漢 й"));
    assert_eq!(loaded.headings().unwrap().of("chata"), "CH");
}

#[test]
fn what_a_pack_cannot_hold_or_build_on_is_an_error() {
    let error = |generator: Generator| generator.pack().unwrap_err().to_string();
    assert!(error(pack_of([("S", Spec::mysql("binary"))])).contains("a pack cannot hold"));
    assert!(error(pack_of([("X", tiny("sv"))]).base("Cargo.toml")).contains("not a pack"));
}
