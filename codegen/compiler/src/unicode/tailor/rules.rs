//! Applies rules one after another, each to the state that the others left (UTS #35 part 5,
//! "Orderings").

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use precollate_ldml::{Anchor, Level, Relation, Reset, Rule};
use precollate_runtime::layout::{Element, Primary, Traits};
use precollate_source::{Diagnostic, Error, Span};
use precollate_ucd::CodePointSet;

use super::budget::Budget;
use super::case;
use super::draft::{Draft, DraftWeight};
use super::numbering::Numbering;
use super::order::Order;
use super::tailored::Tailored;
use crate::unicode::base::Base;
use crate::unicode::model::{Entry, Mappings, TakenClasses, elements_of};

/// Numbering may double a list of elements, which must then still fit a store.
const MAX_ELEMENTS: usize = Traits::MAX_LEN as usize / 2;

/// Problems after which the rest of the rules are not looked at.
const MAX_PROBLEMS: usize = 1000;

/// What the rules so far have made of the base table.
struct Drafter<'a> {
    base: &'a Base,
    order: Order<'a>,
    /// The entries of the characters that rules have touched.
    overlay: Mappings<Draft>,
    taken_classes: TakenClasses,
    /// The elements after which the next relation inserts. `None` after an error, until a reset.
    position: Option<Vec<Draft>>,
    /// Whether the next relation inserts before them instead.
    before: bool,
    variable_top: Option<(Vec<Draft>, Span)>,
    /// The characters that may start a contraction or have a context, once a rule has asked.
    heads: Option<BTreeSet<u32>>,
    budget: Budget,
}

/// What `rules` make of `base`. After a faulty rule it goes on at the next reset, to report them all.
pub(crate) fn tailor(base: &Arc<Base>, rules: Vec<Rule>) -> Result<Tailored, Error> {
    let mut drafter = Drafter {
        base,
        order: Order::new(base),
        overlay: Mappings::default(),
        taken_classes: base.taken_classes.clone(),
        position: None,
        before: false,
        variable_top: None,
        heads: None,
        budget: Budget::default(),
    };
    let mut problems = Vec::new();
    for rule in &rules {
        match rule {
            Rule::Reset(reset) => problems
                .extend(drafter.reset(reset).map_err(|problem| problem.at(&reset.span)).err()),
            Rule::Relation(relation) => problems.extend(
                drafter.relate(relation).map_err(|problem| problem.at(&relation.span)).err(),
            ),
            Rule::SuppressContractions(set) => drafter.suppress_contractions(&set.value),
            Rule::VariableTop(span) => {
                let copied = drafter.budget.found(drafter.position.as_ref().map_or(0, Vec::len));
                problems.extend(copied.map_err(|problem| problem.at(span)).err());
                drafter.variable_top =
                    drafter.position.clone().map(|position| (position, span.clone()))
            }
        }
        if drafter.budget.is_spent() || problems.len() == MAX_PROBLEMS {
            return Err(Error::check(problems).expect_err("the last rule gave an error"));
        }
    }
    let numbering = Numbering::new(&drafter.order, &mut problems);
    Error::check(problems)?;
    Ok(Tailored {
        base: Arc::clone(base),
        overlay: drafter.overlay.map(|entry| entry.map(|drafts| numbering.elements(drafts))),
        mark_tail_classes: drafter.taken_classes.after_marks,
        variable_top: drafter
            .variable_top
            .map(|(position, span)| (numbering.elements(&position), span)),
        rules,
    })
}

