//! Takes the compiled collations out of a `locale-archive`. `localedef` would need many minutes to make
//! them again, and these are the very tables that the distribution's users have.

use std::collections::BTreeMap;
use std::fs::File;
use std::ops::Range;
use std::os::unix::fs::FileExt;
use std::path::Path;

use crate::Result;

const MAGIC: u64 = 0xDE02_0109;
/// The number of `LC_COLLATE` among the categories.
const COLLATE: u64 = 3;

pub(crate) struct Archive {
    file: File,
    /// Where the `LC_COLLATE` of each UTF-8 locale is, by the name of its source.
    collations: BTreeMap<String, Range<u64>>,
}

impl Archive {
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let file = File::open(path)?;
        let word = |start: u64, index: u64| -> Result<u64> {
            let mut bytes = [0; 4];
            file.read_exact_at(&mut bytes, start + 4 * index)?;
            Ok(u32::from_le_bytes(bytes).into())
        };
        if word(0, 0)? != MAGIC {
            return Err(format!("`{}` is not an archive of locales", path.display()).into());
        }
        // Each slot of a hash table has a hash, where the name is, and where its record is, or 0.
        let (table, slots) = (word(0, 2)?, word(0, 4)?);
        let mut collations = BTreeMap::new();
        for slot in 0..slots {
            let (mut name, record) = ([0; 64], word(table, 3 * slot + 2)?);
            file.read_exact_at(&mut name, word(table, 3 * slot + 1)?)?;
            let name = String::from_utf8_lossy(name.split(|&byte| byte == 0).next().unwrap_or(&[]));
            if record != 0 && name.contains(".utf8") {
                // A record is a count, and then the start and the length of each category.
                let (start, len) = (word(record, 1 + 2 * COLLATE)?, word(record, 2 + 2 * COLLATE)?);
                collations.insert(name.replace(".utf8", ""), start..start + len);
            }
        }
        Ok(Self { file, collations })
    }

    /// The compiled `LC_COLLATE` of a locale such as `sv_SE`, if the archive has that for UTF-8.
    pub(crate) fn collation(&self, locale: &str) -> Result<Option<Vec<u8>>> {
        let Some(range) = self.collations.get(locale) else { return Ok(None) };
        let mut bytes = vec![0; usize::try_from(range.end - range.start)?];
        self.file.read_exact_at(&mut bytes, range.start)?;
        Ok(Some(bytes))
    }
}
