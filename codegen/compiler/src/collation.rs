//! A collation whose tables are never freed.

use precollate_runtime::{Collate, Collator, SqlCollation};

/// What [`Spec::build`](crate::Spec::build) gives. There will be no third variant, so a `match` can
/// name both: glibc's locales come from [`Spec::build_glibc`](crate::Spec::build_glibc). It is a
/// [`Collate`] too, for code that need not know which it is.
///
/// # Examples
///
/// ```
/// use precollate_codegen::{Collation, Spec};
///
/// let Collation::Unicode(root) = Spec::locale("und").build()? else { unreachable!() };
/// assert!(root.compare("a", "B").is_lt());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Collation {
    /// From a locale, rules or an allkeys file.
    Unicode(Collator),
    /// From MySQL or MariaDB.
    Sql(SqlCollation),
}

precollate_runtime::forward_collate!([] Collation, |collation| collation.kind());

impl Collation {
    fn kind(&self) -> &dyn Collate {
        match self {
            Self::Unicode(collator) => collator,
            Self::Sql(collation) => collation,
        }
    }
}