impl Drafter<'_> {
    fn reset(&mut self, reset: &Reset) -> Result<(), Diagnostic> {
        self.before = reset.before.is_some();
        self.position = match &reset.anchor {
            Anchor::Text(text) => Some(self.elements_of(&self.nfd(text), 0)?),
            Anchor::Position(position) => {
                self.order.position(*position).map(|element| vec![element])
            }
        };
        if self.position.is_none() {
            return Err(Diagnostic::error("nothing can be tailored relative to this position")
                .help("use `[last regular]`, or `[before 1][first trailing]` to sort after everything else"));
        }
        Ok(())
    }

    /// Carries out `< context|text/extension`: makes the next weight, and maps the text to it.
    fn relate(&mut self, relation: &Relation) -> Result<(), Diagnostic> {
        let Some(mut position) = self.position.take() else { return Ok(()) };
        let (context, text) = (self.nfd(&relation.context), self.nfd(&relation.text));
        let is_mark = |text: &[u32]| {
            text.first().is_some_and(|&first| self.base.normalization.class(first) != 0)
        };
        if !context.is_empty() && (is_mark(&context) || is_mark(&text)) {
            return Err(Diagnostic::error(
                "a context and the string after it cannot start with a combining mark",
            )
            .help("write the letter and its marks as one contraction, without `|`"));
        }
        if let Some(level) = relation.level {
            self.insert(level, &mut position, &relation.span)?;
        }
        case::derive(&mut position, &self.base.elements_of(&text));

        let mut elements = position.clone();
        if !relation.extension.is_empty() {
            elements.extend(self.elements_of(&self.nfd(&relation.extension), 0)?);
        }
        self.budget.mapping(&context, &text, elements.len())?;
        if elements.len() > MAX_ELEMENTS {
            return Err(Diagnostic::error(format!(
                "this string would have {} collation elements",
                elements.len()
            ))
            .help(format!("the limit is {MAX_ELEMENTS}: reset to a shorter string")));
        }
        // As in ICU, a rule that changes nothing makes no contraction that later text could trip on.
        if (context.is_empty() && text.len() == 1)
            || elements != self.elements_of(&[&context[..], &text].concat(), context.len())?
        {
            if text.len() > 1 {
                self.taken_classes.add(&text, &self.base.normalization)?;
            }
            if let Some(heads) = &mut self.heads {
                heads.insert(text[0]);
            }
            self.entry_mut(text[0]).insert(&context, &text[1..], elements);
        }
        self.position = Some(position);
        Ok(())
    }

    /// Replaces the last element of `position` that is at least as strong as `level` with a new one next
    /// to it, and drops those that follow. So in `&é < x`, `x` comes after `e` and has no accent.
    fn insert(
        &mut self,
        level: Level,
        position: &mut Vec<Draft>,
        span: &Span,
    ) -> Result<(), Diagnostic> {
        let last_by = |strength: fn(&Draft) -> Option<Level>| {
            position.iter().rposition(|element| strength(element).is_some_and(|it| it <= level))
        };
        // Where ICU finds no element and refuses the rule, the real strengths may still find one.
        let needs_one = self.before || level == Level::Primary;
        let last = last_by(Draft::apparent_strength)
            .or_else(|| last_by(Draft::strength).filter(|_| needs_one));
        position.truncate(last.map_or(0, |last| last + 1));
        let mut anchor = position.pop().unwrap_or(Draft::IGNORABLE);
        anchor.demoted_to = match anchor.weight(level) {
            DraftWeight::Inserted(_) if self.before && level > Level::Primary => Some(level),
            _ => anchor.demoted_to.filter(|&demoted_to| demoted_to <= level),
        };
        let inserted = if std::mem::take(&mut self.before) {
            self.order.insert_before(level, anchor, span).ok_or_else(|| {
                Diagnostic::error("nothing can sort before the reset position at this level")
                    .help("reset to a character that has a weight at this level, or insert after the position")
            })?
        } else if (anchor == Draft::IGNORABLE
            && matches!(level, Level::Primary | Level::Quaternary))
            || anchor.weight(Level::Primary) == DraftWeight::Fixed(Primary::SEPARATOR.0)
        {
            return Err(Diagnostic::error("this relation cannot follow a position that is ignorable")
                .help("use `<<` or `<<<`, or reset to `[before 1][first variable]` to sort before everything else"));
        } else {
            self.order.insert_after(level, anchor, span)
        };
        position.push(inserted);
        Ok(())
    }

    /// Goes through the heads, which are few, and not through the set, which may be all of Unicode.
    fn suppress_contractions(&mut self, set: &CodePointSet) {
        let mut heads = self.heads.take().unwrap_or_else(|| {
            let has_variants = |head: &u32| self.has_variants(*head);
            let tailored = self.overlay.entries().into_iter().map(|(head, _)| head);
            let untailored = self.base.mappings.entries().into_iter().map(|(head, _)| head);
            tailored.chain(untailored).filter(has_variants).collect()
        });
        for range in set.ranges() {
            while let Some(&head) = heads.range(range.clone()).next() {
                heads.remove(&head);
                self.entry_mut(head).variants.clear();
            }
        }
        self.heads = Some(heads);
    }

    fn has_variants(&self, head: u32) -> bool {
        match self.overlay.get(head) {
            Some(entry) => !entry.variants.is_empty(),
            None => self.base.mappings.get(head).is_some_and(|entry| !entry.variants.is_empty()),
        }
    }

    fn nfd(&self, text: &str) -> Vec<u32> {
        self.base.normalization.nfd(text.chars().map(u32::from))
    }

    fn elements_of(&mut self, text: &[u32], start: usize) -> Result<Vec<Draft>, Diagnostic> {
        self.budget.look_up(text.len())?;
        let elements = elements_of(text, start, &self.base.normalization, |code_point| match self
            .overlay
            .get(code_point)
        {
            Some(entry) => Cow::Borrowed(entry),
            None => Cow::Owned(untailored(self.base, code_point)),
        });
        self.budget.found(elements.len())?;
        Ok(elements)
    }

    fn entry_mut(&mut self, code_point: u32) -> &mut Entry<Draft> {
        self.overlay.get_or_insert_with(code_point, || untailored(self.base, code_point))
    }
}

fn untailored(base: &Base, code_point: u32) -> Entry<Draft> {
    base.entry(code_point).map(|elements: &[Element]| elements.iter().map(Draft::from).collect())
}
