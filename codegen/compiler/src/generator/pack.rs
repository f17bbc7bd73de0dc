//! From named specs to a pack.

use std::path::{Path, PathBuf};

use super::Generator;
use crate::Error;
use crate::cargo::{self, write_file};
use crate::inputs::Inputs;
use crate::pack_file::{self, BasePack, Entry};

impl Generator {
    /// Writes the collations as a *pack*: a file that a program reads in place, with `Pack`. It can hold
    /// every kind of spec but those of SQL and glibc.
    ///
    /// From a build script, `file_name` is in `OUT_DIR`, and Cargo is told what it depends on, as for
    /// [`write`](Self::write).
    ///
    /// # Errors
    ///
    /// Every problem in the specs and their files, or a failure to write.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::{Generator, Spec};
    /// let path = std::env::temp_dir().join(format!("precollate-{}.pack", std::process::id()));
    /// Generator::new().add("SV", Spec::locale("sv").optimize_for_size()).write_pack(&path)?;
    /// assert!(precollate_runtime::Pack::new(&std::fs::read(&path)?)?.load("sv-SE").is_ok());
    /// # std::fs::remove_file(&path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_pack(&self, file_name: impl AsRef<Path>) -> Result<(), Error> {
        let mut inputs = Inputs::default();
        let bytes = self.pack_with(&mut inputs);
        for directive in cargo::directives(&inputs) {
            println!("{directive}");
        }
        write_file(file_name.as_ref(), &bytes.map_err(Error)?)
    }

    /// The bytes that [`write_pack`](Self::write_pack) would write. They are the same on every run and
    /// host.
    ///
    /// # Errors
    ///
    /// Every problem in the specs and their files.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::{Generator, Spec};
    /// assert!(Generator::new().add("BINARY", Spec::mysql("binary")).pack().is_err());
    /// ```
    pub fn pack(&self) -> Result<Vec<u8>, Error> {
        self.pack_with(&mut Inputs::default()).map_err(Error)
    }

    /// Leaves out of a pack whatever the pack in this file has. The result loads only beside that very
    /// file. Most is saved if the specs of both have the same layout, strength and `keep`.
    ///
    /// In a build script, a relative path that names no file of the package is taken from `OUT_DIR`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::{Generator, Spec};
    /// # use precollate_runtime::Pack;
    /// # let path = std::env::temp_dir().join(format!("precollate-base-{}.pack", std::process::id()));
    /// let one = |tag| Generator::new().add("X", Spec::locale(tag).optimize_for_size());
    /// one("und").write_pack(&path)?;
    /// let (base, czech) = (std::fs::read(&path)?, one("cs").base(&path).pack()?);
    /// assert!(czech.len() < 4096);
    /// let czech = Pack::new(&czech)?.with_base(&Pack::new(&base)?)?.load("cs")?;
    /// assert!(czech.collator().compare("hrad", "chata").is_lt());
    /// # std::fs::remove_file(&path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn base(mut self, pack: impl Into<PathBuf>) -> Self {
        self.base = Some(pack.into());
        self
    }

    pub(crate) fn pack_with(
        &self,
        inputs: &mut Inputs,
    ) -> Result<Vec<u8>, precollate_source::Error> {
        let base = self.base.as_ref().map(|path| match cargo::output_path(path) {
            // Cargo would run the build script every time if it watched what that writes.
            Ok(written) if !path.exists() && written.exists() => written,
            _ => {
                inputs.files.insert(path.clone());
                path.clone()
            }
        });
        let base = base.as_deref().map(BasePack::read).transpose().map_err(Into::into);
        let (base, collations) = precollate_source::Error::both(base, self.compile(true, inputs))?;
        let entries = collations
            .iter()
            .zip(&self.specs)
            .map(|((name, compiled), (_, spec))| Entry { name, spec, compiled });
        pack_file::pack(&Vec::from_iter(entries), base.as_ref())
    }
}
