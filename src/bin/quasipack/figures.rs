//! What an engineer asks of a layout: how full it is, and how its mass lies.

use std::f64::consts::PI;

use quasipack::internal::Export;

/// The share of the container that the items take. A keep-out zone is no item.
pub fn fill(export: &Export) -> f64 {
    let problem = export.problem;
    let ball =
        |radius: f64| if problem.dim() == 2 { PI * radius.powi(2) } else { 4.0 / 3.0 * PI * radius.powi(3) };
    let whole = problem.sides(export.wall()).map_or(ball(export.wall()), |sides| sides.iter().product());
    let items = problem.items().iter().filter(|item| !item.is_keep_out());
    items.fold(0.0, |sum, item| sum + ball(item.radius)) / whole
}

/// None without masses.
pub fn centroid(export: &Export) -> Option<Vec<f64>> {
    let total = weighted(export, |_, _| 1.0)?;
    (0..export.problem.dim()).map(|axis| Some(weighted(export, |_, centre| centre[axis])? / total)).collect()
}

/// About the container's z axis, with each item solid and uniform. None without masses.
pub fn inertia(export: &Export) -> Option<f64> {
    let own = if export.problem.dim() == 2 { 0.5 } else { 0.4 };
    weighted(export, |radius, [x, y, _]| own * radius * radius + x * x + y * y)
}

fn weighted(Export { problem, centres, .. }: &Export, of: impl Fn(f64, [f64; 3]) -> f64) -> Option<f64> {
    problem
        .items()
        .iter()
        .zip(*centres)
        .map(|(item, &centre)| Some(item.mass? * of(item.radius, centre)))
        .sum()
}
