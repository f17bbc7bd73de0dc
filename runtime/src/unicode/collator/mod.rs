//! The [`Collator`] type. Its methods are grouped by job in the modules below.

mod compare;
mod explain;
mod index;
mod keys;
#[cfg(feature = "alloc")]
mod like;
mod search;
mod settings;
mod sort;

use core::fmt;

pub use self::search::Matches;
pub use self::settings::{Setting, UnsupportedSetting};
use crate::unicode::compare::backwards;
use crate::unicode::compare::flat::numbers;
use crate::unicode::compare::small::{self, prevowels, unranked};
use crate::unicode::layout::{Cache, LatinRank, Options, Primary, Tables, Unranked};
use crate::unicode::numeric;
use crate::unicode::setup::{Rare, Setup};
use crate::unicode::store::{self, context, mark_heads};

/// A collation by the Unicode Collation Algorithm, as ICU applies it.
///
/// A collator is constant data, written by `precollate-codegen`. It needs no initialising, and
/// threads can share it. These laws hold for every collation and setting:
///
/// - [`compare`](Self::compare) is a total order, in which canonically equivalent strings are equal,
///   unless `Spec::keep` has left their characters out.
/// - Comparing [keys](Self::write_key) bytewise gives the same answer, and a
///   [key prefix](Self::key_prefix) never contradicts it.
/// - Equal strings [hash](Self::hash) alike.
/// - UTF-8 and UTF-16 agree.
///
/// # Examples
///
/// ```
/// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
/// assert!(SWEDISH.compare("zebra", "äpple").is_lt());
/// assert!(SWEDISH.compare("äpple", "a\u{308}pple").is_eq());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
pub type Collator = CollatorView<'static>;

/// A [`Collator`] whose tables are borrowed for `'a`, rather than static.
#[derive(Clone, Copy)]
pub struct CollatorView<'a>(pub(crate) Setup<'a>);

impl<'a> CollatorView<'a> {
    #[doc(hidden)]
    pub const fn from_layout(tables: Tables<'a>, options: Options) -> Self {
        const fn only_if<T: Copy>(is_needed: bool, code: T) -> Option<T> {
            if is_needed { Some(code) } else { None }
        }
        let facts = tables.facts;
        let last_variable = options.last_shifted();
        let floor = if options.numeric { facts.numbers.group() } else { last_variable };
        let (is_flat, unranked) = match tables.cache {
            Cache::Flat(_) => (true, None),
            Cache::Ranks(ranks) => (false, ranks.unranked),
        };
        let has_ascii_numbers = options.numeric && facts.has_ascii_digits;
        let rare = Rare {
            numeric: only_if(options.numeric, numeric::next_element),
            store_numbers: only_if(options.numeric, store::numbers::next_element),
            ascii_numbers: only_if(has_ascii_numbers && is_flat, numbers::compare),
            ranked_numbers: only_if(has_ascii_numbers && !is_flat, small::numbers::order),
            backwards: only_if(
                options.backwards,
                if is_flat { backwards::in_flat } else { backwards::in_store },
            ),
            context: only_if(facts.has_context, context::shorter_context),
            mark_heads: only_if(facts.mark_tail_classes != 0, mark_heads::extend),
            unranked: match unranked {
                Some(Unranked { prevowels: Some(_), .. }) => Some(&prevowels::SHORT_CUTS),
                Some(_) => Some(&unranked::SHORT_CUTS),
                None => None,
            },
        };
        Self(Setup {
            tables,
            options,
            variable_top: Primary::top_of(last_variable),
            floor: Primary::top_of(floor),
            latin_floor: LatinRank::groups_to(floor),
            alphabet: options.alphabet_of(&tables),
            rare,
        })
    }

    /// This collator as it is on a processor that has no vector path.
    #[doc(hidden)]
    #[must_use]
    pub const fn without_vectors(&self) -> Self {
        Self(Setup { alphabet: None, ..self.0 })
    }

    #[doc(hidden)]
    pub const fn layout(&self) -> (Tables<'a>, Options) {
        (self.0.tables, self.0.options)
    }

    /// The elements of `text`, by the path that comparing takes.
    #[doc(hidden)]
    pub fn for_each_element(
        &self,
        text: &[u16],
        mut take: impl FnMut(crate::unicode::layout::Element),
    ) {
        use crate::unicode::elements::Elements;
        let setup = &self.0;
        with_elements!(setup, text, |elements| while let Some(element) = elements.next() {
            take(element);
        });
    }
}

impl fmt::Debug for CollatorView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Options { strength, alternate, case_first, case_level, backwards, numeric, .. } =
            &self.0.options;
        f.debug_struct("Collator")
            .field("strength", strength)
            .field("alternate", alternate)
            .field("case_first", case_first)
            .field("case_level", case_level)
            .field("backwards", backwards)
            .field("numeric", numeric)
            .finish_non_exhaustive()
    }
}

/// Evaluates `$body` with `$elements` reading `$text` by the best path that the collator has. A
/// closure could not be generic over the reader.
///
/// Each path is a function of its own. So a caller that is always inlined costs only the choice
/// between them, and the path that a static collator does not take is never linked. The same goes for
/// `$rare`, which writes the levels that few keys have.
macro_rules! with_elements {
    ($setup:ident, $text:expr, |$elements:ident $(, $rare:ident)?| $body:expr) => {
        match $setup.flat() {
            Some(flat) => {
                $(let $rare = $crate::unicode::key::RareLevels::of($setup);)?
                $crate::unicode::collator::call($setup, move |$setup| {
                    let $elements = &mut $crate::unicode::flat::FlatReader::new($setup, flat, $text, 0);
                    $body
                })
            }
            None => {
                $(let $rare = $crate::unicode::key::RareLevels::of($setup);)?
                $crate::unicode::collator::call($setup, #[inline(never)] move |$setup| {
                    let $elements = &mut $crate::unicode::cells::CellReader::new($setup, $text);
                    $body
                })
            }
        }
    };
}
pub(crate) use with_elements;

/// The setup is an argument and not captured, so that the compiler can build a static's settings in.
#[inline(always)]
pub(crate) fn call<'a, R>(setup: &'a Setup<'a>, path: impl FnOnce(&'a Setup<'a>) -> R) -> R {
    path(setup)
}
