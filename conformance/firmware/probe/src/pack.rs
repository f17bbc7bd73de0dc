// Loads Swedish from a pack at the first call, and compares by it.

use precollate_runtime::{CollatorView, Loaded, Pack, PackError};

static mut LOADED: Result<Loaded<'static>, PackError> = Err(PackError::NotFound);
static mut COLLATOR: Option<CollatorView<'static>> = None;

#[cold]
#[inline(never)]
fn load(place: &'static mut Result<Loaded<'static>, PackError>) -> Option<CollatorView<'static>> {
    let pack = Pack::new(black_box(include_bytes!("PACK"))).ok()?;
    *place = pack.load(black_box("sv_SE.UTF-8"));
    place.as_ref().ok().map(Loaded::collator)
}

#[allow(static_mut_refs)]
fn job(a: &str, b: &str) -> i32 {
    // SAFETY: There is one thread, and `LOADED` is borrowed only once.
    let collator = unsafe {
        if COLLATOR.is_none() {
            COLLATOR = load(&mut LOADED);
        }
        &COLLATOR
    };
    collator.as_ref().map_or(2, |collator| collator.compare(a, b) as i32)
}
