//! The run's only source of chance. Every draw is made from raw 64-bit words, so that it gives the
//! same bits on every platform and with every version of `rand`.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use crate::problem::{Layout, Shape, Vector};

#[derive(Clone, Debug)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// Uniform in [0, 1).
    pub fn unit(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Uniform in 0..count.
    pub fn below(&mut self, count: usize) -> usize {
        (self.unit() * count as f64) as usize
    }

    /// An index, as likely as its share of `odds`.
    pub fn weighted(&mut self, odds: &[f64]) -> usize {
        let mut left = self.unit() * odds.iter().sum::<f64>();
        let chosen = odds.iter().position(|share| {
            left -= share;
            left < 0.0
        });
        chosen.unwrap_or(odds.len() - 1)
    }

    /// Uniform in a ball around the origin.
    pub fn in_ball<const D: usize>(&mut self, radius: f64) -> Vector<D> {
        loop {
            let point = Vector::from_fn(|_| 2.0 * self.unit() - 1.0);
            if (1e-12..=1.0).contains(&point.squared()) {
                return point * radius;
            }
        }
    }

    /// Uniform among the places where a ball of this radius is inside the container.
    pub fn inside<const D: usize>(&mut self, shape: &Shape<D>, container: f64, radius: f64) -> Vector<D> {
        if let Shape::Round = shape {
            return self.in_ball((container - radius).max(0.0));
        }
        let half_sides = shape.half_sides(container);
        Vector::from_fn(|axis| (2.0 * self.unit() - 1.0) * (half_sides.0[axis] - radius).max(0.0))
    }

    pub fn direction<const D: usize>(&mut self) -> Vector<D> {
        let point = self.in_ball(1.0);
        point * (1.0 / point.length())
    }

    /// Each item anywhere inside the container, regardless of the others.
    pub fn layout<const D: usize>(&mut self, radii: &[f64], shape: &Shape<D>, container: f64) -> Layout<D> {
        radii.iter().map(|&radius| self.inside(shape, container, radius)).collect()
    }
}
