//! Compiles the collations that Cargo features name.

#[cfg(feature = "manual")]
#[path = "ready-made/build/manual.rs"]
mod manual;
#[cfg(feature = "manual")]
#[path = "ready-made/build/markdown.rs"]
mod markdown;

use precollate_compiler::catalog;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    #[cfg(feature = "manual")]
    manual::write()?;
    catalog::write_locales(is_enabled)?;
    #[cfg(any(
        feature = "sql-general",
        feature = "sql-unicode",
        feature = "sql-0900",
        feature = "sql-uca1400",
        feature = "sql-legacy"
    ))]
    {
        use precollate_compiler::sql::Vendor;

        catalog::write_sql(is_enabled)?;
        // Here, so that only those who enable a SQL family build `phf_codegen`.
        for (vendor, file) in
            [(Vendor::MySql, "mysql_names.rs"), (Vendor::MariaDb, "mariadb_names.rs")]
        {
            let mut places = phf_codegen::Map::new();
            for (place, collation) in vendor.collations().iter().enumerate() {
                places.entry(collation.name, place.to_string());
            }
            let source = places.build().to_string();
            precollate_compiler::tooling::write_file(file.as_ref(), source.as_bytes())?;
        }
    }
    Ok(())
}

fn is_enabled(feature: &str) -> bool {
    let variable = format!("CARGO_FEATURE_{}", feature.to_uppercase().replace('-', "_"));
    std::env::var_os(variable).is_some()
}
