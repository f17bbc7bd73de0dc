//! The collation that a server is to get, and the table that its rules start from.

use std::collections::{BTreeMap, BTreeSet};

use precollate_runtime::{SqlCollation, SqlView};
use precollate_source::{Diagnostic, Error};

use crate::Spec;
use crate::sql::Vendor;

/// MySQL cuts a longer name short.
const MAX_NAME: usize = 31;
/// Weights from here on are computed from code points (UTS #10, section 10.1.3).
const FIRST_IMPLICIT: u16 = 0xFB00;

/// The name and number under which a server is to know a collation.
#[derive(Clone, Debug)]
pub struct ServerCollation {
    /// The server.
    pub vendor: Vendor,
    /// If it starts with a Unicode character set, the collation is of that one and not of `utf8mb4`.
    pub name: String,
    /// A number that no other collation of the server has.
    pub id: u32,
}

impl ServerCollation {
    pub(super) fn check(&self) -> Result<(), Diagnostic> {
        let Self { vendor, name, id } = self;
        let is_plain = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_');
        let own_name = "choose one such as `utf8mb4_mine_ci`";
        let free_id = "choose one from 1024 to 2047 that `SHOW COLLATION` does not list";
        let is_other_charset = || {
            let prefix = name.split('_').next().filter(|&it| it != self.charset());
            vendor.collations().iter().any(|it| Some(it.charset()) == prefix)
        };
        let (message, remedy) = if !name.starts_with(|c: char| c.is_ascii_lowercase())
            || !name.bytes().all(is_plain)
            || name.len() > MAX_NAME
        {
            (
                format!("`{name}` is not a name of up to {MAX_NAME} small letters, digits and `_`"),
                own_name,
            )
        } else if vendor.find(name).is_some() {
            (format!("`{name}` is built into {}", vendor.name()), own_name)
        } else if is_other_charset() {
            (format!("`{name}` starts with a character set that takes no rules"), own_name)
        } else if let Some(known) = vendor.find(&id.to_string()) {
            (format!("{id} is the id of `{}`", known.name), free_id)
        } else if !vendor.ids().contains(id) {
            (format!("{} has no room for the id {id}", vendor.name()), free_id)
        } else {
            return Ok(());
        };
        Err(Diagnostic::error(message).help(remedy))
    }

    pub(super) fn charset(&self) -> &str {
        match self.name.split('_').next() {
            Some("utf8") => "utf8mb3",
            Some(charset @ ("utf8mb3" | "ucs2" | "utf16" | "utf32")) => charset,
            _ => "utf8mb4",
        }
    }

    /// The newest version of allkeys that the server takes rules for.
    pub(super) fn version(&self) -> &'static str {
        match self.vendor {
            Vendor::MySql => "5.2.0",
            Vendor::MariaDb => "14.0.0",
        }
    }
}

/// The server's weights before any rule.
pub(super) struct ServerTable {
    vendor: Vendor,
    untailored: SqlCollation,
    /// The characters that its allkeys has an entry for.
    pub(super) listed: BTreeMap<char, Vec<u16>>,
}

impl ServerTable {
    pub(super) fn new(vendor: Vendor) -> Result<Self, Error> {
        let spec = match vendor {
            Vendor::MySql => Spec::mysql("utf8mb4_unicode_520_ci"),
            Vendor::MariaDb => Spec::mariadb("utf8mb4_uca1400_ai_ci"),
        };
        let untailored = spec.build_sql().map_err(|error| error.0)?;
        let entry = |c: char| (c, weights(&untailored, c.encode_utf8(&mut [0; 4]).as_bytes()));
        let entries = ('\0'..='\u{1FFFF}').chain('\u{E0000}'..='\u{E01FF}').map(entry);
        let listed = entries.filter(|(_, it)| it.first().is_none_or(|&it| it < FIRST_IMPLICIT));
        Ok(Self { vendor, listed: listed.collect(), untailored })
    }

    pub(super) fn weights(&self, text: &str) -> Vec<u16> {
        weights(&self.untailored, text.as_bytes())
    }

    /// Whether it weighs a text of several characters otherwise than it weighs each of them.
    pub(super) fn contracts(&self, text: &str) -> bool {
        let parts = text.chars().flat_map(|c| self.weights(c.encode_utf8(&mut [0; 4])));
        parts.ne(self.weights(text))
    }

    /// The characters that would lose their weights to rules for `ruled`. MySQL keeps its table in pages
    /// of 256, and makes one that had no entries out of zeros.
    pub(super) fn wiped_by(&self, ruled: &BTreeSet<char>) -> Vec<char> {
        let page = |c: &char| u32::from(*c) >> 8;
        let mut pages: BTreeSet<u32> = ruled.iter().map(page).collect();
        self.listed.keys().for_each(|c| _ = pages.remove(&page(c)));
        pages.retain(|_| self.vendor == Vendor::MySql);
        let codes = pages.into_iter().flat_map(|page| page << 8..=page << 8 | 0xFF);
        codes.filter_map(char::from_u32).collect()
    }
}

/// The weight string of a text in the collation's character set.
pub(super) fn weights(collation: &SqlView<'_>, text: &[u8]) -> Vec<u16> {
    let mut bytes = vec![0; 64];
    loop {
        match collation.weight_string(text, &mut bytes) {
            Ok(len) => {
                return bytes[..len]
                    .chunks(2)
                    .map(|it| u16::from_be_bytes([it[0], it[1]]))
                    .collect();
            }
            Err(_) => bytes.resize(4 * bytes.len(), 0),
        }
    }
}
