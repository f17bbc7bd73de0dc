//! `precollate list`

use std::io::Write;

use precollate_codegen::sql::Vendor;

use crate::outcome::{Answer, Result, output};
use crate::packs::PackArgs;

/// List the built-in collations, or those of a pack
#[derive(clap::Args)]
#[command(after_help = "\
Each line starts with what --locale, --mysql or --mariadb takes.

Examples:
  precollate list | grep German
  precollate list mysql")]
pub struct List {
    /// One kind only
    #[arg(conflicts_with = "from_pack")]
    kind: Option<Catalog>,
    #[command(flatten)]
    packs: PackArgs,
}

#[derive(clap::ValueEnum, Clone, Copy, PartialEq)]
enum Catalog {
    /// CLDR's: the tag, the type and the language
    Locales,
    /// The same for locales that sort as another does, as English and German do as the root
    Inherited,
    /// MySQL's: the name and the id
    Mysql,
    /// MariaDB's: the name and the id
    Mariadb,
}

impl List {
    pub fn run(self) -> Result {
        let (mut output, pack) = (output(), self.packs.files());
        let is_wanted = |kind| pack.is_none() && self.kind.is_none_or(|wanted| wanted == kind);
        for name in pack.as_ref().map(|pack| pack.names()).transpose()?.unwrap_or_default() {
            writeln!(output, "{name}")?;
        }
        for it in precollate_ldml::named_orders() {
            if is_wanted(if it.is_inherited { Catalog::Inherited } else { Catalog::Locales }) {
                writeln!(output, "{:36} {:12} {}", it.tag, it.collation_type, it.name)?;
            }
        }
        for (kind, vendor, server) in [
            (Catalog::Mysql, Vendor::MySql, "MySQL"),
            (Catalog::Mariadb, Vendor::MariaDb, "MariaDB"),
        ] {
            for collation in vendor.collations().iter().filter(|_| is_wanted(kind)) {
                writeln!(output, "{:36} {:<12} {server}", collation.name, collation.id)?;
            }
        }
        output.flush()?;
        Ok(Answer::Yes)
    }
}
