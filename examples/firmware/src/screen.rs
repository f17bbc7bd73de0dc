//! The library screen: artists in the user's order, under headings, narrowed by what is typed.

use cortex_m_semihosting::{hprint, hprintln};
use precollate_runtime::CollatorView;

pub struct Screen<'a, 'label> {
    artists: &'a [&'static str],
    filter: CollatorView<'a>,
    heading_of: &'a dyn Fn(&str) -> &'label str,
}

impl<'a, 'label> Screen<'a, 'label> {
    /// Sorts the artists for a language. The list is all the memory that it needs.
    pub fn new(
        artists: &'a mut [&'static str],
        collator: CollatorView<'a>,
        heading_of: &'a dyn Fn(&str) -> &'label str,
    ) -> Self {
        collator.sort_by_key(artists, |artist| without_article(artist));
        Self { artists, filter: collator.for_filtering(), heading_of }
    }

    /// Prints a line for each heading, with the artists that match `typed`, and the match in brackets.
    pub fn show(&self, typed: &str) {
        let mut shown_heading = None;
        for artist in self.artists {
            let Some(found) = self.filter.find(artist, typed) else { continue };
            let heading = (self.heading_of)(without_article(artist));
            match shown_heading.replace(heading) {
                Some(last) if last == heading => hprint!(", "),
                last => {
                    let new_line = if last.is_some() { "\n" } else { "" };
                    hprint!("{}  {} ", new_line, heading);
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
