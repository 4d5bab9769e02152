//! Descents on the true gradient of U_e, each in one call and with bounded work.

use super::elastic::Elastic;
use super::lbfgs::Lbfgs;
use crate::problem::{Bodies, Layout};

/// A descent ends at whichever of these it reaches first.
#[derive(Clone, Copy)]
struct Budget {
    moves: u32,
    /// Items and pairs visited.
    work: u64,
}

const TO_THE_BOTTOM: Budget = Budget { moves: 6000, work: 30_000_000 };
const ONE_STAGE: Budget = Budget { moves: 2000, work: 6_000_000 };
const ONE_POINTER_MOVE: Budget = Budget { moves: 150, work: 1_000_000 };

/// What is left of the energy is rounding.
const NO_ENERGY: f64 = 1e-27;
/// At rest, the squared gradient is this small against the energy.
const FLAT: f64 = 1e-13;
/// Rounding can hide the bottom, so a descent also ends when a window of moves gains this part of the energy.
const LEAST_GAIN: f64 = 1e-9;
const WINDOW: u32 = 40;

/// Pressures, as about the sum of the depths at the wall in mean radii.
const GENTLE_PRESSURE: f64 = 1e-2;
const LAST_PRESSURE: f64 = 1e-10;
const EASING: f64 = 0.1;

/// Descends U_e to the bottom under the balance rule, and returns it. The layout ends balanced about the origin.
pub fn relax<const D: usize>(bodies: &Bodies, centres: &mut Layout<D>, container: f64) -> f64 {
    let mut descent = Descent::new(bodies, centres, container, None);
    descent.settle(TO_THE_BOTTOM);
    *centres = descent.layout();
    let Descent { elastic, .. } = Descent::new(bodies, centres, container, None);
    elastic.energy * elastic.unit * elastic.unit
}

/// The other items make way for the held one, without regard to balance.
pub fn yield_to<const D: usize>(bodies: &Bodies, centres: &mut Layout<D>, container: f64, held: usize) {
    let mut descent = Descent::new(bodies, centres, container, Some(held));
    descent.settle(ONE_POINTER_MOVE);
    *centres = descent.layout();
}

/// Frees the wall around a relaxed layout and lets its pressure fall, until the items only just touch.
pub fn squeeze<const D: usize>(bodies: &Bodies, centres: &mut Layout<D>, container: f64) {
    let mut descent = Descent::new(bodies, centres, container, None);
    // A jam starts under its own pressure, since a higher one could rearrange it.
    let own = descent.elastic.wall_force;
    descent.elastic.pressure = if own > LAST_PRESSURE { own } else { GENTLE_PRESSURE };
    while descent.elastic.pressure > LAST_PRESSURE * EASING {
        descent.settle(ONE_STAGE);
        descent.elastic.pressure = (descent.elastic.pressure * EASING).min(bodies.count() as f64);
    }
    *centres = descent.layout();
}

struct Descent<const D: usize> {
    elastic: Elastic<D>,
    optimiser: Lbfgs,
}

impl<const D: usize> Descent<D> {
    fn new(bodies: &Bodies, centres: &Layout<D>, container: f64, held: Option<usize>) -> Self {
        let mut elastic = Elastic::new(bodies, held);
        let mut optimiser = Lbfgs::new(elastic.variable_count());
        optimiser.at = elastic.variables(centres, container);
        optimiser.restart(|at, gradient| elastic.evaluate(at, gradient));
        Self { elastic, optimiser }
    }

    fn layout(&self) -> Layout<D> {
        self.elastic.layout(&self.optimiser.at)
    }

    /// One descent does, unless the layout leans on the limit of a loose balance rule.
    fn settle(&mut self, budget: Budget) {
        self.elastic.pinned = false;
        self.descend(budget);
        if self.elastic.pin(&mut self.optimiser.at) {
            self.descend(budget);
        }
    }

    fn descend(&mut self, budget: Budget) {
        let Self { elastic, optimiser } = self;
        optimiser.restart(|at, gradient| elastic.evaluate(at, gradient));
        let (mut before, last_work) = (optimiser.value, elastic.work + budget.work);
        for moves in 1..=budget.moves {
            let is_at_rest =
                optimiser.value < NO_ENERGY || optimiser.squared_gradient() <= FLAT * elastic.energy;
            if is_at_rest || elastic.work >= last_work {
                break;
            }
            if !optimiser.iterate(|at, gradient| elastic.evaluate(at, gradient)) {
                optimiser.restart(|at, gradient| elastic.evaluate(at, gradient));
            }
            if moves.is_multiple_of(WINDOW)
                && std::mem::replace(&mut before, optimiser.value) - optimiser.value
                    <= LEAST_GAIN * elastic.energy
            {
                break;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Vector;
    use crate::{Balance, Problem};

    fn bodies(radii: &[f64]) -> Bodies {
        Bodies::new(&Problem::new(radii, None).unwrap())
    }

    #[test]
    fn a_row_shares_its_overlap_evenly() {
        let mut centres = vec![Vector([-2.0, 0.0]), Vector([0.0, 0.0]), Vector([2.0, 0.0])];
        assert!((relax(&bodies(&[1.0; 3]), &mut centres, 2.5) - 4.0 * 0.25 * 0.25).abs() < 1e-12);
    }

    #[test]
    fn coincident_and_distant_items_find_room() {
        let mut centres =
            vec![Vector([0.0; 3]), Vector([0.0; 3]), Vector([0.0; 3]), Vector([1e30, 0.0, 0.0])];
        assert!(relax(&bodies(&[1.0; 4]), &mut centres, 2.5) < 1e-20);
    }

    #[test]
    fn a_loose_balance_rule_is_used_to_its_limit_and_no_further() {
        let problem = Problem::new(&[1.0, 2.0], Some(&[1.0, 4.0])).unwrap();
        for limit in [1e-12, 1e-6, 0.1, 0.3] {
            let bodies = Bodies::new(&problem.clone().with_balance(Balance::Offset { limit }).unwrap());
            let mut centres = vec![Vector([-2.0, 0.3]), Vector([1.0, 0.0])];
            let energy = relax(&bodies, &mut centres, 3.2);
            // The small disc lacks this much room, which its two contacts share as 1 to 0.8.
            let lack = (0.2 - limit).max(0.0);
            assert!((energy - lack * lack / 1.64).abs() < 1e-8, "{limit}: {energy}");
            assert!(bodies.balance.unwrap().centroid(&centres).length() <= limit);
        }
    }

    #[test]
    fn a_held_item_stays_while_the_other_yields() {
        let mut centres = vec![Vector([0.1, 0.3]); 2];
        yield_to(&bodies(&[3.0; 2]), &mut centres, 20.0, 1);
        assert_eq!(centres[1], Vector([0.1, 0.3]));
        assert!((centres[0] - centres[1]).length() > 6.0 - 1e-9);
    }
}
