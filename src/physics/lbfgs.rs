//! L-BFGS, one iteration at a time, in buffers that it keeps.

use wide::f64x4;

use super::lanes::{Lanes, add_then_dot, dot, largest_magnitude, total, zeros};

const MEMORY: usize = 4;
const FIRST_SCALE: f64 = 0.5;
/// No variable moves further than this in one iteration.
const LONGEST_MOVE: f64 = 1.0;

/// A past move, and how the gradient changed over it.
#[derive(Clone, Debug)]
struct Curvature {
    moved: Lanes,
    change: Lanes,
    /// 1 / (moved · change).
    inverse: f64,
}

#[derive(Clone, Debug)]
pub struct Lbfgs {
    pub at: Lanes,
    pub value: f64,
    gradient: Lanes,
    uphill: Lanes,
    trial: Lanes,
    trial_gradient: Lanes,
    /// The newest first.
    history: Vec<Curvature>,
    remembered: usize,
    /// The inverse curvature assumed where the history says nothing.
    scale: f64,
}

impl Lbfgs {
    pub fn new(variables: usize) -> Self {
        let blank = || zeros(variables);
        Self {
            at: blank(),
            value: 0.0,
            gradient: blank(),
            uphill: blank(),
            trial: blank(),
            trial_gradient: blank(),
            history: vec![Curvature { moved: blank(), change: blank(), inverse: 0.0 }; MEMORY],
            remembered: 0,
            scale: 0.0,
        }
    }

    /// Call after changing `at`.
    pub fn restart(&mut self, objective: impl FnOnce(&[f64x4], &mut [f64x4]) -> f64) {
        (self.remembered, self.scale) = (0, FIRST_SCALE);
        self.resume(objective);
    }

    /// Call after a change so small that the history still holds.
    pub fn resume(&mut self, objective: impl FnOnce(&[f64x4], &mut [f64x4]) -> f64) {
        self.value = objective(&self.at, &mut self.gradient);
    }

    pub fn squared_gradient(&self) -> f64 {
        dot(&self.gradient, &self.gradient)
    }

    /// Returns false where no move lowers the value.
    pub fn iterate(&mut self, mut objective: impl FnMut(&[f64x4], &mut [f64x4]) -> f64) -> bool {
        let slope = self.find_uphill();
        let mut length = (LONGEST_MOVE / largest_magnitude(&self.uphill)).min(1.0);
        for _ in 0..16 {
            for ((trial, &at), &uphill) in self.trial.iter_mut().zip(&self.at).zip(&self.uphill) {
                *trial = at - uphill * length;
            }
            let value = objective(&self.trial, &mut self.trial_gradient);
            // The last term lets the gradient lead on where the value's changes are lost in rounding.
            if value <= self.value - 1e-4 * length * slope + 4.0 * f64::EPSILON * self.value {
                self.take_trial(value);
                return true;
            }
            // The least of the parabola through both values and the slope.
            let overshoot = value - self.value + length * slope;
            length *= (length * slope / (2.0 * overshoot)).clamp(0.1, 0.5);
        }
        false
    }

    /// The two-loop recursion, with each pass also taking the next one's dot product. Returns the slope.
    fn find_uphill(&mut self) -> f64 {
        let (uphill, past) = (&mut self.uphill, &self.history[..self.remembered]);
        uphill.copy_from_slice(&self.gradient);
        let Some(newest) = past.first() else {
            return add_then_dot(uphill, 0.0, &self.gradient, self.scale, &self.gradient);
        };
        let (mut weights, mut product) = ([0.0; MEMORY], dot(uphill, &newest.moved));
        for (age, pair) in past.iter().enumerate() {
            weights[age] = product * pair.inverse;
            product = match past.get(age + 1) {
                Some(older) => add_then_dot(uphill, -weights[age], &pair.change, 1.0, &older.moved),
                None => add_then_dot(uphill, -weights[age], &pair.change, self.scale, &pair.change),
            };
        }
        for (age, pair) in past.iter().enumerate().rev() {
            let next = if age > 0 { &past[age - 1].change } else { &self.gradient };
            product = add_then_dot(uphill, weights[age] - product * pair.inverse, &pair.moved, 1.0, next);
        }
        product
    }

    fn take_trial(&mut self, value: f64) {
        self.history.rotate_right(1);
        let (newest, mut products, mut squares) = (&mut self.history[0], f64x4::ZERO, f64x4::ZERO);
        let moves = newest.moved.iter_mut().zip(self.trial.iter().zip(&self.at));
        let changes = newest.change.iter_mut().zip(self.trial_gradient.iter().zip(&self.gradient));
        for ((moved, (&to, &from)), (change, (&after, &before))) in moves.zip(changes) {
            (*moved, *change) = (to - from, after - before);
            products += *moved * *change;
            squares += *change * *change;
        }
        let (product, square) = (total(products), total(squares));
        if product > 1e-10 * square && square > 0.0 {
            (newest.inverse, self.scale) = (1.0 / product, product / square);
            self.remembered = self.history.len().min(self.remembered + 1);
        } else {
            // The slope did not flatten, so there is no curvature to learn, and longer moves are safe.
            self.history.rotate_left(1);
            (self.remembered, self.scale) =
                (self.remembered.min(self.history.len() - 1), (2.0 * self.scale).min(1e12));
        }
        std::mem::swap(&mut self.at, &mut self.trial);
        std::mem::swap(&mut self.gradient, &mut self.trial_gradient);
        self.value = value;
    }
}

#[cfg(test)]
mod tests {
    use super::super::lanes::{numbers, numbers_mut};
    use super::*;

    #[test]
    fn it_finds_the_bottom_of_rosenbrocks_valley() {
        let rosenbrock = |at: &[f64x4], gradient: &mut [f64x4]| {
            let (x, y) = (numbers(at)[0], numbers(at)[1]);
            let off = y - x * x;
            numbers_mut(gradient)[..2].copy_from_slice(&[-2.0 * (1.0 - x) - 400.0 * x * off, 200.0 * off]);
            (1.0 - x) * (1.0 - x) + 100.0 * off * off
        };
        let mut descent = Lbfgs::new(2);
        numbers_mut(&mut descent.at)[..2].copy_from_slice(&[-1.2, 1.0]);
        descent.restart(rosenbrock);
        (0..200).for_each(|_| _ = descent.iterate(rosenbrock));
        assert!(numbers(&descent.at)[..2].iter().all(|x| (x - 1.0).abs() < 1e-7));
    }
}
