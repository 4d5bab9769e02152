//! Packomania's .txt: `[index] x y [z]` in a container of radius 1. The radii follow from the series.

use super::words::{Line, case_of, item_lines, lines};
use super::{Case, Note};
use crate::certify::inspect;
use crate::problem::{Cause, InputError, Place, Point, Vector, parse_number, sorted_by};

/// In each, item i has the radius i to this power.
const SERIES: [(&str, f64); 7] = [
    ("cci", 0.0),
    ("ssp", 0.0),
    ("ccin", 1.0),
    ("ccir", 0.5),
    ("ccis", -0.5),
    ("ccib", -0.2),
    ("ccic", -2.0 / 3.0),
];
/// With the right radii, the closest two items touch to within this part of the container.
const TOUCHING: f64 = 1e-5;

/// None for a text of another format.
pub fn read(name: &str, text: &str) -> Option<Result<(Case, Note), InputError>> {
    let (centres, dim, is_indexed) = centres(text)?;
    let file = name.rsplit(['/', '\\']).next()?;
    let named = file.split_once(|letter: char| letter.is_ascii_digit()).map(|(series, _)| series);
    let is_named = SERIES.iter().any(|&(series, _)| Some(series) == named);
    // Small positive numbers are more likely radii and masses.
    if !is_named && centres.iter().flatten().all(|&coordinate| coordinate >= 0.0) {
        return None;
    }
    let candidates =
        SERIES.iter().filter(
            |&&(series, _)| {
                if is_named { Some(series) == named } else { (series == "ssp") == (dim == 3) }
            },
        );
    let readings = candidates.flat_map(|&(name, power)| {
        [false, true]
            .map(|reversed| Some((in_series(&centres, dim, power, reversed).ok()?, Note::Series { name })))
    });
    let best =
        readings.flatten().map(|reading| (misfit(&reading.0), reading)).min_by(|a, b| a.0.total_cmp(&b.0));
    let found = best.filter(|&(misfit, _)| is_named || misfit < TOUCHING).map(|(_, reading)| reading);
    found.map(Ok).or_else(|| is_indexed.then(|| Err(Place::File.refuse(Cause::UnknownSeries))))
}

/// With their dimension, and whether each came after its index.
fn centres(text: &str) -> Option<(Vec<Point>, usize, bool)> {
    let is_header =
        |line: &Line| matches!(&*line.text.to_lowercase().replace(is_separator, ""), "xy" | "xyz");
    let rows =
        item_lines(lines(text).filter(|line| !line.text.starts_with('#')).skip_while(is_header)).ok()?;
    let numbers = |line: Line| -> Option<Vec<f64>> {
        let words = line.text.split(is_separator).filter(|word| !word.is_empty());
        words.take(5).map(|word| parse_number(word).ok()).collect()
    };
    let rows = sorted_if_indexed(rows.into_iter().map(numbers).collect::<Option<_>>()?)?;
    let is_indexed = rows[0][0] == 1.0;
    let (skipped, width) = (usize::from(is_indexed), rows[0].len());
    let centre = |(row, place): (&Vec<f64>, u32)| {
        let centre: Point = [0, 1, 2].map(|axis| row.get(skipped + axis).copied().unwrap_or(0.0));
        let is_in_place = !is_indexed || row[0] == f64::from(place);
        (row.len() == width && is_in_place && Vector(centre).length() < 1.0).then_some(centre)
    };
    let centres = rows.iter().zip(1..).map(centre).collect::<Option<_>>()?;
    (2..=3).contains(&(width - skipped)).then_some((centres, width - skipped, is_indexed))
}

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || ",;".contains(letter)
}

/// No coordinate is as large as an index.
fn sorted_if_indexed(rows: Vec<Vec<f64>>) -> Option<Vec<Vec<f64>>> {
    let firsts: Vec<f64> = rows.iter().map(|row| row.first().copied()).collect::<Option<_>>()?;
    Some(if firsts[0] >= 1.0 { sorted_by(rows, |row| row[0]) } else { rows })
}

/// In the series' own units, with the container scaled so that an item touches it.
fn in_series(centres: &[Point], dim: usize, power: f64, reversed: bool) -> Result<Case, InputError> {
    let radius =
        |index: usize| libm::pow(if reversed { centres.len() - index } else { index + 1 } as f64, power);
    let needs = |(index, &centre)| radius(index) / (1.0 - Vector::<3>::from_point(centre).length());
    let container = centres.iter().enumerate().map(needs).fold(0.0, f64::max);
    let ball = |(index, centre): (usize, &Point)| (radius(index), centre.map(|x| x * container));
    case_of(centres.iter().enumerate().map(ball).collect(), dim, container)
}

fn misfit(case: &Case) -> f64 {
    let found = inspect(&case.problem, case.layout.as_deref().unwrap_or_default());
    found.closest.map_or(0.0, |pair| pair.gap.abs() / found.radius)
}
