//! The library screen: artists in the user's order, under headings, narrowed by what is typed.

use cortex_m_semihosting::{hprint, hprintln};
use precollate_runtime::{Collator, Headings};

use crate::Languages;

pub struct Screen<'a> {
    artists: &'a mut [&'a str],
    filter: Collator,
    headings: &'static Headings,
}

impl<'a> Screen<'a> {
    /// Sorts the artists for a language, if the player has it. The list is all the memory that it needs.
    pub fn new(artists: &'a mut [&'a str], tag: &str) -> Option<Self> {
        let (collator, headings) = (Languages::get(tag).ok()?, Languages::headings(tag)?);
        collator.sort_by_key(artists, |artist| without_article(artist));
        Some(Self { artists, filter: collator.for_filtering(), headings })
    }

    /// Prints a line for each heading, with the artists that match `typed`, and the match in brackets.
    pub fn show(&self, typed: &str) {
        let mut shown_heading = None;
        for artist in &*self.artists {
            let Some(found) = self.filter.find(artist, typed) else { continue };
            let heading = self.headings.position(without_article(artist));
            match shown_heading.replace(heading) {
                Some(last) if last == heading => hprint!(", "),
                last => {
                    let new_line = if last.is_some() { "\n" } else { "" };
                    hprint!("{}  {} ", new_line, self.headings.labels()[heading]);
                }
            }
            match [&artist[..found.start], &artist[found.clone()], &artist[found.end..]] {
                [_, "", _] => hprint!("{}", artist),
                [before, found, after] => hprint!("{}[{}]{}", before, found, after),
            }
        }
        hprintln!("{}", if shown_heading.is_some() { "" } else { "  No artists" });
    }
}

fn without_article(artist: &str) -> &str {
    artist.strip_prefix("The ").unwrap_or(artist)
}
