//! Regular layouts of equal items, cut to a container and around its pins.

use std::f64::consts::SQRT_2;

use super::Grids;
use crate::problem::{Layout, Shape, Vector};

/// A row that fits exactly must not be lost to rounding.
const ROUNDING: f64 = 1e-12;
const SQRT_3: f64 = 1.732_050_807_568_877_4;

#[derive(Clone, Copy, Debug)]
pub struct Lattice<const D: usize> {
    /// The distance between its planes along each axis, in radii.
    pitch: Vector<D>,
    /// Whether it takes only every second point, as on a chessboard.
    staggered: bool,
}

impl<const D: usize> Lattice<D> {
    /// The square or cubic one, and the densest in each of its orientations.
    pub fn all() -> Vec<Self> {
        let dense: &[_] = match D {
            2 => &[[1.0, SQRT_3, 0.0], [SQRT_3, 1.0, 0.0]],
            _ => &[[SQRT_2; 3]],
        };
        let dense = dense.iter().map(|&pitch| Self { pitch: Vector::from_point(pitch), staggered: true });
        [Self { pitch: Vector([2.0; D]), staggered: false }].into_iter().chain(dense).collect()
    }

    /// Its points at which a ball is inside the container and clear of the pinned balls. It begins in a corner,
    /// or `shift` pitches from there.
    pub fn fill(
        &self,
        (shape, size): (&Shape<D>, f64),
        (pins, pin_radii): (&[Vector<D>], &[f64]),
        radius: f64,
        shift: Vector<D>,
    ) -> Layout<D> {
        let (pitch, room) = (self.pitch * radius, shape.half_sides(size) - Vector([radius; D]));
        let planes = |axis: usize| 2.0 * room.0[axis] / pitch.0[axis] - shift.0[axis] + 1.0;
        let counts: [usize; D] = std::array::from_fn(|axis| (planes(axis) * (1.0 + ROUNDING)) as usize);
        let mut grids = Grids::new(pin_radii, 0.0);
        grids.file(pins);
        let is_free = |&point: &Vector<D>| {
            let mut room = shape.clearance(size, point);
            grids.near(point, radius, |pin| room = room.min((point - pins[pin]).length() - pin_radii[pin]));
            room >= radius - ROUNDING * size.min(1e3 * radius)
        };
        let point = |mut index: usize| {
            let place = counts.map(|count| {
                let place = index % count;
                index /= count;
                place
            });
            let along = |axis: usize| (place[axis] as f64 + shift.0[axis]) * pitch.0[axis] - room.0[axis];
            (!self.staggered || place.iter().sum::<usize>() % 2 == 0).then(|| Vector::from_fn(along))
        };
        (0..counts.into_iter().fold(1, usize::saturating_mul)).filter_map(point).filter(is_free).collect()
    }
}
