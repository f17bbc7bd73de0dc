//! Compiles a [`Spec`] for the program that is running.

use precollate_runtime::Collator;
use precollate_source::Diagnostic;

use super::{Origin, Spec};
use crate::Collation;
use crate::compiled::{AnyCollation, Compiled};
use crate::inputs::Inputs;

impl Spec {
    /// Compiles a collation of any kind in memory, into the very tables that generated code would hold.
    ///
    /// They are freed with the result. What is made of the shipped data is kept, for all specs to share.
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// use precollate_runtime::Collate;
    ///
    /// let compiled = precollate_codegen::Spec::rules("&z < a").compile()?;
    /// assert!(compiled.compare_bytes(b"z", b"a").is_lt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn compile(&self) -> Result<Compiled, crate::Error> {
        self.compile_for_here(&mut Inputs::default())
    }

    /// [`compile`](Self::compile) for a program that wants the types that generated statics have.
    ///
    /// The tables are never freed, but they are made only once: building the same spec again, from files
    /// with the same contents, gives the same tables and costs no more memory. Those of the base are
    /// shared by all specs, and a new tailoring adds some tens of KiB.
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names. A glibc locale needs
    /// [`build_glibc`](Self::build_glibc).
    ///
    /// # Examples
    ///
    /// ```
    /// use precollate_codegen::{Collation, Spec};
    ///
    /// assert!(matches!(Spec::locale("sv").build()?, Collation::Unicode(_)));
    /// assert!(Spec::rules("&a <").build().is_err());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn build(&self) -> Result<Collation, crate::Error> {
        Ok(self.build_with_warnings()?.0)
    }

    /// [`build`](Self::build) for a spec that gives a [`Collator`].
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// let czech = precollate_codegen::Spec::locale("cs").build_collator()?;
    /// assert!(czech.compare("hrad", "chata").is_lt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn build_collator(&self) -> Result<Collator, crate::Error> {
        Ok(*self.built_collator()?.collator().expect("the spec is of that kind"))
    }

    /// [`build`](Self::build), with the warnings that a build script would print.
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// let (_, warnings) = precollate_codegen::Spec::rules("[reorder Brai]").build_with_warnings()?;
    /// assert!(warnings[0].contains("moves nothing"));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn build_with_warnings(&self) -> Result<(Collation, Vec<String>), crate::Error> {
        let compiled = if let Origin::Sql(..) = self.origin {
            self.remembered()?
        } else {
            self.built_collator()?
        };
        let collation = match *compiled.collation() {
            AnyCollation::Unicode(collator) => Collation::Unicode(collator),
            AnyCollation::Sql(collation) => Collation::Sql(collation),
            AnyCollation::Glibc(_) => unreachable!("it is no collator"),
        };
        Ok((collation, compiled.warnings.clone()))
    }

    pub(super) fn built_collator(&self) -> Result<&'static Compiled, crate::Error> {
        self.check_is_collator().map_err(|problem| crate::Error(problem.into()))?;
        self.remembered()
    }

    /// Compiles a collation for this program to use. Generated code is checked against the runtime that it
    /// is compiled with instead, which is another build.
    pub(super) fn compile_for_here(&self, inputs: &mut Inputs) -> Result<Compiled, crate::Error> {
        let (mut compiled, _) = self.compile_with(inputs).map_err(crate::Error)?;
        if compiled.collator().is_some_and(|it| !it.layout().1.match_boundaries.is_available()) {
            let problem = Diagnostic::error("matching whole words is not compiled in")
                .help("turn on the `whole-word` feature of precollate-runtime");
            return Err(crate::Error(problem.into()));
        }
        compiled.warnings = inputs.warnings.iter().map(Diagnostic::to_string).collect();
        Ok(compiled)
    }

    pub(super) fn check_is_collator(&self) -> Result<(), Diagnostic> {
        self.check_not_glibc()?;
        let Origin::Sql(_, name) = &self.origin else { return Ok(()) };
        let problem = Diagnostic::error(format!("`{name}` is a SQL collation"));
        Err(problem.help("this needs a locale or rules; `build_sql` builds it"))
    }
}
