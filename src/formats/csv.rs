//! Writes `label,radius,mass[,x,y[,z]]`, with numbers that read back to the same bits. `table` reads it.

use csv::Writer;

use super::table::{guarded, titled};
use crate::problem::{Point, Problem, Units};

/// With bare titles, which other programs rely on.
pub fn write(problem: &Problem, centres: Option<&[Point]>) -> String {
    write_in(&Units::default(), problem, centres)
}

/// With the problem's units in the titles.
pub fn write_with_units(problem: &Problem, centres: Option<&[Point]>) -> String {
    write_in(problem.units(), problem, centres)
}

fn write_in(units: &Units, problem: &Problem, centres: Option<&[Point]>) -> String {
    let cell = |number: Option<f64>| number.map(|number| format!("{number:?}")).unwrap_or_default();
    let rows = problem.items().iter().enumerate().map(|(index, item)| {
        [guarded(&item.name())].into_iter().chain(numbers(problem, centres, index).map(cell)).collect()
    });

    let mut writer = Writer::from_writer(Vec::new());
    for row in [titles(units, problem, centres)].into_iter().chain(rows) {
        writer.write_record(row).expect("memory takes every write");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}

pub fn titles(Units { length, mass }: &Units, problem: &Problem, centres: Option<&[Point]>) -> Vec<String> {
    let axes = centres.map_or(0, |_| problem.dim());
    let columns =
        [("label", ""), ("radius", length), ("mass", mass), ("x", length), ("y", length), ("z", length)];
    columns[..3 + axes].iter().map(|(name, unit)| titled(name, unit)).collect()
}

/// The cells that follow an item's label.
pub fn numbers(
    problem: &Problem,
    centres: Option<&[Point]>,
    index: usize,
) -> impl Iterator<Item = Option<f64>> {
    let item = &problem.items()[index];
    let centre = centres.into_iter().flat_map(move |centres| centres[index]).take(problem.dim());
    [Some(item.radius), item.mass].into_iter().chain(centre.map(Some))
}
