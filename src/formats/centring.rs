//! A container is centred on the origin, but a drawing's origin may be anywhere.

use super::{Case, Note};
use crate::problem::{Item, Point, Vector};

/// Enough for the ellipsoid to shrink to a double's precision.
const CUTS: usize = 900;

type Ball = (Vector<3>, f64);

/// Moves the layout's middle to the origin if that is `wanted`, and otherwise notes a layout far from it.
pub fn review(case: &mut Case, wanted: bool) -> Option<Note> {
    let (items, dim, centres) = (case.problem.items(), case.problem.dim(), case.layout.as_mut()?);
    if !wanted && surround_origin(centres) {
        return None;
    }
    let balls: Vec<Ball> =
        centres.iter().zip(items).map(|(&centre, item)| (Vector(centre), item.radius)).collect();
    let middle = centroid(items, centres).unwrap_or_else(|| middle_of_least_container(&balls, dim));
    if wanted {
        case.problem.shift_pins(middle * -1.0);
        centres.iter_mut().for_each(|centre| *centre = (Vector(*centre) - middle).0);
    }
    let is_far = middle.length() > 1.1 * farthest(&balls, middle).1;
    (wanted || is_far).then(|| Note::OffCentre { middle: middle.0[..dim].into(), centred: wanted })
}

fn surround_origin(centres: &[Point]) -> bool {
    (0..3).all(|axis| centres.iter().any(|at| at[axis] <= 0.0) && centres.iter().any(|at| at[axis] >= 0.0))
}

/// With masses, this is what belongs at the container's centre.
fn centroid(items: &[Item], centres: &[Point]) -> Option<Vector<3>> {
    let total: f64 = items.iter().map(|item| item.mass).sum::<Option<f64>>()?;
    let share = |(item, &centre): (&Item, &Point)| Vector(centre) * (item.mass.unwrap_or(0.0) / total);
    items.iter().zip(centres).map(share).reduce(|sum, share| sum + share)
}

/// The centre of the ball that reaches farthest from a point, and how far it reaches.
fn farthest(balls: &[Ball], from: Vector<3>) -> (Vector<3>, f64) {
    let reaches = balls.iter().map(|&(centre, radius)| (centre, (centre - from).length() + radius));
    reaches.fold((from, 0.0), |most, reach| if reach.1 > most.1 { reach } else { most })
}

/// By the ellipsoid method, since the reach is convex but has corners.
fn middle_of_least_container(balls: &[Ball], dim: usize) -> Vector<3> {
    let (mut at, n) = (balls[0].0, dim as f64);
    let mut best = (at, farthest(balls, at).1);
    let (growth, squeeze) = (n / (n * n - 1.0).sqrt(), ((n - 1.0) / (n + 1.0)).sqrt());
    let mut axes = [0, 1, 2].map(|axis| Vector::<3>::from_fn(|other| f64::from(axis == other) * best.1));
    for _ in 0..CUTS {
        let (centre, reach) = farthest(balls, at);
        if reach < best.1 {
            best = (at, reach);
        }
        let uphill = Vector(axes.map(|axis| axis.dot(at - centre)));
        if !uphill.length().is_normal() {
            break;
        }
        let [x, y, z] = (uphill * (1.0 / uphill.length())).0;
        let step = axes[0] * x + axes[1] * y + axes[2] * z;
        at -= step * (1.0 / (n + 1.0));
        for (axis, share) in axes.iter_mut().zip([x, y, z]) {
            *axis = (*axis + step * ((squeeze - 1.0) * share)) * growth;
        }
    }
    best.0
}
