//! What SIL's tools keep in the `<special>` of a collation: the form that its rules were made from.

use precollate_source::Diagnostic;

use super::alphabet;
use super::collector::Collector;
use super::content::only_text;
use crate::xml::{Attribute, Element};

/// Reads the source form of a collation, unless it `has_rules`. ICU reads only those, and they are
/// often corrected without a change to the source form.
pub(crate) fn read(
    collector: &mut Collector,
    collation: &Element,
    has_rules: bool,
) -> Result<(), Diagnostic> {
    let specials = || collation.elements().filter(|child| child.name == "special");
    let named = |name: &'static str| {
        let children = specials().flat_map(Element::elements).chain(collation.elements());
        children.filter(move |child| child.local_name() == name)
    };
    if let Some(reordered) = named("reordered").next() {
        let message = "this collation rewrites strings before it compares them, which no table can";
        let problem = Diagnostic::error(message).at(&reordered.span);
        collector.doubts.raise(problem.help("rewrite the strings yourself before you sort"))?;
    }
    let simple = named("simple").min_by_key(|it| it.attribute("alt").is_some());
    for attribute in specials().chain([collation]).chain(simple).flat_map(|it| &it.attributes) {
        if let Some((message, remedy)) = what_is_missed(attribute, has_rules) {
            collector.doubts.warn(Diagnostic::warning(message).at(&attribute.span).help(remedy));
        }
    }
    if let Some(simple) = simple.filter(|_| !has_rules) {
        let letters = only_text(simple)?;
        alphabet::read_lines(collector, &letters, letters.as_str());
        if let Some(accents) = simple.attribute("secondaryonly") {
            alphabet::read_accents(collector, accents, accents.as_str());
        }
    }
    Ok(())
}

/// How an attribute makes SIL's tools sort otherwise than the rules say, and what to do about it.
fn what_is_missed(attribute: &Attribute, has_rules: bool) -> Option<(&'static str, &'static str)> {
    let name = attribute.name.rsplit(':').next()?.to_ascii_lowercase();
    Some(match (name.as_str(), attribute.value.as_str().trim()) {
        (_, "") => return None,
        ("prefrom", _) => (
            "SIL's tools replace the characters of `prefrom` with those of `preto` before they \
             compare, which is not done here",
            "say it in the rules: `&y = x` sorts `x` as `y`",
        ),
        ("secondary", _) => (
            "SIL's tools break ties by this other collation, which is not done here",
            "build that one too, with `--type` or `Spec::collation_type`, and break ties by it",
        ),
        ("needscompiling", "true" | "True" | "1") if has_rules => (
            "the rules of this collation are marked as older than its alphabet",
            "remove the rules to sort by the alphabet",
        ),
        _ => return None,
    })
}
