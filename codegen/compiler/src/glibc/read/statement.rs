//! One line of `LC_COLLATE`.

use precollate_source::{Diagnostic, did_you_mean};

use super::scanner::{Piece, Scanner};
use crate::glibc::items::{Item, Items, character_named};
use crate::glibc::limits;

/// What a line does to the order.
pub(crate) enum Statement {
    /// Nothing: it only gave something a name.
    Declaration,
    /// `copy "iso14651_t1"`
    Copy(String),
    /// `codepoint_collation`
    CodePoints,
    /// `order_start <LATIN>;forward;backward`, with a rule for each level.
    OrderStart(Vec<Directives>),
    /// `order_end`
    OrderEnd,
    /// `reorder-after <AFTER-Z>`
    ReorderAfter(Item),
    /// `reorder-end`
    ReorderEnd,
    /// `reorder-sections-after <LATIN>`
    ReorderSectionsAfter,
    /// `reorder-sections-end`
    ReorderSectionsEnd,
    /// `<U00E5> <S0061>;"<BASE><RING>"`: the next place in the order, and weights.
    Place(Item, Weights),
    /// `.. ..;IGNORE`: the same for all the characters between the lines above and below.
    Range(Weights),
    /// `UNDEFINED`. POSIX puts all other characters here, but glibc's `strcoll` takes no notice.
    Undefined,
}

/// How a section is compared at one level: POSIX's `forward`, `backward` and `position`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Directives {
    pub(crate) is_backward: bool,
    pub(crate) by_position: bool,
}

/// The weights of a line, level after level. At a level that is left out an item weighs as itself.
pub(crate) type Weights = Vec<Weight>;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Weight {
    /// The place of this item.
    Of(Item),
    /// The place of the item that is being weighed.
    Own,
    /// Follows the weights of each level, of which `IGNORE` has none.
    EndOfLevel,
}

const KEYWORDS: [&str; 18] = [
    "codepoint_collation",
    "collating-element",
    "collating-symbol",
    "copy",
    "define",
    "else",
    "endif",
    "ifdef",
    "order_end",
    "order_start",
    "reorder-after",
    "reorder-end",
    "reorder-sections-after",
    "reorder-sections-end",
    "script",
    "symbol-equivalence",
    "END",
    "UNDEFINED",
];

/// Reads what follows `keyword`, which is empty if the line begins with something else.
pub(super) fn parse(
    keyword: &str,
    scanner: &mut Scanner<'_>,
    items: &mut Items,
) -> Result<Statement, Diagnostic> {
    Ok(match keyword {
        "" => Statement::Place(item(scanner, items)?, weights(scanner, items)?),
        ".." | "..." => Statement::Range(weights(scanner, items)?),
        "UNDEFINED" => weights(scanner, items).map(|_| Statement::Undefined)?,
        "copy" => Statement::Copy(string(scanner)?),
        "codepoint_collation" => Statement::CodePoints,
        "order_start" => Statement::OrderStart(rules(scanner)?),
        "order_end" => Statement::OrderEnd,
        "reorder-after" => Statement::ReorderAfter(item(scanner, items)?),
        "reorder-end" => Statement::ReorderEnd,
        "reorder-sections-after" => scanner.name().map(|_| Statement::ReorderSectionsAfter)?,
        "reorder-sections-end" => Statement::ReorderSectionsEnd,
        _ => declare(keyword, scanner, items).map(|()| Statement::Declaration)?,
    })
}

/// A name in angle brackets or, since glibc 2.36, a character outside ASCII as it is.
fn item(scanner: &mut Scanner<'_>, items: &mut Items) -> Result<Item, Diagnostic> {
    match scanner.literal()? {
        Some(character) => items.character(character),
        None => items.named(&scanner.name()?),
    }
}

fn declare(keyword: &str, scanner: &mut Scanner<'_>, items: &mut Items) -> Result<(), Diagnostic> {
    match keyword {
        "collating-symbol" => {
            scanner.name()?;
            if scanner.peek() == b'.' {
                scanner.word();
                scanner.name()?;
            }
        }
        "collating-element" => {
            let name = scanner.name()?;
            if scanner.word() != "from" {
                let remedy = "write it as in `collating-element <ch> from \"ch\"`";
                return Err(scanner.expected("`from`").help(remedy));
            }
            let text = string(scanner)?;
            limits::ELEMENT_LEN.check(text.chars().count())?;
            items.define_element(&name, text)?;
        }
        "symbol-equivalence" => {
            let (name, item) = (scanner.name()?, items.named(&scanner.name()?)?);
            items.define(&name, item)?;
        }
        "script" | "section-symbol" => drop(scanner.name()?),
        "coll_weight_max" => drop(scanner.word()),
        _ => return Err(unknown(keyword).at(&scanner.last_token())),
    }
    Ok(())
}

