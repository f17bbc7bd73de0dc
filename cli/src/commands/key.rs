//! `precollate key`

use std::path::PathBuf;

use crate::collation::CollationArgs;
use crate::notation::Notation;
use crate::outcome::Result;
use crate::{answers, order};

/// Print each line's sort key in hex; for a SQL collation, HEX(WEIGHT_STRING(line))
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  precollate key --locale sv names.txt
  echo 'C4 E4' | precollate key --mysql latin1_german2_ci --bytes

To sort a file that is too large for memory:
  precollate key --sort-key --locale sv big.txt | paste - big.txt |
      LC_ALL=C sort -s -t \"$(printf '\\t')\" -k1,1 | cut -f2-")]
pub struct Key {
    /// Files of one string a line [default: standard input]
    files: Vec<PathBuf>,
    /// Print the sort key under a SQL collation too. Weight strings do not sort as PAD SPACE compares
    #[arg(long)]
    sort_key: bool,
    #[command(flatten)]
    notation: Notation,
    #[command(flatten)]
    collation: CollationArgs,
}

impl Key {
    pub fn run(self) -> Result {
        let collation = self.collation.build()?;
        let decoder = self.notation.decoder(&collation)?;
        let (mut buffer, mut hex) = (vec![0; 1024], Vec::new());
        let write = if self.sort_key { order::sort_key } else { order::key };
        answers::for_lines(&self.files, |line, output| {
            let key = write(&collation, &decoder.whole(&line)?, &mut buffer);
            let digits = key.iter().flat_map(|byte| [byte >> 4, byte & 15]);
            hex.clear();
            hex.extend(digits.map(|digit| b"0123456789ABCDEF"[usize::from(digit)]));
            hex.push(b'\n');
            Ok(output.write_all(&hex)?)
        })
    }
}
