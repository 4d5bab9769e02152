//! A loose layout that needs no search. Its radius is the bisection's first high bound, because the
//! papers' own bounds can be too small for any layout.

use super::{Certified, make_valid};
use crate::physics::Random;
use crate::problem::{Bodies, Layout, Vector, sorted_by};

/// How often the items are scattered more widely, when pins or least distances are in their way.
const SCATTERINGS: u64 = 12;

/// None only where pins leave no way that it can find.
pub fn simple_layout<const D: usize>(bodies: &Bodies) -> Option<Certified> {
    let boxed = make_valid(bodies, &in_boxes::<D>(bodies)).or_else(|| scattered::<D>(bodies))?;
    let line_may_win = bodies.user_radius(bodies.radii.iter().sum()) < boxed.radius;
    let line = line_may_win.then(|| make_valid(bodies, &in_line::<D>(bodies))).flatten();
    Some(line.filter(|line| line.radius < boxed.radius).unwrap_or(boxed))
}

fn scattered<const D: usize>(bodies: &Bodies) -> Option<Certified> {
    let (boxed, mut random) = (in_boxes::<D>(bodies), Random::new(0));
    let pins = bodies.pinned::<D>().map(|(item, pin)| pin.length() + bodies.radii[item]);
    let reach = pins.chain(bodies.apart.iter().map(|pair| pair.2)).fold(0.0, f64::max);
    let mut factor = 1.0 + reach / bodies.enclosing_radius(&boxed);
    (0..SCATTERINGS).find_map(|_| {
        factor *= 2.0;
        let scatter = |(&centre, &radius): (&Vector<D>, &f64)| (centre + random.in_ball(radius)) * factor;
        make_valid(bodies, &boxed.iter().zip(&bodies.radii).map(scatter).collect::<Layout<D>>())
    })
}

/// The best layout of two items, which a descent only creeps toward.
fn in_line<const D: usize>(bodies: &Bodies) -> Layout<D> {
    let mut edge = -bodies.radii.iter().sum::<f64>();
    let place = |radius: &f64| {
        edge += 2.0 * radius;
        Vector::from_point([edge - radius, 0.0, 0.0])
    };
    bodies.radii.iter().map(place).collect()
}

/// Boxes the items, largest first, in rows and then layers.
pub fn in_boxes<const D: usize>(bodies: &Bodies) -> Layout<D> {
    let by_size = sorted_by(0..bodies.count(), |&item| -bodies.radii[item]);
    // The padding keeps even the smallest items apart after rounding.
    let padding = 1e-9 * bodies.radii[by_size[0]];
    let volume: f64 = bodies.radii.iter().map(|radius| libm::pow(2.0 * radius, D as f64)).sum();
    let row_length = libm::pow(volume, 1.0 / D as f64);

    let mut centres: Layout<D> = vec![Vector::ZERO; bodies.count()];
    let (mut corner, mut filled) = (Vector::<D>::ZERO, Vector::<D>::ZERO);
    let mut extent = Vector::<D>::ZERO;
    for item in by_size {
        let side = 2.0 * bodies.radii[item] + padding;
        for axis in 0..D - 1 {
            if corner.0[axis] > 0.0 && corner.0[axis] + side / 2.0 > row_length {
                corner.0[axis + 1] = filled.0[axis + 1];
                (corner.0[axis], filled.0[axis]) = (0.0, 0.0);
            }
        }
        centres[item] = corner + Vector([side / 2.0; D]);
        filled = Vector::from_fn(|axis| filled.0[axis].max(corner.0[axis] + side));
        extent = Vector::from_fn(|axis| extent.0[axis].max(filled.0[axis]));
        corner.0[0] += side;
    }
    centres.iter_mut().for_each(|centre| *centre -= extent * 0.5);
    centres
}
