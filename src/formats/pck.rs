//! Packomania's .pck: the largest radius, the authors, then `x y [z] [r]` in a container of radius 1.

use super::words::{Line, case_of, item_lines, lines, write_line};
use super::{Case, Export};
use crate::certify::inspect;
use crate::problem::{Cause, InputError, Part, Place, Point, Problem, sorted_by};

/// Files round their numbers.
const SAME_RADIUS: f64 = 1e-6;

pub fn is_pck(text: &str) -> bool {
    let widths: Vec<_> = lines(text).take(3).map(|line| line.numbers().ok().map(|all| all.len())).collect();
    matches!(widths[..], [Some(1), None, Some(2..=4)])
}

pub fn read(text: &str) -> Result<Case, InputError> {
    let mut rest = lines(text).peekable();
    let first = rest.next().ok_or_else(|| Place::Items.refuse(Cause::Missing))?;
    let (largest, _) = first.ball(first.numbers()?[0], &[])?;
    rest.next_if(|authors| authors.numbers().is_err());
    let items = item_lines(rest)?;
    let rows = items.iter().map(|line| line.numbers()).collect::<Result<Vec<_>, _>>()?;
    let width = rows[0].len();
    let dim = if width == 2 || (width == 3 && ends_in_radii(&rows, largest)) { 2 } else { 3 };
    let ball = |(line, row): (&Line, &Vec<f64>)| match row.len() {
        length if length != width => Err(line.refuse(Cause::Expected { wanted: Part::SameNumbers })),
        2..=4 => line.ball(row.get(dim).copied().unwrap_or(largest), &row[..dim]),
        _ => Err(line.refuse(Cause::Expected { wanted: Part::Ball })),
    };
    case_of(items.iter().zip(&rows).map(ball).collect::<Result<_, _>>()?, dim, 1.0)
}

/// Three numbers are `x y r` or `x y z`. Only radii are all positive, and reach the largest radius.
fn ends_in_radii(rows: &[Vec<f64>], largest: f64) -> bool {
    let last = || rows.iter().filter_map(|row| row.last().copied());
    last().all(|value| value > 0.0) && (last().fold(0.0, f64::max) / largest - 1.0).abs() < SAME_RADIUS
}

pub fn write(export: &Export) -> String {
    let balls = sorted_by(in_unit_container(export), |ball| ball.0);
    let (dim, largest) = (export.problem.dim(), balls[balls.len() - 1].0);
    let radii_differ = balls[0].0 != largest;
    let line = |(radius, centre): &(f64, Point)| {
        write_line(centre[..dim].iter().copied().chain(radii_differ.then_some(*radius)))
    };
    format!("{}Quasipack\n{}", write_line([largest]), balls.iter().map(line).collect::<String>())
}

/// Dividing rounds, so a certified layout's radii give up their last digits until it is exact again.
fn in_unit_container(export: &Export) -> Vec<(f64, Point)> {
    let container = export.round_container();
    let centres: Vec<Point> = export.centres.iter().map(|centre| centre.map(|x| x / container)).collect();
    let shrunk = |by: f64| -> Vec<f64> {
        export.problem.items().iter().map(|item| item.radius / container * (1.0 - by)).collect()
    };
    let is_exact = |radii: &Vec<f64>| {
        let problem = Problem::new(radii, None).and_then(|problem| problem.with_dim(export.problem.dim()));
        problem
            .map(|problem| inspect(&problem, &centres))
            .is_ok_and(|found| found.valid && found.radius <= 1.0)
    };
    let margins = [0.0, 1e-15, 1e-14, 1e-13, 1e-12, 1e-9, 1e-6].into_iter().filter(|_| export.is_certified());
    let radii = margins.map(shrunk).find(is_exact).unwrap_or_else(|| shrunk(0.0));
    radii.into_iter().zip(centres).collect()
}
