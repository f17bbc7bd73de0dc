//! The library screen of a music player in 27 languages, with no allocator. A script stands in for
//! the buttons, and the debugger's console for the display.

#![no_std]
#![no_main]

mod menu;
mod screen;

use cortex_m_rt::entry;
use cortex_m_semihosting::{debug, hprintln};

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
        let mut artists = ARTISTS;
        let language = menu::LANGUAGES.iter().find(|(_, name)| *name == picked);
        let Some(screen) = language.and_then(|(tag, _)| Screen::new(&mut artists, tag)) else {
            exit(debug::EXIT_FAILURE)
        };
        hprintln!("Language: {}", picked);
        screen.show("");
        for typed in searches {
            hprintln!("Search: {}", typed);
            screen.show(typed);
        }
    }
    exit(debug::EXIT_SUCCESS)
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
