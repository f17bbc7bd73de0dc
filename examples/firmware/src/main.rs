//! The library screen of a music player in 27 languages, with no allocator. A script stands in for
//! the buttons, and the debugger's console for the display.

#![no_std]
#![no_main]

mod menu;
mod screen;

use cortex_m_rt::entry;
use cortex_m_semihosting::{debug, hprintln};
use precollate_runtime::{CollatorView, Pack, PackError};

use self::screen::Screen;

include!(concat!(env!("OUT_DIR"), "/collations.rs"));

const ARTISTS: [&str; 16] = [
    "Zucchero",
    "The Beatles",
    "Åge Aleksandersen",
    "AC/DC",
    "10cc",
    "Chinaski",
    "Ωμέγα",
    "The 1975",
    "Čechomor",
    "Щурците",
    "Hole",
    "2Cellos",
    "Öijwindz",
    "ABBA",
    "Mötley Crüe",
    "The Cure",
];

/// What the user picks from the menu, and then types.
const SCRIPT: [(&str, &[&str]); 4] = [
    ("English", &["19", "acdc", "motley"]),
    ("Svenska", &["motley", "möt"]),
    ("Čeština", &["ch"]),
    ("Ελληνικά", &["ωμεγ"]),
];

#[entry]
fn main() -> ! {
    for (picked, searches) in SCRIPT {
        hprintln!("Language: {}", picked);
        let language = menu::LANGUAGES.iter().find(|(_, name)| *name == picked);
        let built_in = |tag| Languages::get(tag).ok().zip(Languages::headings(tag));
        let Some((collator, headings)) = language.and_then(|(tag, _)| built_in(tag)) else {
            exit(debug::EXIT_FAILURE)
        };
        play(collator, &|artist| headings.of(artist), searches);
    }
    if let Err(error) = play_installed_language() {
        hprintln!("No further language: {}", error);
    }
    exit(debug::EXIT_SUCCESS)
}

/// Welsh is not in this image. An update may have left it in a part of flash that is kept for a pack.
fn play_installed_language() -> Result<(), PackError> {
    unsafe extern "C" {
        /// `memory.x` says where this is.
        safe static LANGUAGE_PACK: [u8; 64 * 1024];
    }
    let welsh = Pack::new(&LANGUAGE_PACK)?.load("cy")?;
    hprintln!("Language: {}, from a pack", welsh.name());
    let headings = welsh.headings().ok_or(PackError::NotFound)?;
    play(welsh.collator(), &|artist| headings.of(artist), &["c"]);
    Ok(())
}

fn play<'a>(collator: CollatorView<'a>, heading_of: &dyn Fn(&str) -> &'a str, searches: &[&str]) {
    let mut artists = ARTISTS;
    let screen = Screen::new(&mut artists, collator, heading_of);
    screen.show("");
    for typed in searches {
        hprintln!("Search: {}", typed);
        screen.show(typed);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
