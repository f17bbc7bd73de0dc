//! Each collator behind one trait, through its fastest call for the input.

use std::cell::RefCell;
use std::cmp::Ordering;

use icu_collator::CollatorBorrowed;
use icu_collator::options::{AlternateHandling, CollatorOptions};
use icu4c::{Attribute, Value};
use precollate_runtime::Collator;
use system_glibc::Locale;

use crate::Result;
use crate::firefox::Firefox;

pub const OURS: &str = "precollate";
pub const ICU4C: &str = "ICU4C";
pub const FIREFOX: &str = "Firefox";

/// Room for the longest key, kept between calls so that nobody allocates for one.
pub struct Buffers {
    key: Vec<u8>,
}

impl Buffers {
    pub fn new() -> Self {
        Self { key: vec![0; 1 << 14] }
    }
}

/// A collator of strings of type `T`.
pub trait Peer<T: ?Sized> {
    const NAME: &'static str;

    fn compare(&self, a: &T, b: &T) -> Ordering;

    /// The sort key, if this collator has keys.
    fn key<'a>(&self, _text: &T, _buffers: &'a mut Buffers) -> Option<&'a [u8]> {
        None
    }
}

/// Implements the trait for the types whose calls differ only in name.
macro_rules! peer {
    ($type:ty, $name:expr, $text:ty, $compare:ident, |$peer:ident, $input:ident, $buffers:ident| $len:expr) => {
        impl Peer<$text> for $type {
            const NAME: &'static str = $name;

            #[inline]
            fn compare(&self, a: &$text, b: &$text) -> Ordering {
                <$type>::$compare(self, a, b)
            }

            #[inline]
            fn key<'a>(&self, $input: &$text, $buffers: &'a mut Buffers) -> Option<&'a [u8]> {
                let $peer = self;
                let len = $len;
                Some(&$buffers.key[..len])
            }
        }
    };
}

peer!(Collator, OURS, str, compare, |ours, text, buffers| {
    ours.write_key(text, &mut buffers.key).ok()?
});
peer!(Collator, OURS, [u16], compare_utf16, |ours, text, buffers| {
    ours.write_key_utf16(text, &mut buffers.key).ok()?
});

impl Peer<str> for icu4c::Collator {
    const NAME: &'static str = ICU4C;

    #[inline]
    fn compare(&self, a: &str, b: &str) -> Ordering {
        icu4c::Collator::compare(self, a, b)
    }
}

// The final zero of a key is not counted against ICU4C.
peer!(icu4c::Collator, ICU4C, [u16], compare_utf16, |icu, text, buffers| {
    icu.write_key(text, &mut buffers.key) - 1
});

peer!(CollatorBorrowed<'_>, "ICU4X", str, compare, |icu, text, buffers| {
    icu.write_sort_key_to(text, buffers.key.as_mut_slice()).ok()?
});
peer!(CollatorBorrowed<'_>, "ICU4X", [u16], compare_utf16, |icu, text, buffers| {
    icu.write_sort_key_utf16_to(text, buffers.key.as_mut_slice()).ok()?
});

impl Peer<str> for Firefox {
    const NAME: &'static str = FIREFOX;

    #[inline]
    fn compare(&self, a: &str, b: &str) -> Ordering {
        Firefox::compare(self, a, b)
    }
}

/// It has no locales, so it sorts everything in the root order.
pub struct Feruca(RefCell<feruca::Collator>);

impl Peer<str> for Feruca {
    const NAME: &'static str = "feruca";

    #[inline]
    fn compare(&self, a: &str, b: &str) -> Ordering {
        self.0.borrow_mut().collate(a, b)
    }
}

/// No collation at all: the floor.
pub struct Bytes;

impl<T: Ord + ?Sized> Peer<T> for Bytes {
    const NAME: &'static str = "bytes";

    #[inline]
    fn compare(&self, a: &T, b: &T) -> Ordering {
        a.cmp(b)
    }
}

/// The other collators, each set up for one locale.
pub struct Peers {
    pub icu4c: icu4c::Collator,
    pub icu4x: CollatorBorrowed<'static>,
    pub firefox: Firefox,
    pub feruca: Feruca,
    pub glibc: Locale,
}

impl Peers {
    /// Those of the collators that are not ours.
    pub const NAMES: [&str; 6] = [ICU4C, "ICU4X", FIREFOX, "feruca", "strcoll", "bytes"];

    pub fn open(tag: &str) -> Result<Self> {
        // Most locales leave normalization off, which is faster.
        let mut icu4c = icu4c::Collator::open(tag)?;
        icu4c.set(Attribute::Normalization, Value::Default)?;
        let shifted = icu4c.has(Attribute::Alternate, Value::Shifted);

        let mut options = CollatorOptions::default();
        options.alternate_handling = shifted.then_some(AlternateHandling::Shifted);
        let locale: icu_locale_core::Locale = tag.parse()?;
        let icu4x = CollatorBorrowed::try_new(locale.into(), options)?;

        let feruca = feruca::Collator::new(feruca::Tailoring::default(), shifted, false);
        let glibc = Locale::named(glibc_name(tag)).map_err(|error| error.to_string())?;
        Ok(Self {
            icu4c,
            icu4x,
            firefox: Firefox::open(tag, shifted)?,
            feruca: Feruca(feruca.into()),
            glibc,
        })
    }
}

/// The locale of glibc that is nearest to a tag.
fn glibc_name(tag: &str) -> &'static str {
    const NAMES: [&str; 14] = [
        "ar_EG", "cs_CZ", "de_DE", "el_GR", "fr_FR", "hi_IN", "ja_JP", "ko_KR", "ru_RU", "sv_SE",
        "th_TH", "uk_UA", "vi_VN", "zh_CN",
    ];
    NAMES.into_iter().find(|name| name.starts_with(tag)).unwrap_or("en_US")
}
