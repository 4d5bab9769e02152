//! Writing a layout in the format that a flag or a file's name asks for.

use std::io::{self, IsTerminal};
use std::path::Path;

use clap::ValueEnum;
use quasipack::Problem;
use quasipack::internal::{Export, Loss, Output, write_csv};

use crate::destination::Destination;
use crate::{Failure, png, report, say};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[value(alias = "txt")]
    Text,
    Json,
    Csv,
    Pac,
    Pck,
    Svg,
    Png,
    Dxf,
}

pub struct Writer {
    pub format: Format,
    destination: Destination,
}

impl Writer {
    /// The format is the one `asked` for, or else the extension's, or else the `usual` one.
    pub fn open(path: &Path, asked: Option<Format>, usual: Format) -> Result<Self, Failure> {
        let format = match (asked, path.extension().map(|extension| extension.to_string_lossy())) {
            (None, Some(extension)) => Format::from_str(&extension, true).map_err(|_| {
                let known = ".txt, .json, .csv, .pac, .pck, .svg, .png or .dxf";
                Failure::BadInput(format!("cannot write .{extension}; use {known}, or give --format"))
            })?,
            _ => asked.unwrap_or(usual),
        };
        let destination = Destination::open(path)?;
        if format == Format::Png && matches!(destination, Destination::Stdout) && io::stdout().is_terminal() {
            return Err(Failure::BadInput("a PNG would garble the terminal; write it to a file".into()));
        }
        Ok(Self { format, destination })
    }

    pub fn write(&self, export: &Export) -> Result<(), Failure> {
        let output = match self.format {
            Format::Text => return self.destination.write(report::layout(export)),
            Format::Png => return self.destination.write(png::draw(&export.write(Output::Svg))),
            Format::Json => Output::Json,
            Format::Csv => Output::Csv,
            Format::Pac => Output::Pac,
            Format::Pck => Output::Pck,
            Format::Svg => Output::Svg,
            Format::Dxf => Output::Dxf,
        };
        self.destination.write(export.write(output))?;
        tell_losses(&export.losses(output));
        Ok(())
    }

    /// Items without centres, as CSV.
    pub fn write_items(&self, problem: &Problem) -> Result<(), Failure> {
        self.destination.write(write_csv(problem, None))?;
        let has_limit = problem.balance().is_some_and(|rule| rule != quasipack::Balance::Centred);
        let losses = [(problem.gap() > 0.0).then_some(Loss::Gap), has_limit.then_some(Loss::BalanceRule)];
        tell_losses(&losses.into_iter().flatten().collect::<Vec<_>>());
        Ok(())
    }
}

fn tell_losses(losses: &[Loss]) {
    let words = losses.iter().map(|loss| match loss {
        Loss::Labels => "the labels",
        Loss::Masses => "the masses",
        Loss::Units => "the units",
        Loss::Gap => "the gap",
        Loss::BalanceRule => "the balance rule's limit",
        Loss::Scale => "the scale (its container has radius 1)",
        Loss::Order => "the items' order",
    });
    if !losses.is_empty() {
        say(format_args!("this format drops {}", words.collect::<Vec<_>>().join(", ")));
    }
}
