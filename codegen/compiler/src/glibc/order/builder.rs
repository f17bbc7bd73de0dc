//! Gives symbols, characters and elements their places, one statement at a time.

use std::mem::discriminant;

use precollate_source::{Diagnostic, Source, Span};

use super::list::List;
use crate::glibc::items::{Item, Items};
use crate::glibc::read::{Directives, Statement, Weight, Weights};
use crate::glibc::{Version, character_map, limits};

/// All that a locale has said.
pub(crate) struct Order {
    pub(crate) items: Items,
    pub(crate) list: List<Placed>,
    /// The rules of each `order_start`. All have the same number, which is that of the levels.
    pub(crate) sections: Vec<Vec<Directives>>,
}

/// What the line that placed an item says of it.
pub(crate) struct Placed {
    pub(crate) weights: Weights,
    /// An index in [`Order::sections`].
    pub(crate) section: usize,
    pub(crate) line: Span,
}

/// The lines between an opening statement, which is given, and its end.
enum Block {
    Section(Span),
    Reordering(Span),
    /// Its lines name sections. `localedef` checks them, and then leaves every weight as it was.
    ReorderingOfSections(Span),
}

pub(super) struct Builder {
    pub(super) order: Order,
    /// Whether a file could not be copied.
    pub(super) is_incomplete: bool,
    /// The release whose `localedef` to follow, if one is named.
    version: Option<Version>,
    /// Whether the lines of a reordering are being lost, as all are after an item that is put after itself.
    is_losing: bool,
    is_by_code_point: bool,
    block: Option<Block>,
    /// What the next item goes after. As in glibc, it stays where a reordering has left it.
    cursor: Option<Item>,
    /// A range that waits for the line below it: the code point above it, its weights and its line.
    range: Option<(u32, Weights, Span)>,
    weight_count: usize,
    pub(super) warnings: Vec<Diagnostic>,
}

impl Builder {
    pub(super) fn new(version: Option<Version>) -> Self {
        Self {
            order: Order { items: Items::new(), list: List::new(), sections: Vec::new() },
            is_incomplete: false,
            version,
            is_losing: false,
            is_by_code_point: false,
            block: None,
            cursor: None,
            range: None,
            weight_count: 0,
            warnings: Vec::new(),
        }
    }

    pub(super) fn apply(&mut self, statement: Statement, line: &Span) -> Result<(), Diagnostic> {
        match statement {
            Statement::Declaration | Statement::Copy(_) => return Ok(()),
            _ if self.is_incomplete => return Ok(()),
            _ => {}
        }
        let mut stays = None;
        if let Some((above, weights, range_line)) = self.range.take() {
            self.place_range(above, &statement, &weights, &range_line)
                .map_err(|problem| problem.or_at(&range_line))?;
            stays =
                self.cursor.filter(|_| self.version.is_some_and(Version::strands_ends_of_ranges));
        }
        match statement {
            Statement::Place(..) if matches!(self.block, Some(Block::ReorderingOfSections(_))) => {}
            Statement::Place(item, weights) => self.place(item, weights, line)?,
            Statement::Range(_) if matches!(self.block, Some(Block::Reordering(_))) => {
                let problem = Diagnostic::error("`localedef` drops a range in a reordering");
                self.mistake(problem.at(line).help("list its characters one by one"))?;
            }
            Statement::Range(weights) => {
                self.range = Some((self.above_range()?, weights, line.clone()))
            }
            Statement::OrderStart(rules) => self.start_section(rules, line)?,
            Statement::ReorderAfter(item) => self.start_reordering(item, line)?,
            Statement::ReorderSectionsAfter => {
                self.begin(Block::ReorderingOfSections(line.clone()))?
            }
            Statement::OrderEnd | Statement::ReorderEnd | Statement::ReorderSectionsEnd => {
                self.end_block(&statement)?
            }
            Statement::CodePoints => self.is_by_code_point = true,
            Statement::Undefined | Statement::Declaration | Statement::Copy(_) => {}
        }
        self.cursor = stays.or(self.cursor);
        Ok(())
    }

    pub(super) fn end_of_file(&mut self) -> Result<(), Diagnostic> {
        self.range = None;
        self.check_outside_blocks()
    }

    /// The order, unless it is that of code points. `source` is the locale's own file.
    pub(super) fn finish(self, source: &Source) -> Result<Option<Order>, Diagnostic> {
        if self.is_by_code_point {
            return Ok(None);
        }
        if self.order.sections.is_empty() {
            return Err(Diagnostic::error(format!("`{}` defines no order", source.name()))
                .help("begin `LC_COLLATE` with `copy \"iso14651_t1\"`, or add an `order_start`"));
        }
        Ok(Some(self.order))
    }

    /// A block that is still open is reported once, and then taken to have ended.
    pub(super) fn check_outside_blocks(&mut self) -> Result<(), Diagnostic> {
        let (start, end) = match self.block.take() {
            None => return Ok(()),
            Some(Block::Section(start)) => (start, "order_end"),
            Some(Block::Reordering(start)) => (start, "reorder-end"),
            Some(Block::ReorderingOfSections(start)) => (start, "reorder-sections-end"),
        };
        Err(Diagnostic::error("this never ends").at(&start).help(format!("add `{end}`")))
    }

    /// A block ends one of its own kind. Before glibc 2.28, only the last section had an `order_end`.
    fn begin(&mut self, block: Block) -> Result<(), Diagnostic> {
        self.block.take_if(|open| discriminant(open) == discriminant(&block));
        let ended = self.check_outside_blocks();
        (self.block, self.is_losing) = (Some(block), false);
        ended
    }

