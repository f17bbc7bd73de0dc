//! Reads the value of HTTP's `Accept-Language` header (RFC 9110, sections 12.4.2 and 12.5.4).

/// How much a language is wanted, in thousandths.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Weight(u16);

impl Weight {
    const REFUSED: Self = Self(0);
    const FULL: Self = Self(1000);

    /// Also takes what real clients send against the grammar: `.2`, and more than three decimals.
    fn parse(text: &str) -> Option<Self> {
        let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
        let mut digits = decimals.bytes();
        let mut next = || u16::from(digits.next().map_or(0, |digit| digit - b'0'));
        match whole {
            _ if !decimals.bytes().all(|byte| byte.is_ascii_digit()) => None,
            "1" => Some(Self::FULL),
            "0" | "" => Some(Self(100 * next() + 10 * next() + next())),
            _ => None,
        }
    }
}

/// What `serve` gives for the most wanted tag that it gives anything for. `*` is the root, and comes
/// after every other tag whatever its weight, since it tells no language (RFC 4647, section 3.4).
pub(super) fn best<T>(value: &str, serve: impl Fn(&str) -> Option<T>) -> Option<T> {
    let mut best: Option<(T, Weight)> = None;
    for (tag, weight) in entries(value) {
        let (tag, weight) = if tag == "*" { ("und", Weight::REFUSED) } else { (tag, weight) };
        if best.as_ref().is_none_or(|&(_, best_weight)| weight > best_weight) {
            best = serve(tag).map(|served| (served, weight)).or(best);
        }
    }
    best.map(|(served, _)| served)
}

/// The tags that are wanted at all, as they are written, each with its weight.
fn entries(value: &str) -> impl Iterator<Item = (&str, Weight)> {
    value.split(',').filter_map(entry).filter(|&(_, weight)| weight > Weight::REFUSED)
}

fn entry(text: &str) -> Option<(&str, Weight)> {
    // Any other semicolon is the tag's own, as between the keywords of an ICU identifier.
    if let Some((tag, parameter)) = text.rsplit_once(';')
        && let Some((name, weight)) = parameter.split_once('=')
        && name.trim_ascii().eq_ignore_ascii_case("q")
    {
        return Some((tag.trim_ascii(), Weight::parse(weight.trim_ascii())?));
    }
    Some((text.trim_ascii().trim_end_matches(';'), Weight::FULL))
}
