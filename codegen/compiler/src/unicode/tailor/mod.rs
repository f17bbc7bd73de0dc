//! Applies rules and settings to a base table, as ICU does (UTS #35 part 5).
//!
//! `&a < x` must give `x` a weight between those of `a` and `b`, but how many others will want a
//! place there is known only after the last rule. So there are two passes:
//!
//! 1. `rules` walks the rules. Each new weight is only a place in a list (`order`), and the
//!    elements that hold such weights are drafts (`draft`).
//! 2. `numbering` gives every place a number, which makes elements of the drafts (`tailored`).
//!
//! `alphabet` writes the rules for a list of letters, and `budget` bounds what rules may cost.
//! `reorder` and `settings` then work out what the runtime applies on top of the weights.

mod alphabet;
mod budget;
mod case;
mod draft;
mod numbering;
mod order;
mod positions;
mod reorder;
mod rules;
mod settings;
mod tailored;

pub(crate) use self::alphabet::rules_for;
pub(crate) use self::reorder::groups;
pub(crate) use self::rules::tailor;
pub(crate) use self::tailored::Tailored;
