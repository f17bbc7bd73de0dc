//! `precollate export`

use std::io::Write;

use precollate_codegen::sql::Vendor;
use precollate_codegen::tooling::{self, ServerCollation, Syntax};
use precollate_source::Diagnostic;

use crate::collation::{Choices, CollationArgs, one_of};
use crate::outcome::{Answer, Result, output, report};

/// Write an order as rules for ICU and PostgreSQL, as LDML, or as an Index.xml for MySQL or MariaDB
#[derive(clap::Args)]
#[command(after_help = "\
The file goes to standard output. Whatever it cannot express is a warning on standard error.

Examples:
  precollate export --alphabet letters.txt --as rules > rules.txt
  precollate export --locale sv --numeric --as ldml > sv.xml
  precollate export --locale sv --strength 1 --as index-xml --server mysql \\
      --name utf8mb4_sv_ci --id 1029 > sv-index.xml")]
pub struct Export {
    /// The syntax to write
    #[arg(long = "as", value_name = "SYNTAX", default_value = "rules")]
    syntax: SyntaxName,
    /// The server that an Index.xml is for
    #[arg(long = "server", value_name = "SERVER", ignore_case = true, value_parser = one_of(VENDORS))]
    #[arg(required_if_eq("syntax", "index-xml"))]
    vendor: Option<Vendor>,
    /// The collation's name on that server, such as utf8mb4_mine_ci
    #[arg(long, required_if_eq("syntax", "index-xml"))]
    name: Option<String>,
    /// Its id there: a free one from 1024 to 2047
    #[arg(long, required_if_eq("syntax", "index-xml"))]
    id: Option<u32>,
    #[command(flatten)]
    collation: CollationArgs,
}

#[derive(clap::ValueEnum, Clone, Copy)]
enum SyntaxName {
    /// Rule text for ICU, and for PostgreSQL's CREATE COLLATION
    Rules,
    /// A whole LDML file
    Ldml,
    /// A collation for the Index.xml of MySQL or MariaDB
    IndexXml,
}

const VENDORS: Choices<Vendor> = &[(Vendor::MySql, &["mysql"]), (Vendor::MariaDb, &["mariadb"])];

impl Export {
    pub fn run(self) -> Result {
        let syntax = match (self.syntax, self.vendor, self.name, self.id) {
            (SyntaxName::Rules, None, None, None) => Syntax::Rules,
            (SyntaxName::Ldml, None, None, None) => Syntax::Ldml,
            (SyntaxName::IndexXml, Some(vendor), Some(name), Some(id)) => {
                Syntax::IndexXml(ServerCollation { vendor, name: name.to_ascii_lowercase(), id })
            }
            _ => {
                let problem =
                    Diagnostic::error("`--server`, `--name` and `--id` are for an `Index.xml`");
                return Err(problem.help("add `--as index-xml`, or leave them out").into());
            }
        };
        let exported = tooling::export(&self.collation.spec(), &syntax)?;
        exported.warnings.iter().chain(&exported.losses).for_each(report);
        let mut output = output();
        output.write_all(exported.text.as_bytes())?;
        output.flush()?;
        Ok(Answer::Yes)
    }
}
