//! The ready-made collations of the `precollate` crate, whose build script is the only caller.

use std::fmt::Write;

use precollate_ldml::{CldrCollation, collations};
use precollate_runtime::layout::locale::{CollationId, Offer, Tag, locales};

use crate::cargo::write_file;
use crate::generator::lookup::entry;
#[cfg(feature = "all")]
use crate::sql::{BuiltIn, Vendor};
use crate::{Error, Generator, Spec};

/// Writes `locale_tables.rs`, with a static for each collation of each enabled language; `locales.rs`,
/// which exports them; and `enabled_locales.rs`, which lists them. The `headings` feature adds theirs.
/// The `small` feature adds the same files in the small layout, with `small_` before their names.
pub fn write_locales(is_enabled: impl Fn(&str) -> bool) -> Result<(), Error> {
    if is_enabled("small") {
        write_layout("small_", |tag| Spec::locale(tag).optimize_for_size(), &is_enabled)?;
    }
    write_layout("", |tag| Spec::locale(tag), &is_enabled)
}

/// Writes the files of one layout, whose names start with `prefix`.
fn write_layout(
    prefix: &str,
    spec: fn(&str) -> Spec,
    is_enabled: &impl Fn(&str) -> bool,
) -> Result<(), Error> {
    let is_wanted = |id: CollationId| id == CollationId::ROOT || is_enabled(id.language());
    let has_headings = is_enabled("headings");
    let with_headings = |tag: &str| if has_headings { spec(tag).headings() } else { spec(tag) };
    let headings = |name: &str, tag: &str| match has_headings {
        true => {
            format!("/// The headings of an index in `{tag}`.\npub use tables::{name}_HEADINGS;\n")
        }
        false => String::new(),
    };
    let mut generator = Generator::new().add("C", spec("C"));
    let mut exports = "/// Code point order: `C` and `POSIX`.\npub use tables::C;\n".to_owned();
    let offer = |id: CollationId, name: &str| {
        entry("precollate_runtime", Offer { id, name: id.locale, is_shared: true }, name)
    };
    let mut enabled = offer(CollationId::C, "C");
    for CldrCollation { tag, locale, collation_type, language_name, .. } in collations() {
        let id = CollationId { locale, collation_type };
        if is_wanted(id) {
            let name = static_name(id);
            generator = generator.add(&name, with_headings(&tag));
            exports += &headings(&name, &tag);
            let _ = writeln!(exports, "/// {language_name}: `{tag}`.\npub use tables::{name};");
            enabled += &offer(id, &name);
        }
    }
    // A locale without rules of its own still has its name: `DE` is `ROOT`, and `NB` is `NO`.
    for locale in locales() {
        let own = CollationId { locale, collation_type: "standard" };
        let default = Tag::parse(locale).map_or(own, |tag| tag.collation());
        if default != own && is_wanted(own) {
            let (tag, name, alias) =
                (locale.replace('_', "-"), static_name(default), static_name(own));
            let _ = writeln!(
                exports,
                "/// The default for `{tag}`.\npub use tables::{name} as {alias};"
            );
            // Its letters may be its own, though its order is not.
            if has_headings {
                generator = generator.add(&alias, with_headings(&tag));
                exports += &headings(&alias, &tag);
            }
        }
    }
    generator.write(format!("{prefix}locale_tables.rs"))?;
    write_file(format!("{prefix}locales.rs").as_ref(), exports.as_bytes())?;
    let list = format!("&[\n{enabled}]\n");
    write_file(format!("{prefix}enabled_locales.rs").as_ref(), list.as_bytes())
}

/// Writes `sql_tables.rs`, with a static for each SQL collation of each enabled family, and for each
/// server a file that exports its collations and lists them all in `ALL`, by rising id.
#[cfg(feature = "all")]
pub fn write_sql(is_enabled: impl Fn(&str) -> bool) -> Result<(), Error> {
    let mut generator = Generator::new();
    for (vendor, module) in [(Vendor::MariaDb, "mariadb"), (Vendor::MySql, "mysql")] {
        let (mut exports, mut all) = (String::new(), String::new());
        for collation @ &BuiltIn { id, name, .. } in vendor.collations() {
            let (feature, alias) = (collation.family().feature(), name.to_uppercase());
            let mut found = format!("Err({feature:?})");
            if is_enabled(feature) {
                let table = format!("{}_{alias}", module.to_uppercase());
                let spec =
                    if vendor == Vendor::MySql { Spec::mysql(name) } else { Spec::mariadb(name) };
                generator = generator.add(&table, spec);
                let _ = writeln!(
                    exports,
                    "/// `{name}`, id {id}.\npub use super::tables::{table} as {alias};"
                );
                found = format!("Ok(&{alias})");
            }
            let _ = writeln!(
                all,
                "    ListedCollation {{ id: {id}, name: {name:?}, found: {found} }},"
            );
        }
        let list = format!("static ALL: &[ListedCollation] = &[\n{all}];\n");
        write_file(format!("{module}.rs").as_ref(), (exports + &list).as_bytes())?;
    }
    generator.write("sql_tables.rs")
}

fn static_name(id: CollationId) -> String {
    let name = match id.collation_type {
        "standard" => id.locale.to_owned(),
        other => format!("{}_{other}", id.locale),
    };
    name.to_uppercase().replace('-', "_")
}
