//! CSV with a header: `radius`, and optionally `mass`, `label`, `x`, `y` and `z`.

use std::io::{self, Write};

use csv::{ReaderBuilder, StringRecord, Trim, Writer};

use super::{Case, Solution};
use crate::problem::{
    Cause, Field, InputError, Place, Problem, check_count, in_range, magnitude, parse_number,
};

/// A mass column that is absent or wholly blank means no balance rule. Centres are not read.
pub fn read_csv(bytes: &[u8]) -> Result<Problem, InputError> {
    Table::read(bytes)?.problem()
}

/// Like [`read_csv`], with the columns x, y and perhaps z as well.
pub fn read_layout(bytes: &[u8]) -> Result<Case, InputError> {
    let table = Table::read(bytes)?;
    let axis = |column| table.numbers(column, Field::Centre, |value| in_range(value, -1e35, 1e35));
    let (x, y) = (axis(table.required("x", Field::Centre)?)?, axis(table.required("y", Field::Centre)?)?);
    let z = table.filled("z").map(axis).transpose()?;
    let mut case = Case::from(table.problem()?.with_dim(if z.is_some() { 3 } else { 2 })?);
    case.layout =
        Some((0..x.len()).map(|row| [x[row], y[row], z.as_ref().map_or(0.0, |z| z[row])]).collect());
    Ok(case)
}

struct Table {
    header: StringRecord,
    rows: Vec<StringRecord>,
}

impl Table {
    fn read(bytes: &[u8]) -> Result<Self, InputError> {
        read_rows(bytes).map(|(header, rows)| Self { header, rows })
    }

    fn problem(&self) -> Result<Problem, InputError> {
        let radii = self.numbers(self.required("radius", Field::Radius)?, Field::Radius, magnitude)?;
        let masses =
            self.filled("mass").map(|mass| self.numbers(mass, Field::Mass, magnitude)).transpose()?;
        let labels = self
            .column("label")
            .into_iter()
            .flat_map(|label| self.rows.iter().map(move |row| cell(row, label)));
        Ok(Problem::new(&radii, masses.as_deref())?.with_labels(labels.map(unguarded)))
    }

    fn column(&self, name: &str) -> Option<usize> {
        self.header.iter().position(|title| title.eq_ignore_ascii_case(name))
    }

    fn required(&self, name: &str, field: Field) -> Result<usize, InputError> {
        self.column(name).ok_or_else(|| Place::Line { line: 1, field: Some(field) }.refuse(Cause::NoColumn))
    }

    fn filled(&self, name: &str) -> Option<usize> {
        self.column(name).filter(|&column| self.rows.iter().any(|row| !cell(row, column).is_empty()))
    }

    fn numbers(
        &self,
        column: usize,
        field: Field,
        check: fn(f64) -> Result<f64, Cause>,
    ) -> Result<Vec<f64>, InputError> {
        let number = |row: &StringRecord| {
            let place = Place::Line { line: line(row.position()), field: Some(field) };
            parse_number(cell(row, column)).and_then(check).map_err(|cause| place.refuse(cause))
        };
        self.rows.iter().map(number).collect()
    }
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
