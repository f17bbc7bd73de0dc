//! What the tables of an alphabet say about the weights of its members.

use precollate_runtime::layout::{
    Accents, Groups, MinorWeight, Options, Primary, Spelling, Stretch,
};

use super::members::Member;
use crate::unicode::pack::flat::bytes::needs_no_group;

/// A member's weights under the settings.
pub(super) struct Weights<'a> {
    member: &'a Member,
    /// Those that count, after reordering.
    primaries: Vec<Primary>,
    /// The secondary and the tertiary weights that count.
    minors: [Vec<MinorWeight>; 2],
    is_shifted: bool,
}

impl<'a> Weights<'a> {
    /// It has none if it is shifted only in part, or if a shifted character before it would change them
    /// and it is no mark, for which the kernel checks that.
    pub(super) fn new(member: &'a Member, groups: &Groups, options: &Options) -> Option<Self> {
        let last_variable = options.last_shifted();
        let primaries =
            member.elements.iter().map(|it| it.primary).filter(|&it| it != Primary::NONE);
        let shifted = primaries.clone().filter(|it| it.group() <= last_variable).count();
        let starts_bare = member.elements.first().is_some_and(|it| it.primary == Primary::NONE);
        if primaries.clone().any(|it| it.group() == 0)
            || (1..primaries.clone().count()).contains(&shifted)
            || starts_bare && (shifted > 0 || last_variable != 0 && !member.is_mark)
        {
            return None;
        }
        let elements = if shifted > 0 { &[][..] } else { &member.elements };
        let level = |level: usize| {
            elements
                .iter()
                .map(|&it| options.minor_weights(it)[level])
                .filter(|it| it.weight != 0)
                .collect()
        };
        Some(Self {
            member,
            primaries: primaries.filter(|_| shifted == 0).map(|it| groups.reorder(it)).collect(),
            minors: [0, 1].map(level),
            is_shifted: shifted > 0,
        })
    }

    pub(super) fn code_point(&self) -> u32 {
        self.member.code_point
    }

    /// The primary that it is ranked by. A mark has none, since a later one may be moved in front of it.
    pub(super) fn only_primary(&self) -> Option<Primary> {
        match self.primaries[..] {
            [only] if !self.member.is_mark => Some(only),
            _ => None,
        }
    }

    /// Its bytes at the first level of a key that is in its first script, and stays there.
    fn primary_bytes(&self, groups: &Groups) -> Option<Vec<u8>> {
        let bytes = self.primaries.iter().flat_map(|it| it.0.to_be_bytes().into_iter().skip(1));
        let stays = self.primaries.iter().all(|&it| needs_no_group(it, groups));
        stays.then(|| bytes.filter(|&byte| byte != 0).collect())
    }

    fn accents(&self) -> Option<Accents> {
        let class = if self.is_shifted { u8::MAX - 1 } else { self.member.class };
        let tolerates = if self.member.is_mark { self.member.class } else { u8::MAX };
        let [secondary, tertiary] = self.minors.each_ref().map(|weights| stretch(weights));
        // A character without weights does not end the effect of a shifted one.
        let class = if self.member.elements.is_empty() { u8::MAX - 1 } else { class };
        Some(Accents { levels: [secondary?, tertiary?], class, tolerates })
    }
}

fn stretch(weights: &[MinorWeight]) -> Option<Stretch> {
    let is_common = |weight: &&MinorWeight| weight.beside_common.is_eq();
    let before = weights.iter().take_while(is_common).count();
    let after = weights[before..].iter().rev().take_while(is_common).count();
    let others = &weights[before..weights.len() - after];
    let written: Vec<u8> =
        others.iter().flat_map(|it| it.bytes).filter(|&byte| byte != 0).collect();
    let mut bytes = [0; 3];
    bytes.get_mut(..written.len())?.copy_from_slice(&written);
    (!others.iter().any(|it| is_common(&it))).then_some(Stretch {
        before: before as u8,
        after: after as u8,
        is_lower: others.first().is_some_and(|it| it.beside_common.is_lt()),
        len: written.len() as u8,
        bytes,
    })
}

/// The spelling of each of `all` that has one, and the accents that those refer to.
pub(super) fn spellings(
    all: &[Weights<'_>],
    groups: &Groups,
) -> (Vec<Option<Spelling>>, Vec<Accents>) {
    let common = Stretch { before: 1, ..Stretch::default() };
    let mut table = vec![Accents { levels: [common; 2], class: 0, tolerates: u8::MAX }];
    let spellings = all.iter().map(|weights| {
        let (written, accents) = (weights.primary_bytes(groups)?, weights.accents()?);
        let mut bytes = [0; 3];
        bytes.get_mut(..written.len())?.copy_from_slice(&written);
        let index = table.iter().position(|&it| it == accents).unwrap_or(table.len());
        if index == table.len() {
            (index < Spelling::UNKNOWN.into()).then(|| table.push(accents))?;
        }
        Some(Spelling::new(bytes, written.len() as u8, index as u8))
    });
    (spellings.collect(), table)
}
