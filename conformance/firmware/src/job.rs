//! What an image does with its collations, as source for the probe and as a function on the host.

use precollate_codegen::{Generator, Spec};
use precollate_runtime::Collator;

use crate::workload::Workload;
use crate::{Result, texts};

/// The job of the image that the others are measured against.
pub const NOTHING: &str = include_str!("../probe/src/nothing.rs");

/// Defines a job twice from one expression, so that the probe and the host cannot differ.
macro_rules! job {
    (|$collator:ident, $a:ident, $b:ident| $body:expr) => {
        Job {
            source: stringify!(
                #[inline(always)]
                |$collator: &precollate_runtime::Collator, $a: &str, $b: &str| $body
            ),
            on_host: |$collator, $a, $b| $body,
            is_indirect: false,
        }
    };
}

#[derive(Clone, Copy)]
pub struct Job {
    source: &'static str,
    on_host: fn(&Collator, &str, &str) -> i32,
    /// Whether the collator is a reference chosen at run time, and not named where it is called.
    is_indirect: bool,
}

impl Job {
    pub const COMPARE: Self = job!(|collator, a, b| collator.compare(a, b) as i32);

    pub const COMPARE_INDIRECTLY: Self = Self { is_indirect: true, ..Self::COMPARE };

    pub const COMPARE_CHARS: Self =
        job!(|collator, a, b| collator.compare_chars(a.chars(), b.chars()) as i32);

    pub const COMPARE_AND_KEY: Self = job!(|collator, a, b| {
        let mut key = [0; 64];
        let len = collator.write_key(a, &mut key).unwrap_or(0);
        let sum = key.iter().fold(len as i32, |sum, &byte| sum.rotate_left(3) ^ i32::from(byte));
        sum ^ collator.compare(a, b) as i32
    });

    /// Sorts as many strings as the lengths say, so that the compiler cannot count on there being few.
    pub const SORT: Self = job!(|collator, a, b| {
        let mut words = [a, b, "Berg", b, "Åberg", a];
        let words = words.get_mut(core::hint::black_box(a.len() % 2)..).unwrap_or_default();
        collator.sort(words);
        words.iter().fold(0i32, |sum, word| sum.rotate_left(3) ^ word.len() as i32)
    });

    pub const COMPARE_AND_FIND: Self = job!(|collator, a, b| {
        collator.find(a, b).map_or(-2, |found| found.end as i32) ^ collator.compare(a, b) as i32
    });

    /// What a list that is sorted, indexed and filtered calls.
    pub const LIST: Self = job!(|collator, a, b| {
        let (mut key, mut words) = ([0; 64], [a, b, "Berg"]);
        collator.sort(words.get_mut(core::hint::black_box(0)..).unwrap_or_default());
        let len = collator.write_key(words[0], &mut key).unwrap_or(0) as i32;
        len ^ (collator.key_prefix(a) >> 40) as i32 ^ i32::from(collator.contains(a, b))
    });

    pub const LIST_INDIRECTLY: Self = Self { is_indirect: true, ..Self::LIST };

    /// Every way to compare and to make a key.
    pub const ALL: Self = job!(|collator, a, b| {
        let (mut units, mut key) = ([[0u16; 4]; 2], [0; 16]);
        for (units, text) in units.iter_mut().zip([a, b]) {
            units.iter_mut().zip(text.encode_utf16()).for_each(|(slot, unit)| *slot = unit);
        }
        let mut sum = (collator.key_prefix(a) >> 32) as i32 ^ collator.max_key_len(a.len()) as i32;
        let mut add = |number: i32| sum = sum.rotate_left(3) ^ number;
        collator.write_key_to(b, |bytes| bytes.iter().for_each(|&byte| add(byte.into())));
        add(collator.write_key(a, &mut key).is_ok().into());
        add(collator.write_key_utf8(a.as_bytes(), &mut key).is_ok().into());
        add(collator.write_key_utf16(&units[0], &mut key).is_ok().into());
        add(collator.compare(a, b) as i32);
        add(collator.compare_utf8(a.as_bytes(), &key) as i32);
        add(collator.compare_utf16(&units[0], &units[1]) as i32);
        add(collator.compare_chars(a.chars(), b.bytes().map(char::from)) as i32);
        add(collator.write_key_chars(b.chars(), &mut key).is_ok().into());
        sum
    });

    /// Source that does the job with one of `specs`, which the lengths of the strings choose.
    pub fn source(self, specs: &[Spec]) -> Result<String> {
        let names: Vec<String> = (0..specs.len()).map(|number| format!("C{number}")).collect();
        let named = names.iter().zip(specs);
        let generator =
            named.fold(Generator::new(), |all, (name, spec)| all.add(name, spec.clone()));
        let choice = if self.is_indirect {
            format!("job([&{}][choice % {}], a, b)", names.join(", &"), names.len())
        } else {
            let arm = |(number, name)| format!("{number} => job(&{name}, a, b),");
            let arms: String = names.iter().enumerate().map(arm).collect();
            format!("match choice % {} {{ {arms} _ => 0 }}", names.len())
        };
        Ok(format!(
            "{}
            fn job(a: &str, b: &str) -> i32 {{
                let (job, choice) = (core::convert::identity({}), 17 * a.len() + b.len());
                {choice}
            }}",
            generator.generate()?.source(),
            self.source,
        ))
    }

    /// The digest that the probe must find. Only the board is given a workload.
    pub fn digest(self, specs: &[Spec], workload: Option<&Workload>) -> Result<u32> {
        let all = specs.iter().map(Spec::build_collator);
        let all = all.collect::<std::result::Result<Vec<_>, _>>()?;
        let job =
            |a: &str, b: &str| (self.on_host)(&all[(17 * a.len() + b.len()) % all.len()], a, b);
        let pairs = workload.into_iter().flat_map(Workload::texts);
        Ok(texts::digest(job) ^ texts::digest_of(pairs, job))
    }
}
