//! A collation that has been found in a pack, and its headings.

use core::fmt;

use super::Parts;
use crate::CollatorView;
use crate::unicode::headings::position;

/// What [`Pack::load`](crate::Pack::load) gives: where the tables of one collation lie in the pack.
///
/// It takes under 1 KiB on a 32-bit device. It is a [`Collate`](crate::Collate) too.
#[doc = example!(
    r#"let swedish = Pack::new(&bytes)?.load("sv")?;"#
    r#"assert!(swedish.compare_bytes(b"a", b"B").is_lt());"#)]
#[derive(Clone, Copy)]
pub struct Loaded<'a>(pub(super) Parts<'a>);

impl<'a> Loaded<'a> {
    /// The collator, with every call of a static one, and the same keys and fingerprint. Before a loop,
    /// take it once.
    #[doc = example!(
        r#"let swedish = Pack::new(&bytes)?.load("sv")?;"#
        r#"let mut words = ["äpple", "zebra", "Banan"];"#
        "swedish.collator().sort(&mut words);"
        r#"assert_eq!(words, ["Banan", "zebra", "äpple"]);"#)]
    #[inline]
    pub fn collator(&self) -> CollatorView<'_> {
        self.0.collator()
    }

    /// The name that it has in the pack.
    #[doc = example!(r#"assert_eq!(Pack::new(&bytes)?.load("sv-FI")?.name(), "SV");"#)]
    pub fn name(&self) -> &'a str {
        core::str::from_utf8(self.0.name).unwrap_or_default()
    }

    /// Its headings, if its spec asked for them.
    #[doc = example!(r#"assert!(Pack::new(&bytes)?.load("sv")?.headings().is_some());"#)]
    pub fn headings(&self) -> Option<PackHeadings<'_>> {
        (!self.0.labels.is_empty()).then_some(PackHeadings(&self.0))
    }
}

crate::forward_collate!([] Loaded<'_>, |loaded| &loaded.collator());

impl fmt::Debug for Loaded<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Loaded").field(&self.name()).field(&self.collator()).finish()
    }
}

/// The [`Headings`](crate::Headings) of a collation in a pack.
#[doc = example!(
    r#"let swedish = Pack::new(&bytes)?.load("sv")?;"#
    r#"assert_eq!(swedish.headings().map(|headings| headings.of("åska")), Some("Å"));"#)]
#[derive(Clone, Copy)]
pub struct PackHeadings<'a>(&'a Parts<'a>);

impl<'a> PackHeadings<'a> {
    /// Every heading, in order.
    #[doc = example!(
        r#"let swedish = Pack::new(&bytes)?.load("sv")?;"#
        r#"assert_eq!(swedish.headings().unwrap().labels().nth(1), Some("A"));"#)]
    pub fn labels(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        let labels = self.0.labels.strip_suffix(&[0]).unwrap_or_default().split(|&byte| byte == 0);
        labels.map(|label| core::str::from_utf8(label).unwrap_or_default())
    }

    /// The heading of `text`, a string or UTF-8 bytes.
    #[doc = example!(
        r#"let swedish = Pack::new(&bytes)?.load("sv")?;"#
        r#"assert_eq!(swedish.headings().unwrap().of("émigré"), "E");"#)]
    pub fn of(&self, text: impl AsRef<[u8]>) -> &'a str {
        let label = self.0.labels.split(|&byte| byte == 0).nth(self.position(text));
        core::str::from_utf8(label.unwrap_or_default()).unwrap_or_default()
    }

    /// The place in [`labels`](Self::labels) of the heading of `text`.
    #[doc = example!(
        r#"let swedish = Pack::new(&bytes)?.load("sv")?;"#
        r#"assert_eq!(swedish.headings().unwrap().position("Åsa"), 27);"#)]
    pub fn position(&self, text: impl AsRef<[u8]>) -> usize {
        position(&self.0.collator().0, self.0.sections, text.as_ref())
    }
}

impl fmt::Debug for PackHeadings<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.labels()).finish()
    }
}
