//! The container's shape. Its size is one number: a round container's radius, or half a box's width.

use super::{Cause, InputError, Parameter, Place, Problem, Vector, in_range, magnitude};

/// How much longer than another a box's side may be.
const MOST_OBLONG: f64 = 1e6;

/// A container around the origin, for any size.
#[derive(Clone, Copy, Debug)]
pub enum Shape<const D: usize> {
    Round,
    /// Its faces lie at `growth` times the size, plus `margin`.
    Box {
        growth: Vector<D>,
        margin: Vector<D>,
    },
}

/// An item's overlap with the wall.
pub struct WallOverlap<const D: usize> {
    /// Points out of the container, and is `length` long.
    pub outward: Vector<D>,
    pub length: f64,
    pub depth: f64,
    /// How fast the wall here gives way as the size grows.
    pub growth: f64,
}

impl<const D: usize> Shape<D> {
    /// The same shape, with lengths in a new unit.
    pub fn in_unit(self, unit: f64) -> Self {
        match self {
            Self::Round => self,
            Self::Box { growth, margin } => Self::Box { growth, margin: margin * (1.0 / unit) },
        }
    }

    /// Half the sides of the box, or of the box around a round container.
    pub fn half_sides(&self, size: f64) -> Vector<D> {
        match *self {
            Self::Round => Vector([size; D]),
            Self::Box { growth, margin } => growth * size + margin,
        }
    }

    /// The distance to the farthest point of the wall.
    pub fn circumradius(&self, size: f64) -> f64 {
        if let Self::Round = self { size } else { self.half_sides(size).length() }
    }

    /// Visits a ball's overlaps with the wall: in a box, one for each face that it crosses. A hot loop must
    /// have `visit` inlined by force, as it is called from two places.
    #[inline(always)]
    pub fn overlaps(&self, size: f64, centre: Vector<D>, radius: f64, mut visit: impl FnMut(WallOverlap<D>)) {
        let Self::Box { growth, margin } = self else {
            let room = size - radius;
            if centre.squared() > room * room.abs() {
                let length = centre.length() + 1e-100;
                visit(WallOverlap { outward: centre, length, depth: length - room, growth: 1.0 });
            }
            return;
        };
        for axis in 0..D {
            let (room, growth) = (growth.0[axis] * size + margin.0[axis] - radius, growth.0[axis]);
            for side in [1.0, -1.0] {
                let depth = side * centre.0[axis] - room;
                if depth > 0.0 {
                    let outward = Vector::from_fn(|other| if other == axis { side } else { 0.0 });
                    visit(WallOverlap { outward, length: 1.0, depth, growth });
                }
            }
        }
    }

    /// The distance from a point to the wall; negative outside.
    pub fn clearance(&self, size: f64, point: Vector<D>) -> f64 {
        if let Self::Round = self {
            return size - point.length();
        }
        let half_sides = self.half_sides(size);
        (0..D).map(|axis| half_sides.0[axis] - point.0[axis].abs()).fold(f64::INFINITY, f64::min)
    }

    /// The least size that holds a ball, up to rounding.
    pub fn needed(&self, centre: Vector<D>, radius: f64) -> f64 {
        let Self::Box { growth, margin } = self else { return centre.length() + radius };
        let along = |axis: usize| (centre.0[axis].abs() + radius - margin.0[axis]) / growth.0[axis];
        (0..D).map(along).fold(0.0, f64::max)
    }
}

impl Problem {
    /// Makes the container a box whose sides, two for discs and three for spheres, are in this proportion. Set
    /// the dimension first. From then on, a container's "radius" is half the box's width.
    pub fn in_box(self, aspect: &[f64]) -> Result<Self, InputError> {
        let refuse = |cause| Place::from(Parameter::Box).refuse(cause);
        if aspect.len() != self.dim {
            return Err(refuse(Cause::Sides { wanted: self.dim, found: aspect.len() }));
        }
        for &side in aspect {
            magnitude(side).map_err(refuse)?;
            in_range(side, aspect[0] / MOST_OBLONG, aspect[0] * MOST_OBLONG).map_err(refuse)?;
        }
        Ok(Self { aspect: Some(aspect.into()), ..self })
    }

    /// The proportion of the box's sides, as it was given; none for a round container.
    pub fn aspect(&self) -> Option<&[f64]> {
        self.aspect.as_deref()
    }

    /// The sides of the box that has this radius; none for a round container.
    pub fn sides(&self, radius: f64) -> Option<Vec<f64>> {
        let aspect = self.aspect()?;
        Some((0..self.dim).map(|axis| 2.0 * half_side(aspect, radius, axis)).collect())
    }
}

/// What a radius means for a box, to the bit. At half the given width it gives half the given sides.
pub fn half_side(aspect: &[f64], radius: f64, axis: usize) -> f64 {
    if aspect[axis] == aspect[0] { radius } else { aspect[axis] * (radius / aspect[0]) }
}
