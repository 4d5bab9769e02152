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

fn write_in(Units { length, mass }: &Units, problem: &Problem, centres: Option<&[Point]>) -> String {
    let axes = centres.map_or(0, |_| problem.dim());
    let columns =
        [("label", ""), ("radius", length), ("mass", mass), ("x", length), ("y", length), ("z", length)];
    let title = |&(name, unit): &(&str, &str)| titled(name, unit);
    let number = |value: f64| format!("{value:?}");
    let rows = problem.items().iter().enumerate().map(|(index, item)| {
        let cells = [guarded(&item.name()), number(item.radius), item.mass.map(number).unwrap_or_default()];
        let centre = centres.map_or([0.0; 3], |centres| centres[index]);
        cells.into_iter().chain(centre.into_iter().take(axes).map(number)).collect()
    });

    let mut writer = Writer::from_writer(Vec::new());
    for row in [columns[..3 + axes].iter().map(title).collect::<Vec<String>>()].into_iter().chain(rows) {
        writer.write_record(row).expect("memory takes every write");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}
