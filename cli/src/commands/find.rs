//! `precollate find`

use std::path::PathBuf;

use precollate_codegen::tooling::AnyCollation;
use precollate_runtime::{MatchBoundaries, MatchStyle};
use precollate_source::Diagnostic;

use crate::answers;
use crate::collation::{Choices, CollationArgs, one_of};
use crate::notation::Notation;
use crate::outcome::Result;

/// Print the first match as START END in code points, or -, for each input line NEEDLE<tab>TEXT
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  printf 'strasse\\tGroße Straße\\n' | precollate find --strength 1")]
pub struct Find {
    /// Files of pairs [default: standard input]
    files: Vec<PathBuf>,
    /// Where a match may start and end
    #[arg(long, value_name = "WHERE", ignore_case = true, value_parser = one_of(BOUNDARIES))]
    match_boundaries: Option<MatchBoundaries>,
    /// How much of the ignorable text around a match belongs to it
    #[arg(long, value_name = "STYLE", ignore_case = true, value_parser = one_of(STYLES))]
    match_style: Option<MatchStyle>,
    #[command(flatten)]
    notation: Notation,
    #[command(flatten)]
    collation: CollationArgs,
}

/// The values of `--match-boundaries`.
pub const BOUNDARIES: Choices<MatchBoundaries> = &[
    (MatchBoundaries::None, &["none"]),
    (MatchBoundaries::WholeCharacter, &["whole-character"]),
    (MatchBoundaries::WholeWord, &["whole-word"]),
];
/// The values of `--match-style`.
pub const STYLES: Choices<MatchStyle> = &[
    (MatchStyle::Minimal, &["minimal"]),
    (MatchStyle::Medial, &["medial"]),
    (MatchStyle::Maximal, &["maximal"]),
];

impl Find {
    pub fn run(self) -> Result {
        let collation = self.collation.build()?;
        let AnyCollation::Unicode(collator) = collation else {
            let problem = Diagnostic::error("`find` needs a locale or rules");
            return Err(problem.help("under a SQL collation, use `like`").into());
        };
        let collator =
            self.match_boundaries.map_or(collator, |it| collator.with_match_boundaries(it));
        let collator = self.match_style.map_or(collator, |it| collator.with_match_style(it));
        let decoder = self.notation.decoder(&collation)?.without_surrogates();
        answers::for_pairs(&self.files, &decoder, "NEEDLE<tab>TEXT", |needle, text, output| {
            let [needle, text] = [needle, text].map(|it| String::from_utf8_lossy(it.bytes()));
            let count = |end: usize| text[..end].chars().count();
            match collator.find(&text, &needle) {
                Some(found) => writeln!(output, "{} {}", count(found.start), count(found.end)),
                None => writeln!(output, "-"),
            }
        })
    }
}
