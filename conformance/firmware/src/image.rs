//! Builds the probe with a job, and finds out what the image holds and does.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::Result;
use crate::workload::Workload;

pub const CORTEX_M3: &str = "thumbv7m-none-eabi";
pub const CORTEX_M0: &str = "thumbv6m-none-eabi";
pub const RISC_V: &str = "riscv32imc-unknown-none-elf";
pub const WASM: &str = "wasm32-unknown-unknown";

const HERE: &str = env!("CARGO_MANIFEST_DIR");

/// The probe, linked.
pub struct Image(PathBuf);

/// The bytes that an image takes.
#[derive(Clone, Copy)]
pub struct Size {
    pub code: u32,
    pub data: u32,
    pub ram: u32,
}

/// What the probe reports from the emulated board.
#[derive(Clone, Copy)]
pub struct Run {
    pub digest: u32,
    pub stack: u32,
    pub instructions: u32,
}

impl Run {
    /// The instructions for a pair, beyond those of an image that does nothing with it.
    pub fn mean_beyond(self, idle: Self, workload: &Workload) -> u32 {
        (self.instructions - idle.instructions) / workload.pairs.len() as u32
    }
}

impl Image {
    /// `source` defines `job`. The image is valid until the next one is built for its target.
    pub fn build(target: &str, source: &str) -> Result<Self> {
        Self::build_with(target, source, |command| command)
    }

    /// [`Self::build`] for a job that calls ICU4X.
    pub fn with_icu4x(source: &str) -> Result<Self> {
        Self::build_with(CORTEX_M3, source, |command| {
            command.env("BUILD_STD", "core,alloc").arg("--features=icu4x")
        })
    }

    fn build_with(
        target: &str,
        source: &str,
        adjust: impl Fn(&mut Command) -> &mut Command,
    ) -> Result<Self> {
        let folder = env::var_os("CARGO_TARGET_DIR").ok_or("run conformance/firmware/run")?;
        let job = Path::new(&folder).join(format!("job-{target}.rs"));
        fs::write(&job, source)?;
        let mut cargo = Command::new(format!("{HERE}/../../examples/with-target"));
        cargo.current_dir(format!("{HERE}/probe")).env("PROBE_JOB", job);
        cargo.args([target, "cargo", "rustc", "--quiet", "--release", "--target", target]);
        let (link, name) = match target {
            WASM => ("-Clink-arg=--export=start", "probe.wasm"),
            _ => ("-Clink-arg=-Tlink.x", "probe"),
        };
        output_of(adjust(&mut cargo).args(["--", link]))?;
        Ok(Self(Path::new(&folder).join(target).join("release").join(name)))
    }

    pub fn size(&self) -> Result<Size> {
        let sections = output_of(Command::new("arm-none-eabi-size").arg("-A").arg(&self.0))?;
        let size_of = |name: &str| {
            let mut words = sections.split_whitespace().skip_while(|&word| word != name);
            words.nth(1).map_or(Ok(0), str::parse::<u32>)
        };
        Ok(Size {
            code: size_of(".text")?,
            data: size_of(".rodata")?,
            ram: size_of(".data")? + size_of(".bss")?,
        })
    }

    /// A copy that stays valid when other images are built.
    pub fn keep_as(self, name: &str) -> Result<Self> {
        let copy = self.0.with_file_name(name);
        fs::copy(&self.0, &copy)?;
        Ok(Self(copy))
    }

    /// The names of the image's functions and statics.
    pub fn symbols(&self) -> Result<String> {
        output_of(Command::new("arm-none-eabi-nm").arg("--demangle").arg(&self.0))
    }

    pub fn run_on_board(&self, workload: &Workload) -> Result<Run> {
        let loaded = self.0.with_extension("workload");
        fs::write(&loaded, workload.bytes())?;
        let mut qemu = Command::new("timeout");
        qemu.args(["60", "qemu-system-arm", "-M", "mps2-an385", "-icount", "shift=0"]);
        qemu.args(["-display", "none", "-chardev", "stdio,id=host", "-semihosting-config"]);
        qemu.args(["enable=on,target=native,chardev=host", "-kernel"]).arg(&self.0);
        qemu.arg("-device").arg(format!("loader,file={},addr=0x21800000", loaded.display()));
        let report = output_of(&mut qemu)?;
        let numbers = report.lines().map(|line| u32::from_str_radix(line, 16));
        match numbers.collect::<std::result::Result<Vec<_>, _>>().as_deref() {
            Ok(&[digest, stack, instructions]) => Ok(Run { digest, stack, instructions }),
            _ => Err(format!("the probe reported {report:?}").into()),
        }
    }

    /// The digest that a WebAssembly module gives. It is offered no imports, and so no panic handler.
    pub fn run_in_node(&self) -> Result<u32> {
        let script = "const module = new WebAssembly.Module(fs.readFileSync(process.argv[1]));
                      console.log(String(new WebAssembly.Instance(module).exports.start() >>> 0));";
        Ok(output_of(Command::new("node").args(["-e", script]).arg(&self.0))?.trim().parse()?)
    }
}

fn output_of(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed:\n{message}").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
