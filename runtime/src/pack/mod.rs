//! Packs: collations in a file that is read in place. `docs/pack-format.md` specifies it.

/// A doc example that has the `bytes` of a pack with Swedish, under the name `SV`.
macro_rules! example {
    ($($line:literal)*) => {
        concat!(
            "\n# Examples\n\n```\n# use precollate_codegen::{Generator, Spec};\n",
            "# use precollate_runtime::*;\n",
            "# let spec = Spec::locale(\"sv\").keep(\"[\\\\ -ÿ]\").headings();\n",
            "# let bytes = Generator::new().add(\"SV\", spec).pack()?;\n",
            $($line, "\n",)*
            "# Ok::<(), Box<dyn std::error::Error>>(())\n```"
        )
    };
}

mod checksum;
mod error;
mod file;
mod header;
mod loaded;
mod parts;
pub mod tags;

pub use self::checksum::checksum;
pub use self::error::PackError;
pub use self::file::Pack;
pub use self::header::Header;
pub use self::loaded::{Loaded, PackHeadings};
pub use self::parts::Parts;
