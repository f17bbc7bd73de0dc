//! A server's collation beside ours of the same name.

use std::fmt;

use precollate_codegen::Spec;
use precollate_runtime::SqlCollation;
use private_mariadb::{Collation, Server};

use super::charset::codes;
use crate::Result;

/// A collation of a server as a job, and the spec that names ours.
pub(super) struct Subject(pub(super) Collation, fn(String) -> Spec);

impl Subject {
    pub(super) fn all(server: &Server) -> Result<Vec<Self>> {
        let spec = if server.is_mysql()? { Spec::mysql } else { Spec::mariadb };
        Ok(server.collations()?.into_iter().map(|collation| Self(collation, spec)).collect())
    }

    pub(super) fn ours(&self) -> Result<SqlCollation> {
        Ok(self.1(self.0.name.clone()).build_sql()?)
    }

    /// The name without the character set.
    pub(super) fn suffix(&self) -> &str {
        self.0.name.split_once('_').map_or("", |(_, suffix)| suffix)
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.name)
    }
}

/// Every sequence that is a contraction in allkeys 14.0.0 or in the Myanmar rules.
pub(super) fn known_contractions(run: &crate::run::Run) -> Result<Vec<Vec<u32>>> {
    let allkeys = run.read("conformance/uca-14.0.0/allkeys.txt")?;
    let entries = allkeys.lines().filter_map(|line| {
        let points = line.split_once(';')?.0.split_whitespace();
        points.map(|point| u32::from_str_radix(point, 16).ok()).collect::<Option<Vec<_>>>()
    });
    let rules = include_str!("../../../codegen/compiler/data/cldr/rules.txt");
    let myanmar = rules.split(|c| !('\u{1000}'..='\u{109F}').contains(&c)).map(codes);
    Ok(entries.chain(myanmar).filter(|text| text.len() > 1).collect())
}
