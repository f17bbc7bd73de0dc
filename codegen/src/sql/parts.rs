//! A collation without its name, and how it gets one.

use precollate_ldml::Rule;
use precollate_runtime::layout::sql::{
    CodeMap, Encoding, LikeEscapes, SqlDefinition, SqlOrder, Uca, WeightStringLen,
};
use precollate_runtime::{SqlCollation, SqlView};

use super::catalog::Vendor;
use super::memo::leak;
use super::uca::{PackedLevel, UcaVersion};
use super::{charset, fingerprint, short_weights};

/// The tables of a collation.
#[derive(Clone, Copy)]
pub(super) struct Parts {
    pub(super) order: SqlOrder<'static>,
    /// The digest of each level of a UCA collation.
    pub(super) digests: &'static [u64],
    pub(super) like: Option<&'static CodeMap<'static>>,
    pub(super) case: CaseMaps,
    /// The rules of a built-in language.
    pub(super) rules: &'static [Rule],
}

/// `UPPER` and `LOWER`.
#[derive(Clone, Copy)]
pub(super) struct CaseMaps {
    pub(super) upper: &'static CodeMap<'static>,
    pub(super) lower: &'static CodeMap<'static>,
}

/// What a server's list of collations says of one.
pub(super) struct Identity {
    pub(super) vendor: Vendor,
    pub(super) name: &'static str,
    pub(super) id: Option<u32>,
    pub(super) charset: &'static str,
    pub(super) pad_space: bool,
}

impl Parts {
    pub(super) fn new(order: SqlOrder<'static>, case: CaseMaps) -> Self {
        Self { order, digests: &[], like: None, case, rules: &[] }
    }

    /// A UCA collation, from its first level and the others that count.
    pub(super) fn of_levels(
        first: PackedLevel,
        later: &[PackedLevel],
        version: UcaVersion,
        case: CaseMaps,
    ) -> Self {
        let digests = std::iter::once(&first).chain(later).map(|level| level.digest);
        let uca = Uca {
            first: first.table,
            later: later.iter().map(|level| level.table).collect::<Vec<_>>().leak(),
            is_0900: version == UcaVersion::V900,
            leftovers: first.leftovers,
            gb18030_to_unicode: None,
        };
        Self { digests: digests.collect::<Vec<_>>().leak(), ..Self::new(SqlOrder::Uca(uca), case) }
    }

    pub(super) fn named(self, identity: Identity) -> SqlCollation {
        let Self { order, digests, like, case: CaseMaps { upper, lower }, rules: _ } = self;
        let Identity { vendor, name, id, charset, pad_space } = identity;
        let encoding = match (charset::encoding(charset), vendor) {
            (Encoding::EucJp, Vendor::MySql) => Encoding::MySqlEucJp,
            (encoding, _) => encoding,
        };
        let weight_string_len = match vendor {
            Vendor::MySql => WeightStringLen::Characters,
            _ if name.ends_with("_thai_520_w2") && !encoding.is_utf8() => {
                WeightStringLen::FewWeights
            }
            // Only the newer releases have these aliases.
            _ if name.contains("_0900_") => WeightStringLen::WeightsUntilCut,
            Vendor::MariaDb => WeightStringLen::Weights,
        };
        SqlView(SqlDefinition {
            name,
            id,
            charset,
            encoding,
            order,
            short_weights: short_weights::of(encoding, order),
            pad_space,
            weight_string_len,
            like,
            escapes: escapes(vendor, charset),
            upper,
            lower,
            fingerprint: fingerprint::of_collation(charset, encoding, order, pad_space, digests),
        })
    }
}

fn escapes(vendor: Vendor, charset: &str) -> LikeEscapes {
    match vendor {
        Vendor::MySql => LikeEscapes { default: b'\\', empty: 0, overrides_wildcards: true },
        Vendor::MariaDb => LikeEscapes {
            // What the backslash is converted to.
            default: if charset == "swe7" { b'?' } else { b'\\' },
            empty: if charset == "binary" { 0 } else { b'\\' },
            overrides_wildcards: false,
        },
    }
}

/// The order in which each byte has the weight that is given for it.
pub(super) fn byte_map(weights: [u8; 256]) -> SqlOrder<'static> {
    if weights.into_iter().eq(0..=u8::MAX) {
        SqlOrder::Bytes
    } else {
        SqlOrder::ByteMap(leak(weights))
    }
}
