//! `quasipack convert`.

use std::path::PathBuf;

use clap::ValueHint;

use crate::input::{self, no_centres};
use crate::output::{Format, Writer};
use crate::{Failure, say};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLES)]
pub struct Args {
    /// Any file that `solve` reads, `-` for standard input, or a built-in name
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    input: String,
    /// The file to write, or `-` for standard output
    #[arg(value_name = "OUT")]
    output: PathBuf,
    /// [default: that of OUT's extension, or else csv]
    #[arg(long, value_enum)]
    format: Option<Format>,
    #[command(flatten)]
    flags: input::Flags,
}

const EXAMPLES: &str = "Examples:
  quasipack convert best.json figure.svg    a labelled figure
  quasipack convert best.json plate.dxf     a drawing for CAD, at true scale
  quasipack convert theirs.pac layout.csv   another program's layout, for a spreadsheet
  quasipack convert parts.xlsx -            see how a parts list is read";

pub fn convert(args: &Args) -> Result<(), Failure> {
    let writer = Writer::open(&args.output, &[&args.input], args.format, Format::Csv)?;
    let input = args.flags.load(&args.input)?;
    match input.layout() {
        Some(layout) => {
            writer.write(&layout)?;
            if !layout.is_certified() {
                say("the layout is not certified; `quasipack check` says why, and `quasipack mend` mends it");
            }
            Ok(())
        }
        None if matches!(writer.format, Format::Csv | Format::Xlsx) => writer.write_items(&input.problem),
        None => Err(no_centres(&args.input)),
    }
}
