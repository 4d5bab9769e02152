//! Descents on the true gradient of U_e, each in one call and with bounded work.

use super::model::within;
use super::{Depth, Lbfgs, Model, Scales};
use crate::problem::{Bodies, Layout, Vector};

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

/// Beyond any centre, and its square is finite.
const NO_WALL: f64 = 1e100;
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
    let mut descent = Descent::new(bodies, centres, container);
    descent.settle(TO_THE_BOTTOM);
    *centres = descent.layout();
    let Descent { model, .. } = Descent::new(bodies, centres, container);
    model.energy * model.scales.unit * model.scales.unit
}

/// The other items make way for the held one, without regard to balance.
pub fn yield_to<const D: usize>(bodies: &Bodies, centres: &mut Layout<D>, container: f64, held: usize) {
    let mut descent = Descent::new(&bodies.holding(held, centres[held].to_point()), centres, container);
    descent.settle(ONE_POINTER_MOVE);
    *centres = descent.layout();
}

/// The items move, in balance and with no wall, until each has `margin` to spare on every side.
pub fn make_room<const D: usize>(bodies: &Bodies, centres: &mut Layout<D>, margin: f64) {
    let mut descent = Descent::new(&bodies.grown(margin), centres, NO_WALL);
    descent.settle(ONE_STAGE);
    *centres = descent.layout();
}

/// Frees the wall around a relaxed layout and lets its pressure fall, until the items only just touch.
pub fn squeeze<const D: usize>(bodies: &Bodies, centres: &mut Layout<D>, container: f64) {
    let mut descent = Descent::new(bodies, centres, container);
    // A jam starts under its own pressure, since a higher one could rearrange it.
    let own = descent.model.wall_force;
    descent.model.pressure = if own > LAST_PRESSURE { own } else { GENTLE_PRESSURE };
    while descent.model.pressure > LAST_PRESSURE * EASING {
        descent.settle(ONE_STAGE);
        descent.model.pressure = (descent.model.pressure * EASING).min(bodies.count() as f64);
    }
    *centres = descent.layout();
}

struct Descent<const D: usize> {
    model: Model<D>,
    optimiser: Lbfgs,
}

impl<const D: usize> Descent<D> {
    fn new(bodies: &Bodies, centres: &Layout<D>, container: f64) -> Self {
        // A power of two changes no digit.
        let unit = libm::scalbn(1.0, libm::ilogb(bodies.mean_radius));
        let wall = 1.0 / (bodies.count() as f64 + 4.0).sqrt();
        let (order, scales): (Vec<usize>, _) =
            ((0..bodies.count()).collect(), Scales { unit, slide: wall, size: wall });
        let model = Model::new(bodies, &order, scales, Depth::Exact);
        let mut descent = Self { optimiser: Lbfgs::new(model.variable_count()), model };
        descent.lay_out(centres, container / unit);
        descent
    }

    fn lay_out(&mut self, centres: &Layout<D>, size: f64) {
        let Self { model, optimiser } = self;
        let scaled = model.centres_mut(&mut optimiser.at).iter_mut().zip(centres);
        scaled.for_each(|(scaled, &centre)| *scaled = centre * (1.0 / model.scales.unit));
        // Moves are short, so an item from far away would use them all up on its way in.
        let reach =
            2.0 * (model.shape.circumradius(size).max(0.0) + model.radii.iter().copied().fold(0.0, f64::max));
        let (middle, scaled) = (model.balance_point(&optimiser.at), model.centres_mut(&mut optimiser.at));
        let is_stray = |(item, &centre): (usize, &Vector<D>)| {
            !model.is_pinned(item) && (centre - middle).length() > reach
        };
        if scaled.iter().enumerate().any(is_stray) {
            scaled.iter_mut().for_each(|centre| *centre = within(*centre, reach));
        }
        let slide = model.balance_point(&optimiser.at) * -1.0;
        model.set_wall(&mut optimiser.at, slide, size);
        optimiser.restart(|at, gradient| model.evaluate(at, gradient));
    }

    fn layout(&self) -> Layout<D> {
        self.model.layout(&self.optimiser.at)
    }

    /// One descent does, unless the layout leans on the limit of a loose balance rule.
    fn settle(&mut self, budget: Budget) {
        self.model.clamped = false;
        self.descend(budget);
        if self.model.clamp(&mut self.optimiser.at) {
            self.descend(budget);
        }
    }

    fn descend(&mut self, budget: Budget) {
        let Self { model, optimiser } = self;
        optimiser.restart(|at, gradient| model.evaluate(at, gradient));
        let (mut before, last_work) = (optimiser.value, model.work + budget.work);
        for moves in 1..=budget.moves {
            let is_at_rest =
                optimiser.value < NO_ENERGY || optimiser.squared_gradient() <= FLAT * model.energy;
            if is_at_rest || model.work >= last_work {
                break;
            }
            if !optimiser.iterate(|at, gradient| model.evaluate(at, gradient)) {
                optimiser.restart(|at, gradient| model.evaluate(at, gradient));
            }
            if moves.is_multiple_of(WINDOW)
                && std::mem::replace(&mut before, optimiser.value) - optimiser.value
                    <= LEAST_GAIN * model.energy
            {
                break;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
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
