//! Which specs can be written for another program.

use precollate_source::Diagnostic;

use super::{Origin, Spec};
use crate::unicode::base::BaseChoice;

impl Spec {
    /// Refuses an order that no rules give, and notes the options that they cannot carry. Rules `for_server`
    /// are made from the order itself, and so need no particular base table.
    pub(crate) fn check_exportable(
        &self,
        for_server: bool,
        losses: &mut Vec<Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let refuse = |what: &str, remedy: &str| {
            Err(Diagnostic::error(format!("{what} cannot be exported")).help(remedy))
        };
        self.check_not_packed()?;
        let give_rules = "export a locale, rules or an alphabet";
        match self.origin {
            Origin::Sql(..) => return refuse("a server's own collation", give_rules),
            Origin::Glibc(_) => return refuse("a glibc locale", give_rules),
            _ if self.is_code_point_order() => {
                return refuse(
                    "code point order",
                    "PostgreSQL has it as `C`, and MySQL as `utf8mb4_bin`",
                );
            }
            _ if self.base != BaseChoice::CldrRoot && !for_server => {
                let remedy = "ICU applies rules to CLDR's root order: leave the base table out";
                return refuse("an order on another base table", remedy);
            }
            _ => {}
        }
        if self.implicit_han && !for_server {
            let message =
                "rules cannot ask for ideographs by code point: they will sort by radical";
            losses.push(Diagnostic::warning(message));
        }
        if !self.keep.is_empty() {
            losses
                .push(Diagnostic::warning("the export orders all characters, not only those kept"));
        }
        Ok(())
    }
}
