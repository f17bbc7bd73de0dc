//! What an image costs, beyond one that does nothing.

use crate::image::{CORTEX_M3, Image, Run, Size};
use crate::job::NOTHING;
use crate::outcome::Result;
use crate::workload::Workload;

/// What a job adds to the image whose job does nothing.
pub struct Cost {
    pub flash: u32,
    pub ram: u32,
    /// The mean over a workload.
    pub instructions: u32,
    pub run: Run,
}

/// The image that does nothing, and the table of the others.
pub struct Baseline(Image);

impl Baseline {
    pub fn new() -> Result<Self> {
        println!("| Image | Corpus | Flash | Code | Data | Static RAM | Stack | Instructions |");
        println!("|---|---|--:|--:|--:|--:|--:|--:|");
        Ok(Self(idle_image()?))
    }

    /// Runs an image on a language's workload, and prints a row of the table.
    pub fn measure(
        &self,
        name: &str,
        image: &Image,
        language: &str,
        workload: &Workload,
    ) -> Result<Cost> {
        let (Size { code, data, ram }, run) = (image.size()?, image.run_on_board(workload)?);
        let (idle_size, idle) = (self.0.size()?, self.0.run_on_board(workload)?);
        let (code, data) = (code - idle_size.code, data - idle_size.data);
        let instructions = run.mean_beyond(idle, workload);
        let (flash, stack) = (code + data, run.stack);
        println!(
            "| {name} | {language} | {flash} | {code} | {data} | {ram} | {stack} | {instructions} |"
        );
        Ok(Cost { flash, ram, instructions, run })
    }
}

pub fn idle_image() -> Result<Image> {
    Image::build(CORTEX_M3, NOTHING)?.keep_as("baseline")
}
