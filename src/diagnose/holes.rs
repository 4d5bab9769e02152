//! The largest empty circles or spheres: points are thrown at the layout, and a bubble is blown at the roomiest.

use wide::f64x4;

use super::{Hole, RankedSpace};
use crate::escape::{Rect, action_spaces};
use crate::physics::lanes::{numbers, numbers_mut};
use crate::physics::{Lbfgs, Random, System};
use crate::problem::{Shape, Vector, lesser, sorted_by};

const KEPT: usize = 6;
const THROWS: usize = 8000;
const BUBBLES: usize = 48;
/// A bubble's falling pressures, in mean radii.
const PRESSURES: [f64; 5] = [1e-1, 1e-2, 1e-3, 1e-5, 1e-7];
const MOVES: u32 = 30;

#[derive(Clone, Copy)]
struct Ball<const D: usize> {
    centre: Vector<D>,
    radius: f64,
}

impl<const D: usize> Ball<D> {
    fn holds(&self, point: Vector<D>) -> bool {
        (point - self.centre).length() < self.radius
    }

    fn overlaps(&self, other: Self) -> bool {
        (other.centre - self.centre).length() < self.radius + other.radius
    }
}

pub fn largest<const D: usize>(system: &System<D>, with_spaces: bool) -> Vec<Hole> {
    let (bodies, container) = (&system.bodies, system.container());
    // The gap at the wall may leave no inside.
    if container <= 0.0 {
        return Vec::new();
    }
    let spaces = if D == 2 && with_spaces {
        action_spaces(system.centres(), &bodies.radii, container)
    } else {
        Vec::new()
    };
    let hole = |ball: Ball<D>| {
        let centre = ball.centre * container;
        let space = spaces.iter().zip(1..).find(|(rect, _)| covers(rect, centre));
        Hole {
            centre: bodies.user_point(centre),
            radius: bodies.hole_radius(ball.radius * container),
            space: space.map(|(rect, rank)| RankedSpace { rank, rect: rect.scaled(bodies.unit) }),
        }
    };
    Room::new(system).holes().into_iter().map(hole).filter(|hole| hole.radius > 0.0).collect()
}

fn covers<const D: usize>(rect: &Rect, point: Vector<D>) -> bool {
    (rect.left..=rect.right).contains(&point.0[0]) && (rect.bottom..=rect.top).contains(&point.0[1])
}

/// A layout in a container of size 1.
struct Room<const D: usize> {
    shape: Shape<D>,
    items: Vec<Ball<D>>,
    mean_radius: f64,
}

impl<const D: usize> Room<D> {
    fn new(system: &System<D>) -> Self {
        let scale = 1.0 / system.container();
        let items = system.centres().iter().zip(&system.bodies.radii);
        Self {
            shape: system.bodies.shape().in_unit(system.container()),
            items: items
                .map(|(&centre, radius)| Ball { centre: centre * scale, radius: radius * scale })
                .collect(),
            mean_radius: system.bodies.mean_radius * scale,
        }
    }

    /// The largest first, and none overlapping a larger one.
    fn holes(&self) -> Vec<Ball<D>> {
        let (mut random, mut bubbles) = (Random::new(0), Vec::<Ball<D>>::new());
        for seed in by_size((0..THROWS).map(|_| self.ball_at(random.inside(&self.shape, 1.0, 0.0))).collect())
        {
            if bubbles.len() < BUBBLES && !bubbles.iter().any(|bubble| bubble.holds(seed.centre)) {
                bubbles.push(self.blow(seed));
            }
        }
        let mut holes = Vec::<Ball<D>>::new();
        for bubble in by_size(bubbles) {
            if holes.len() < KEPT && !holes.iter().any(|hole| hole.overlaps(bubble)) {
                holes.push(bubble);
            }
        }
        holes
    }

    fn ball_at(&self, centre: Vector<D>) -> Ball<D> {
        let gaps = self.items.iter().map(|item| (centre - item.centre).length() - item.radius);
        Ball { centre, radius: gaps.fold(self.shape.clearance(1.0, centre), lesser) }
    }

    /// The variables are the bubble's centre and then its radius.
    fn blow(&self, seed: Ball<D>) -> Ball<D> {
        let mut optimiser = Lbfgs::new(D + 1);
        numbers_mut(&mut optimiser.at)[..D].copy_from_slice(&seed.centre.0);
        numbers_mut(&mut optimiser.at)[D] = seed.radius;
        for pressure in PRESSURES {
            let energy =
                |at: &[f64x4], gradient: &mut [f64x4]| self.energy(pressure * self.mean_radius, at, gradient);
            optimiser.restart(energy);
            (0..MOVES).all(|_| optimiser.iterate(energy));
        }
        let blown = self.ball_at(Vector::from_fn(|axis| numbers(&optimiser.at)[axis]));
        if blown.radius > seed.radius { blown } else { seed }
    }

    /// The squares of the bubble's overlaps, less the work that its pressure has done.
    fn energy(&self, pressure: f64, at: &[f64x4], gradient: &mut [f64x4]) -> f64 {
        let (centre, radius) = (Vector::<D>::from_fn(|axis| numbers(at)[axis]), numbers(at)[D]);
        let (mut energy, mut slope, mut resistance) = (pressure * (1.0 - radius), Vector::ZERO, 0.0);
        let mut press = |toward: Vector<D>, depth: f64| {
            if depth > 0.0 {
                slope += toward * (2.0 * depth / (toward.length() + 1e-100));
                (energy, resistance) = (energy + depth * depth, resistance + 2.0 * depth);
            }
        };
        for item in &self.items {
            let toward = item.centre - centre;
            press(toward, item.radius + radius - toward.length());
        }
        self.shape.overlaps(1.0, centre, radius, |wall| press(wall.outward, wall.depth));
        numbers_mut(gradient)[..D].copy_from_slice(&slope.0);
        numbers_mut(gradient)[D] = resistance - pressure;
        energy
    }
}

/// The empty ones, the largest first.
fn by_size<const D: usize>(balls: Vec<Ball<D>>) -> Vec<Ball<D>> {
    sorted_by(balls.into_iter().filter(|ball| ball.radius > 0.0), |ball| -ball.radius)
}
