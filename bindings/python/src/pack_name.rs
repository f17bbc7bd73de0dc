//! What the build script and the library agree on.

use precollate_runtime::layout::locale::CollationId;

/// The name of a collation in the pack of ready-made locales.
pub fn pack_name(id: CollationId) -> String {
    format!("{}_{}", id.locale, id.collation_type).replace('-', "_").to_uppercase()
}
