//! Decides which of a generator's trimmed collations share a base.
//!
//! On its own, a trimmed collation is smallest with its rules merged into its one table. Several are
//! smaller with one table of the characters that they all keep, and an overlay each.

use precollate_ucd::CodePointSet;

use super::Spec;
use super::size::Keep;
use crate::inputs::Inputs;

/// Some specs, and the characters that they all keep.
struct Family {
    members: Vec<usize>,
    common: CodePointSet,
}

impl Spec {
    /// The specs, each told which characters to hold in a base that it shares. If others
    /// `may_follow`, as packs do that build on this one, even a spec on its own keeps its rules apart.
    pub(crate) fn sharing_bases<'a>(
        specs: impl Iterator<Item = &'a Self>,
        may_follow: bool,
    ) -> Vec<Self> {
        let mut specs: Vec<Self> = specs.cloned().collect();
        let mut families: Vec<Family> = Vec::new();
        for (index, spec) in specs.iter().enumerate().filter(|_| may_follow || specs.len() > 1) {
            let Some(kept) = spec.kept_ahead() else { continue };
            let akin = families.iter_mut().filter(|it| spec.has_base_of(&specs[it.members[0]]));
            let with_overlap = akin.map(|family| (family.common.intersection(&kept), family));
            // What a newcomer takes out of the base goes into the overlay of every member.
            let gain = |(common, family): &(CodePointSet, &mut Family)| {
                let lost = count(&family.common) - count(common);
                count(common).saturating_sub(lost * (family.members.len() - 1))
            };
            match with_overlap.max_by_key(gain).filter(|it| gain(it) > count(&kept) / 4) {
                Some((common, family)) => {
                    family.members.push(index);
                    family.common = common;
                }
                None => families.push(Family { members: vec![index], common: kept }),
            }
        }
        for Family { members, common } in families {
            let order = |&index: &usize| {
                (&specs[index].origin, &specs[index].added_rules, &specs[index].keep)
            };
            // Those that differ only in their settings have the very same tables anyway.
            if may_follow || members.iter().any(|member| order(member) != order(&members[0])) {
                members.iter().for_each(|&index| specs[index].shared = Some(common.clone()));
            }
        }
        specs
    }

    /// What this keeps, if that can be known before it is compiled. A pipe can be read only once.
    fn kept_ahead(&self) -> Option<CodePointSet> {
        let can_be_read_again = |keep: &Keep| !matches!(keep, Keep::File(path) if !path.is_file());
        let is_known = !self.keep.is_empty() && self.keep.iter().all(can_be_read_again);
        is_known.then(|| self.kept_characters(&mut Inputs::default()).ok()?).flatten()
    }

    fn has_base_of(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(|it| {
            let strength = it.settings.strength.filter(|&it| it < crate::Strength::Tertiary);
            (&it.base, &it.cldr, &it.ucd, it.implicit_han, it.layout, strength)
        });
        own == other
    }
}

fn count(set: &CodePointSet) -> usize {
    set.ranges().iter().map(|range| (range.end() - range.start()) as usize + 1).sum()
}
