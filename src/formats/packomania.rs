//! Packomania's .txt: `index x y [z]` in a container of radius 1. The radii follow from the series.

use super::words::{case_of, item_lines, lines};
use super::{Case, Note};
use crate::certify::inspect;
use crate::problem::{Cause, InputError, Place, Point, Vector, sorted_by};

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
    let (centres, dim) = centres(text)?;
    let file = name.rsplit(['/', '\\']).next()?;
    let named = file.split_once(|letter: char| letter.is_ascii_digit()).map(|(series, _)| series);
    let is_named = SERIES.iter().any(|&(series, _)| Some(series) == named);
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
    Some(found.ok_or_else(|| Place::File.refuse(Cause::UnknownSeries)))
}

fn centres(text: &str) -> Option<(Vec<Point>, usize)> {
    let rows = item_lines(lines(text).filter(|line| !line.text.starts_with('#'))).ok()?;
    let dim = rows[0].numbers().ok()?.len() - 1;
    let mut numbered = Vec::new();
    for line in rows {
        let numbers = line.numbers().ok().filter(|all| all.len() == dim + 1 && (2..=3).contains(&dim))?;
        numbered.push((numbers[0], line.ball(1.0, &numbers[1..]).ok()?.1));
    }
    let numbered = sorted_by(numbered, |&(number, _)| number);
    let is_in_place = |(&(index, centre), place): (&(f64, Point), u32)| {
        index == f64::from(place) && Vector::<3>::from_point(centre).length() < 1.0
    };
    numbered.iter().zip(1..).all(is_in_place).then(|| (numbered.iter().map(|row| row.1).collect(), dim))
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