    fn start_section(&mut self, rules: Vec<Directives>, line: &Span) -> Result<(), Diagnostic> {
        let ended = self.begin(Block::Section(line.clone()));
        let positions =
            |rules: &[Directives]| Vec::from_iter(rules.iter().map(|rule| rule.by_position));
        if let Some(first) = self.order.sections.first()
            && positions(first) != positions(&rules)
        {
            let problem =
                Diagnostic::error("the levels of this section are not those of the first");
            let remedy = format!("give it {} rules, with `position` in the same ones", first.len());
            return Err(problem.help(remedy));
        }
        self.order.sections.push(rules);
        ended
    }

    fn start_reordering(&mut self, anchor: Item, line: &Span) -> Result<(), Diagnostic> {
        let ended = self.begin(Block::Reordering(line.clone()));
        if self.order.list.get(anchor).is_none() {
            let name = self.order.items.written(anchor);
            return Err(Diagnostic::error(format!("`{name}` has no place in the order"))
                .help("name something that an earlier line or a copied file lists"));
        }
        self.cursor = Some(anchor);
        ended
    }

    fn end_block(&mut self, end: &Statement) -> Result<(), Diagnostic> {
        match (self.block.take(), end) {
            (Some(Block::Section(_)), Statement::OrderEnd)
            | (Some(Block::Reordering(_)), Statement::ReorderEnd)
            | (Some(Block::ReorderingOfSections(_)), Statement::ReorderSectionsEnd) => Ok(()),
            _ => Err(Diagnostic::error("this ends what has not begun")
                .help("`order_end` follows `order_start`, and `reorder-end` `reorder-after`")),
        }
    }

    fn place(&mut self, item: Item, weights: Weights, line: &Span) -> Result<(), Diagnostic> {
        if !matches!(self.block, Some(Block::Reordering(_))) {
            self.check_place(item)?;
        } else if self.is_losing || self.cursor == Some(item) {
            return self.lose(item, line);
        }
        if !weights.is_empty() {
            let given = weights.iter().filter(|&&weight| weight == Weight::EndOfLevel).count();
            let levels = self.order.sections.first().map_or(0, Vec::len);
            if given > levels {
                let problem = format!("{given} weights for {levels} levels: the rest are not read");
                let remedy = "give one weight for each rule of `order_start`";
                self.warn(Diagnostic::warning(problem).at(line).help(remedy));
            }
        }
        self.weight_count += weights.len();
        limits::WEIGHTS.check(self.weight_count)?;
        let Order { list, sections, .. } = &mut self.order;
        // In glibc what is reordered joins the section that was opened last, not that of its neighbour.
        let section = sections.len().saturating_sub(1);
        list.put_after(self.cursor, item, Placed { weights, section, line: line.clone() });
        self.cursor = Some(item);
        Ok(())
    }

    fn lose(&mut self, item: Item, line: &Span) -> Result<(), Diagnostic> {
        if !self.is_losing {
            let name = self.order.items.written(item);
            let problem = format!(
                "`{name}` is put after itself, so `localedef` loses it and the lines below"
            );
            let remedy = "reorder it after what comes before it";
            self.mistake(Diagnostic::error(problem).at(line).help(remedy))?;
        }
        let previous = self.order.list.remove(item);
        if self.cursor == Some(item) {
            self.cursor = previous;
        }
        self.is_losing = true;
        Ok(())
    }

    /// Reports what `localedef` gets wrong in silence. Whoever names a release wants the order that it
    /// gave, and cannot mend its sources, so then this is only a warning.
    fn mistake(&mut self, problem: Diagnostic) -> Result<(), Diagnostic> {
        if self.version.is_none() {
            return Err(problem);
        }
        self.warn(problem.into_warning());
        Ok(())
    }

    pub(super) fn warn(&mut self, warning: Diagnostic) {
        if self.warnings.len() < limits::PROBLEMS.0 {
            self.warnings.push(warning);
        }
    }

    /// Outside a reordering.
    fn check_place(&self, item: Item) -> Result<(), Diagnostic> {
        let Order { items, list, .. } = &self.order;
        let (problem, remedy) = match (&self.block, list.get(item)) {
            (_, Some(placed)) => (
                format!("already has a place, from {}", placed.line),
                "remove one of the lines, or move it with `reorder-after`",
            ),
            (None, None) if items.text(item).is_some() => (
                "is listed outside any section".to_owned(),
                "put it after an `order_start` or a `reorder-after`",
            ),
            _ => return Ok(()),
        };
        Err(Diagnostic::error(format!("`{}` {problem}", items.written(item))).help(remedy))
    }

    fn above_range(&self) -> Result<u32, Diagnostic> {
        if !matches!(self.block, Some(Block::Section(_))) {
            return Err(Diagnostic::error(
                "a range works only between `order_start` and `order_end`",
            )
            .help("list its characters one by one"));
        }
        self.cursor.and_then(|item| self.order.items.code_point(item)).ok_or_else(misplaced_range)
    }

    fn place_range(
        &mut self,
        above: u32,
        below: &Statement,
        weights: &Weights,
        line: &Span,
    ) -> Result<(), Diagnostic> {
        let below = match below {
            Statement::Place(item, _) => self.order.items.code_point(*item),
            _ => None,
        };
        let below = below.filter(|&below| above < below).ok_or_else(misplaced_range)?;
        for character in character_map::between(above, below) {
            let item = self.order.items.character(character)?;
            self.place(item, weights.clone(), line)?;
        }
        Ok(())
    }
}

fn misplaced_range() -> Diagnostic {
    Diagnostic::error("this range has no first or no last character")
        .help("put a character on the line above it, and a higher one on the line below")
}
