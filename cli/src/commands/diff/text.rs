//! Writes the findings for a person.

use std::io::{self, Write};

use precollate_codegen::tooling::AnyCollation;

use super::describe::{describe, is_visible, located};
use super::findings::{Findings, Question};
use super::moves::Run;
use super::side::Side;
use super::summary;
use crate::shown::escaped;

/// The lines of each list that are shown without `--all`.
const MAX_SHOWN: usize = 40;

pub fn print(findings: &Findings, shows_all: bool, output: &mut impl Write) -> io::Result<()> {
    let is_whole = shows_all || findings.question == Question::Collisions;
    let mut page = Page { findings, most: if is_whole { usize::MAX } else { MAX_SHOWN }, output };
    match findings.question {
        Question::AnyText => page.moves_of_any_text()?,
        Question::Order => page.moves_of_lines()?,
        Question::Collisions => {}
    }
    if findings.question != Question::AnyText {
        page.collisions()?;
        page.losses()?;
    }
    page.conclusion()
}

struct Page<'a, W> {
    findings: &'a Findings<'a>,
    most: usize,
    output: &'a mut W,
}

impl<W: Write> Page<'_, W> {
    fn list<T>(
        &mut self,
        mut items: impl Iterator<Item = T>,
        line: impl Fn(T) -> String,
    ) -> io::Result<()> {
        items.by_ref().take(self.most).try_for_each(|it| writeln!(self.output, "{}", line(it)))?;
        match items.count() {
            0 => Ok(()),
            more => writeln!(self.output, "and {more} more, which --all lists"),
        }
    }

    fn moves_of_any_text(&mut self) -> io::Result<()> {
        let Findings { sides, values, moves, entries, .. } = self.findings;
        if values.rows().is_empty() {
            return Ok(());
        }
        let mut runs: Vec<Run<'_>> = moves.runs().collect();
        if runs.len() > self.most {
            summary::print(values, entries, self.output)?;
            writeln!(self.output, "\nAmong all characters and contractions, the commonest first:")?;
            runs.sort_by_cached_key(|run| {
                let texts = run.entries.iter().map(|entry| values.cell(entry.row, 0));
                texts.map(|text| (!text.starts_with(is_visible), text)).min()
            });
        }
        self.list(runs.iter(), |run| describe(values, run, true))?;
        // Two releases of glibc read the same weights in different ways.
        let is_glibc = |side: &Side| matches!(side.inspection.collation(), AnyCollation::Glibc(_));
        if runs.is_empty() || sides.iter().all(is_glibc) {
            writeln!(
                self.output,
                "words can move where their characters stay: --words checks yours"
            )?;
        }
        let (moved, count) = (moves.moving.len(), entries.len());
        writeln!(self.output, "{moved} of {count} characters and contractions move")
    }

    fn moves_of_lines(&mut self) -> io::Result<()> {
        let Findings { values, moves, entries, .. } = self.findings;
        self.list(moves.runs(), |run| describe(values, &run, false))?;
        writeln!(self.output, "{} of {} different lines move", moves.moving.len(), entries.len())
    }

    fn collisions(&mut self) -> io::Result<()> {
        let Findings { values, collisions, question, .. } = self.findings;
        if collisions.is_empty() && *question != Question::Collisions {
            return Ok(());
        }
        self.list(collisions.iter(), |group| {
            let rows: Vec<_> = group.iter().map(|&row| located(values, row)).collect();
            format!("{} become equal", rows.join(", "))
        })?;
        let (lines, all) = (collisions.iter().map(Vec::len).sum::<usize>(), values.rows().len());
        let groups = match collisions.len() {
            0 => String::new(),
            1 => ", in 1 group".to_owned(),
            count => format!(", in {count} groups"),
        };
        writeln!(self.output, "{lines} of {all} lines collide{groups}")
    }

    fn losses(&mut self) -> io::Result<()> {
        let Findings { values, losses, .. } = self.findings;
        if losses.is_empty() {
            return Ok(());
        }
        self.list(losses.iter(), |loss| {
            format!(
                "{}: the {} character set, {}, lacks \"{}\" (U+{:04X})",
                located(values, loss.row),
                loss.side,
                loss.charset,
                escaped(loss.character.encode_utf8(&mut [0; 4])),
                u32::from(loss.character),
            )
        })?;
        let (lost, all) = (losses.len(), values.rows().len());
        writeln!(self.output, "{lost} of {all} lines cannot be stored, and so were left out")
    }

    fn conclusion(&mut self) -> io::Result<()> {
        let Findings { sides: [old, new], question, .. } = self.findings;
        if old.ties != new.ties {
            writeln!(self.output, "only one of the two orders breaks ties by bytes")?;
        }
        match self.findings.fingerprints() {
            _ if *question == Question::Collisions => {}
            [old, new] if old == new => {
                writeln!(self.output, "the keys are the same: fingerprint {old:016X}")?;
            }
            [old, new] => {
                writeln!(
                    self.output,
                    "the keys differ: fingerprint {old:016X} becomes {new:016X}"
                )?;
            }
        }
        self.findings.unverified().try_for_each(|side| {
            let reason = "was never checked against that version of glibc";
            writeln!(self.output, "this is no proof: the {side} order {reason}")
        })
    }
}
