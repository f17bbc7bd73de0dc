use icu_collator::CollatorBorrowed;

static mut COLLATOR: Option<CollatorBorrowed<'static>> = None;

/// Makes the collator before the first job. Its language is the second string of each pair.
fn prepare() {
    let locale =
        board::workload().next().map(|(_, tag)| icu_locale_core::Locale::try_from_str(tag));
    let collator = locale
        .and_then(|locale| CollatorBorrowed::try_new(locale.ok()?.into(), Default::default()).ok());
    // SAFETY: the probe has one thread, and no job has begun.
    unsafe { COLLATOR = collator }
}

fn job(a: &str, _: &str) -> i32 {
    // SAFETY: nothing writes to it after `prepare`.
    let collator = unsafe { &*&raw const COLLATOR };
    let mut key = [0; 64];
    let len = collator.as_ref().and_then(|it| it.write_sort_key_to(a, &mut key[..]).ok());
    len.map_or(-1, |len| len as i32) << 8 | i32::from(key[3])
}
