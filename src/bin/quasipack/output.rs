//! Writing a layout in the format that a flag or a file's name asks for.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use clap::ValueEnum;
use quasipack::Problem;
use quasipack::internal::{Drawing, Export, Language, Loss, Output, write_csv, write_workbook};

use crate::destination::Destination;
use crate::{Failure, png, report, say};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[value(alias = "txt")]
    Text,
    Json,
    Csv,
    Xlsx,
    Pac,
    Pck,
    Svg,
    Png,
    Dxf,
}

pub struct Writer {
    pub format: Format,
    pub destination: Destination,
}

impl Writer {
    /// The format is the one `asked` for, or else the extension's, or else the `usual` one.
    pub fn open(path: &Path, inputs: &[&str], asked: Option<Format>, usual: Format) -> Result<Self, Failure> {
        let format = match (asked, path.extension().map(|extension| extension.to_string_lossy())) {
            (None, Some(extension)) => Format::from_str(&extension, true).map_err(|_| {
                let known = ".txt, .json, .csv, .xlsx, .pac, .pck, .svg, .png or .dxf";
                Failure::BadInput(format!("cannot write .{extension}; use {known}, or give --format"))
            })?,
            _ => asked.unwrap_or(usual),
        };
        let destination = Destination::open(path, inputs)?;
        let is_binary = matches!(format, Format::Png | Format::Xlsx);
        if is_binary && matches!(destination, Destination::Stdout) && io::stdout().is_terminal() {
            return Err(Failure::BadInput(
                "this format would garble the terminal; write it to a file".into(),
            ));
        }
        Ok(Self { format, destination })
    }

    pub fn write(&self, export: &Export) -> Result<(), Failure> {
        let plain = |output| (export.write(output).into_bytes(), export.losses(output));
        let draw = |drawing| export.draw(drawing, Language::En);
        let (content, losses) = match self.format {
            Format::Text => (report::layout(export).into_bytes(), Vec::new()),
            Format::Png => (png::draw(&draw(Drawing::Svg)), Vec::new()),
            Format::Xlsx => {
                (write_workbook(export.problem, Some(export.centres)), Loss::in_table(export.problem))
            }
            Format::Json => plain(Output::Json),
            Format::Csv => plain(Output::Csv),
            Format::Pac => plain(Output::Pac),
            Format::Pck => plain(Output::Pck),
            Format::Svg => (draw(Drawing::Svg).into_bytes(), Vec::new()),
            Format::Dxf => (draw(Drawing::Dxf).into_bytes(), Vec::new()),
        };
        self.destination.write(content).inspect_err(|_| self.rescue(&export.write(Output::Json)))?;
        tell_losses(&losses);
        Ok(())
    }

    /// Items without centres, as CSV or a workbook.
    pub fn write_items(&self, problem: &Problem) -> Result<(), Failure> {
        let csv = write_csv(problem, None);
        let content =
            if self.format == Format::Xlsx { write_workbook(problem, None) } else { csv.clone().into() };
        self.destination.write(content).inspect_err(|_| self.rescue(&csv))?;
        tell_losses(&Loss::in_table(problem));
        Ok(())
    }

    /// Prints a result that could not be written, so that it is not lost.
    fn rescue(&self, result: &str) {
        if !matches!(self.destination, Destination::Stdout) && Destination::Stdout.write(result).is_ok() {
            say("the result is on standard output instead of its file; `quasipack convert` reads it");
        } else {
            _ = io::stderr().write_all(result.as_bytes());
        }
    }
}

fn tell_losses(losses: &[Loss]) {
    let words = losses.iter().map(|loss| match loss {
        Loss::Labels => "the labels",
        Loss::Colours => "the colours",
        Loss::Masses => "the masses",
        Loss::Units => "the units",
        Loss::Pins => "the pins",
        Loss::Gap => "the gap",
        Loss::WallGap => "the gap at the wall",
        Loss::Apart => "the distances between named items",
        Loss::Box => "the box",
        Loss::BalanceRule => "the balance rule's limit",
        Loss::Scale => "the scale (its container has radius 1)",
        Loss::Order => "the items' order",
    });
    if !losses.is_empty() {
        say(format_args!("this format drops {}", words.collect::<Vec<_>>().join(", ")));
    }
}
