//! The loop of the commands that print one answer for each line they read.

use std::io::{self, Write};
use std::path::PathBuf;

use crate::input::{self, Format, Line};
use crate::notation::Decoder;
use crate::order::Text;
use crate::outcome::{Answer, Result, output};

/// Answers are flushed whenever the input pauses, so another program can hold a dialogue.
pub fn for_lines(
    files: &[PathBuf],
    mut answer: impl FnMut(Line<'_>, &mut dyn Write) -> Result<()>,
) -> Result {
    let mut output = output();
    for batch in input::batches(files, Format::default()) {
        batch?.lines().try_for_each(|line| answer(line, &mut output))?;
        output.flush()?;
    }
    Ok(Answer::Yes)
}

/// Answers lines of two strings with a tab between them, which `form` names. A line
/// of nothing but spaces holds no question.
pub fn for_pairs(
    files: &[PathBuf],
    decoder: &Decoder,
    form: &str,
    mut answer: impl FnMut(&Text<'_>, &Text<'_>, &mut dyn Write) -> io::Result<()>,
) -> Result {
    for_lines(files, |line, output| {
        if line.bytes.iter().any(|&byte| byte != b' ') {
            let [first, second] = line.pair(form)?;
            answer(&decoder.part(&line, first)?, &decoder.part(&line, second)?, output)?;
        }
        Ok(())
    })
}
