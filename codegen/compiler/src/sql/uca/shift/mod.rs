//! Tailoring as in `Index.xml` and the older language collations.
//!
//! An item weighs as its reset does in the table so far, with its steps added to the last weight.
//! Nothing else moves, so weights can collide. The servers differ in the details, and `docs/sql.md`
//! gives the arithmetic of both.

mod collisions;
mod mariadb;
mod mysql;
mod shifter;

use precollate_ldml::{Level, Rule};
use precollate_source::Diagnostic;

use self::collisions::Collisions;
use self::mariadb::MariaDbShifter;
use self::mysql::MySqlShifter;
pub(in crate::sql) use self::shifter::Method;
use self::shifter::{ServerShifter, Warnings};
use super::base::BaseLevel;
use super::chains::{ChainItem, items};
use super::pack::PackedLevel;
use crate::packed::Arena;
use crate::sql::catalog::Vendor;

/// After this many, the rest of the rules are not looked at.
const MAX_PROBLEMS: usize = 1000;

/// Tailors one level. `None` comes with an error among the `problems`.
pub(in crate::sql) fn tailor<'a>(
    arena: &'a Arena,
    rules: &[Rule],
    method: Method,
    level: Level,
    problems: &mut Vec<Diagnostic>,
) -> Option<PackedLevel<'a>> {
    let (base, items): (_, Vec<_>) =
        (BaseLevel::get(method.version, level), items(rules).collect());
    match method.vendor {
        Vendor::MySql => {
            apply(arena, MySqlShifter::new(base, method, &items), &items, method, problems)
        }
        Vendor::MariaDb => {
            apply(arena, MariaDbShifter::new(base, method, &items), &items, method, problems)
        }
    }
}

fn apply<'a>(
    arena: &'a Arena,
    mut shifter: impl ServerShifter,
    items: &[ChainItem],
    method: Method,
    problems: &mut Vec<Diagnostic>,
) -> Option<PackedLevel<'a>> {
    let (mut collisions, mut warnings) = (Collisions::default(), Warnings::default());
    let mut errors = Vec::new();
    for item in items {
        match shifter.place(item, &mut warnings) {
            Ok(weights) => collisions.note(item, weights),
            Err(error) => errors.push(error),
        }
        if errors.len() > MAX_PROBLEMS {
            break;
        }
    }
    let table = shifter.finish();
    let packed = errors.is_empty().then(|| table.pack(arena));
    if let Some(None) = packed {
        errors.push(Diagnostic::error("these rules need more weights than one table can hold"));
    }
    problems.extend(errors.into_iter().chain(warnings.into_list()));
    if table.base.level == Level::Primary {
        problems.extend(collisions.warnings(&table, method.expand));
    }
    packed.flatten()
}
