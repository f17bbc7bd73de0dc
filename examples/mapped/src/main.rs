//! Sorts words by a collation of a pack, which it maps rather than reads.
//!
//! ```sh
//! precollate generate --locale sv --name SV --also CS=cs --pack -o languages.pack
//! cargo run -p mapped -- languages.pack sv_SE.UTF-8 äpple zebra Apa
//! ```

use std::error::Error;
use std::fs::File;

use memmap2::Mmap;
use precollate_runtime::Pack;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = Vec::from_iter(std::env::args().skip(1));
    let [path, locale, words @ ..] = &mut arguments[..] else {
        return Err("expected a pack, a locale, and then words".into());
    };
    // SAFETY: Nothing writes to the file meanwhile. A new pack takes the place of the old by a rename.
    #[allow(unsafe_code)]
    let bytes = unsafe { Mmap::map(&File::open(path)?)? };
    let loaded = Pack::new(&bytes)?.load(locale)?;
    loaded.collator().sort(words);
    println!("{}: {}", loaded.name(), words.join(" "));
    Ok(())
}