fn unknown(keyword: &str) -> Diagnostic {
    if keyword.starts_with("....") {
        return Diagnostic::error(format!("`{keyword}` is not supported"))
            .help("none of glibc's locales uses it: list the lines in the order wanted");
    }
    let remedy = did_you_mean(keyword, KEYWORDS)
        .unwrap_or_else(|| "write a character as in `<U00E5>`".to_owned());
    Diagnostic::error(format!("unknown keyword `{keyword}`")).help(remedy)
}

/// A string of characters, each as it is or by its name.
fn string(scanner: &mut Scanner<'_>) -> Result<String, Diagnostic> {
    scanner.open_string()?;
    let mut text = String::new();
    while let Some(piece) = scanner.piece()? {
        text.push(match piece {
            Piece::Literal(character) => character,
            Piece::Name(name) => character_named(&name).ok_or_else(|| {
                Diagnostic::error(format!("`<{name}>` is not a character"))
                    .at(&scanner.last_token())
                    .help("name it by its code point, as in `<U00E5>`")
            })?,
        });
    }
    if text.is_empty() {
        return Err(Diagnostic::error("the string is empty").help("write something in it"));
    }
    Ok(text)
}

/// The rules of an `order_start`. The name of its section has no bearing on the order.
fn rules(scanner: &mut Scanner<'_>) -> Result<Vec<Directives>, Diagnostic> {
    if scanner.peek() == b'<' {
        scanner.name()?;
        scanner.eat(b';');
    }
    if scanner.is_at_line_end() {
        return Ok(vec![Directives::default()]);
    }
    let mut rules = vec![rule(scanner)?];
    while scanner.eat(b';') {
        rules.push(rule(scanner)?);
        limits::LEVELS.check(rules.len())?;
    }
    Ok(rules)
}

fn rule(scanner: &mut Scanner<'_>) -> Result<Directives, Diagnostic> {
    let (mut rule, mut has_direction) = (Directives::default(), false);
    loop {
        match &*scanner.word() {
            "position" => rule.by_position = true,
            word @ ("forward" | "backward") if !has_direction => {
                (rule.is_backward, has_direction) = (word == "backward", true);
            }
            _ => {
                return Err(Diagnostic::error("expected one direction, or `position`")
                    .at(&scanner.last_token())
                    .help("write it as in `order_start forward;backward;forward,position`"));
            }
        }
        if !scanner.eat(b',') {
            return Ok(rule);
        }
    }
}

fn weights(scanner: &mut Scanner<'_>, items: &mut Items) -> Result<Weights, Diagnostic> {
    let (mut weights, mut levels) = (Weights::new(), 0);
    while !scanner.is_at_line_end() {
        match scanner.peek() {
            b'<' | 0x80.. => weights.push(Weight::Of(item(scanner, items)?)),
            b'"' => weight_string(scanner, items, &mut weights)?,
            b';' => weights.push(Weight::Own),
            _ => match &*scanner.word() {
                "IGNORE" => {}
                ".." | "..." => weights.push(Weight::Own),
                _ => {
                    return Err(Diagnostic::error("expected a weight")
                        .at(&scanner.last_token())
                        .help("write `<NAME>`, several as in `\"<BASE><RING>\"`, or `IGNORE`"));
                }
            },
        }
        weights.push(Weight::EndOfLevel);
        levels += 1;
        limits::LEVELS.check(levels)?;
        if !scanner.eat(b';') {
            break;
        }
    }
    Ok(weights)
}

fn weight_string(
    scanner: &mut Scanner<'_>,
    items: &mut Items,
    weights: &mut Weights,
) -> Result<(), Diagnostic> {
    let start = weights.len();
    scanner.open_string()?;
    while let Some(piece) = scanner.piece()? {
        weights.push(Weight::Of(match piece {
            Piece::Name(name) => items.named(&name)?,
            Piece::Literal(letter) => symbol_of_letter(letter, items)?,
        }));
        limits::WEIGHT_LEN.check(weights.len() - start)?;
    }
    if weights.len() == start {
        return Err(Diagnostic::error("a string of weights is empty").help("write `IGNORE`"));
    }
    Ok(())
}

/// In a string of weights `localedef` takes `a` for the symbol `<a>`, and never for the character.
fn symbol_of_letter(letter: char, items: &Items) -> Result<Item, Diagnostic> {
    let symbol = items.find(letter.encode_utf8(&mut [0; 4])).filter(|_| letter.is_ascii());
    symbol.ok_or_else(|| {
        Diagnostic::error("a weight is not in angle brackets")
            .help("`localedef` takes only names here: write a character as in `<U00E5>`")
    })
}
