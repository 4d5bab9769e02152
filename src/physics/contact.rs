//! How two overlapping items divide the overlap between them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sharing {
    /// The papers' deformation model: the overlap is cut at the chord through the crossing points, so
    /// the smaller item gives way more. These forces are not the gradient of the energy.
    Deformation,
    /// Each item is pushed by the whole depth, which is half the energy's downhill gradient.
    Gradient,
}

impl Sharing {
    /// How far each of two items is pushed, when their centres are `distance` apart and they overlap by `depth`.
    #[inline]
    pub fn shares(self, first: f64, second: f64, distance: f64, depth: f64) -> (f64, f64) {
        let share = match self {
            Self::Gradient => return (depth, depth),
            Self::Deformation if first == second => depth / 2.0,
            Self::Deformation if distance <= second - first => 2.0 * first,
            Self::Deformation if distance <= first - second => depth - 2.0 * second,
            Self::Deformation => depth * (distance + second - first) / (2.0 * distance),
        };
        (share, depth - share)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_chord_divides_the_overlap() {
        // Radii 3 and 4 at distance 5 cross at a right angle, so the chord is 9/5 from the small centre.
        let (small, large) = Sharing::Deformation.shares(3.0, 4.0, 5.0, 2.0);
        assert!((small - (3.0 - 1.8)).abs() < 1e-15 && (large - (4.0 - 3.2)).abs() < 1e-15);
    }

    #[test]
    fn a_swallowed_disc_gives_way_by_its_diameter() {
        assert_eq!(Sharing::Deformation.shares(1.0, 5.0, 2.0, 4.0), (2.0, 2.0));
        assert_eq!(Sharing::Deformation.shares(5.0, 1.0, 0.0, 6.0), (4.0, 2.0));
    }
}
