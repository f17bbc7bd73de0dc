//! What a change of collation does to some values.

use precollate_runtime::Collate;

use super::moves::{Entry, Moves};
use super::side::{Loss, Side};
use super::values::{Row, Values};

/// What is asked of two orders.
#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    /// Whether they are the same for any text. The values are only examples.
    AnyText,
    /// Whether they are the same for these values.
    Order,
    /// Whether a unique index of these values can be built again.
    Collisions,
}

pub struct Findings<'c> {
    pub question: Question,
    pub sides: [Side<'c>; 2],
    pub values: Values,
    /// The rows that cannot be stored. They take no part in the rest.
    pub losses: Vec<Loss<'c>>,
    /// Rows that are equal in the new order and were not all equal in the old, by their first line.
    pub collisions: Vec<Vec<Row>>,
    /// One for each different value, in the new order. With [`Question::Collisions`] there are none.
    pub entries: Vec<Entry>,
    pub moves: Moves,
}

impl<'c> Findings<'c> {
    pub fn new(question: Question, sides: [Side<'c>; 2], values: Values) -> Self {
        let [old, new] = &sides;
        let (mut rows, mut losses) = (Vec::new(), Vec::new());
        for row in values.rows() {
            match new.loss(&values, row).or_else(|| old.loss(&values, row)) {
                Some(loss) => losses.push(loss),
                None => rows.push(row),
            }
        }
        if question == Question::Collisions {
            rows = new.maybe_equal(&values, &rows);
        }
        let places = old.places(&values, &rows).into_iter().zip(new.places(&values, &rows));
        let mut entries: Vec<_> =
            rows.into_iter().zip(places).map(|(row, (old, new))| Entry { row, old, new }).collect();
        entries.sort_unstable_by(|a, b| {
            let by_text = || values.cells(a.row).cmp(values.cells(b.row)).then(a.row.cmp(&b.row));
            (a.new, a.old).cmp(&(b.new, b.old)).then_with(by_text)
        });

        let collisions =
            if question == Question::AnyText { Vec::new() } else { collisions(&entries) };
        if question == Question::Collisions {
            entries.clear();
        }
        entries.dedup_by(|a, b| a.new == b.new && values.cells(a.row).eq(values.cells(b.row)));
        let moves = Moves::new(&entries);
        Self { question, sides, values, losses, collisions, entries, moves }
    }

    pub fn fingerprints(&self) -> [u64; 2] {
        self.sides.each_ref().map(|side| side.inspection.collation().fingerprint())
    }

    /// The names of the sides whose order could not be checked against the system that it copies.
    pub fn unverified(&self) -> impl Iterator<Item = &'static str> {
        self.sides.iter().filter(|side| !side.inspection.is_verified()).map(|side| side.name)
    }

    /// Whether the answer to the question is a certain yes.
    pub fn is_safe(&self) -> bool {
        let ([old, new], [old_keys, new_keys]) = (&self.sides, self.fingerprints());
        let is_same = match self.question {
            Question::AnyText => old_keys == new_keys && old.ties == new.ties,
            _ => {
                self.losses.is_empty() && self.collisions.is_empty() && self.moves.moving.is_empty()
            }
        };
        is_same && self.unverified().next().is_none()
    }
}

/// `entries` are in the new order, and then in the old.
fn collisions(entries: &[Entry]) -> Vec<Vec<Row>> {
    let equals = entries.chunk_by(|a, b| a.new == b.new);
    let merged = equals.filter(|equals| equals[0].old != equals[equals.len() - 1].old);
    let mut groups: Vec<Vec<Row>> = merged.map(|it| it.iter().map(|it| it.row).collect()).collect();
    groups.iter_mut().for_each(|group| group.sort_unstable());
    groups.sort_unstable();
    groups
}
