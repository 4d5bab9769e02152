//! Random points that no item covers.

use crate::physics::System;
use crate::problem::Vector;

const MAX_DRAWS: usize = 100;

/// A random point inside the container and inside no item or, when the draws run out, the least
/// covered of them. `covered` gets the draws that fell on an item.
pub fn vacant_point<const D: usize>(system: &mut System<D>, covered: &mut Vec<Vector<D>>) -> Vector<D> {
    let (container, mut best) = (system.container(), (f64::NEG_INFINITY, Vector::ZERO));
    covered.clear();
    for _ in 0..MAX_DRAWS {
        let point = system.random.in_ball(container);
        let items = system.centres().iter().zip(&system.bodies.radii);
        let room =
            items.map(|(&centre, radius)| (point - centre).length() - radius).fold(f64::INFINITY, f64::min);
        if room > 0.0 {
            return point;
        }
        covered.push(point);
        if room > best.0 {
            best = (room, point);
        }
    }
    best.1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_vacant_point_is_in_the_container_and_in_no_disc() {
        let mut system = System::of(&[2.0], None, &[[0.0, 0.0]], 3.0);
        assert!((0..200).all(|_| (2.0..=3.0).contains(&vacant_point(&mut system, &mut Vec::new()).length())));
    }

    #[test]
    fn a_full_container_gives_the_least_covered_draw() {
        let mut system = System::of(&[3.0], None, &[[0.0, 0.0]], 3.0);
        assert!((2.8..=3.0).contains(&vacant_point(&mut system, &mut Vec::new()).length()));
    }
}
