//! CSV with a header: `radius`, and optionally `mass` and `label`.

use std::io::{self, Write};

use csv::{ReaderBuilder, StringRecord, Trim, Writer};

use super::Solution;
use crate::problem::{Cause, Field, InputError, Place, Problem, check_count, magnitude, parse_number};

/// A mass column that is absent or wholly blank means no balance rule.
pub fn read_csv(bytes: &[u8]) -> Result<Problem, InputError> {
    let (header, rows) = read_rows(bytes)?;
    let column = |name: &str| header.iter().position(|title| title.eq_ignore_ascii_case(name));
    let numbers = |column: usize, field| -> Result<Vec<f64>, InputError> {
        let number = |row: &StringRecord| {
            let value = parse_number(cell(row, column)).and_then(magnitude);
            value
                .map_err(|cause| Place::Line { line: line(row.position()), field: Some(field) }.refuse(cause))
        };
        rows.iter().map(number).collect()
    };
    let no_radius = || Place::Line { line: 1, field: Some(Field::Radius) }.refuse(Cause::NoColumn);
    let radii = numbers(column("radius").ok_or_else(no_radius)?, Field::Radius)?;
    let mass = column("mass").filter(|&mass| rows.iter().any(|row| !cell(row, mass).is_empty()));
    let masses = mass.map(|mass| numbers(mass, Field::Mass)).transpose()?;
    let labels = column("label").into_iter().flat_map(|label| rows.iter().map(move |row| cell(row, label)));
    Ok(Problem::new(&radii, masses.as_deref())?.with_labels(labels.map(unguarded)))
}

fn read_rows(bytes: &[u8]) -> Result<(StringRecord, Vec<StringRecord>), InputError> {
    let unreadable = |error: csv::Error| {
        let cause =
            if matches!(error.kind(), csv::ErrorKind::Utf8 { .. }) { Cause::NotText } else { Cause::Ragged };
        Place::Line { line: line(error.position()), field: None }.refuse(cause)
    };
    let mut reader = ReaderBuilder::new().trim(Trim::All).from_reader(bytes);
    let header = reader.headers().map_err(unreadable)?.clone();
    let mut rows = Vec::new();
    for row in reader.records() {
        rows.push(row.map_err(unreadable)?);
        check_count(rows.len() as u64).map_err(|cause| Place::Items.refuse(cause))?;
    }
    Ok((header, rows))
}

fn cell(row: &StringRecord, column: usize) -> &str {
    row.get(column).unwrap_or_default()
}

fn line(position: Option<&csv::Position>) -> u64 {
    position.map_or(1, csv::Position::line)
}

/// `label,radius,mass,x,y[,z]`, with numbers that read back to the same bits.
pub fn write_csv(solution: &Solution, out: impl Write) -> io::Result<()> {
    let (dim, mut writer) = (solution.problem.dim(), Writer::from_writer(out));
    let number = |value: f64| format!("{value:?}");
    writer.write_record(&["label", "radius", "mass", "x", "y", "z"][..3 + dim])?;
    for (item, centre) in solution.problem.items().iter().zip(&solution.layout.centres) {
        let cells = [guarded(&item.name()), number(item.radius), item.mass.map(number).unwrap_or_default()];
        writer.write_record(cells.into_iter().chain(centre[..dim].iter().copied().map(number)))?;
    }
    writer.flush()
}

fn looks_like_formula(label: &str) -> bool {
    label.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// A leading apostrophe keeps a spreadsheet from running a label as a formula.
fn guarded(label: &str) -> String {
    if looks_like_formula(label) { format!("'{label}") } else { label.into() }
}

fn unguarded(cell: &str) -> String {
    cell.strip_prefix('\'').filter(|label| looks_like_formula(label)).unwrap_or(cell).into()
}
