//! The flags that name a pack.

use std::path::PathBuf;

use precollate_codegen::tooling::PackFiles;

#[derive(clap::Args)]
pub struct PackArgs {
    /// A pack to take the collation from; --locale then gives its name or tag
    #[arg(long, value_name = "FILE", group = "a_pack")]
    from_pack: Option<PathBuf>,
    /// The pack that holds what another leaves out, for --from-pack or generate --pack
    #[arg(long, value_name = "FILE", requires = "a_pack")]
    pub base: Option<PathBuf>,
}

impl PackArgs {
    /// Those of `--from-pack`, if it was given.
    pub fn files(&self) -> Option<PackFiles> {
        Some(PackFiles { pack: self.from_pack.clone()?, base: self.base.clone() })
    }
}
