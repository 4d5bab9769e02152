//! A walk from valley to valley at one pressure: where it stands, the lowest it has been, and how boldly it
//! climbs. Layouts are compared by their pressed radius.

use super::rig::Rig;
use crate::physics::Random;
use crate::physics::lanes::Lanes;

/// The temperature's start and cap, over the container's radius.
const FIRST_TEMPERATURE: f64 = 2.2e-4;
const HOTTEST: f64 = 2.4e-3;
const POLISHING_DEPTH: f64 = 1e-3;
const LEAST_DEPTH: f64 = 2e-5;
const ADAPTATION: f64 = 0.02;
/// Two descents into one valley end closer than this fraction.
const SAME: f64 = 1e-6;

#[derive(Clone, Debug)]
pub struct Walk {
    pub depth: f64,
    pub accepted: Lanes,
    pub radius: f64,
    pub lowest: Lanes,
    lowest_radius: f64,
    /// The least that the lowest layout may need unpressed.
    pub lowest_hope: f64,
    pub temperature: f64,
    /// Jumps since the lowest, and how many end the walk.
    pub idle: u32,
    pub patience: u32,
}

impl Walk {
    pub fn new<const D: usize>(rig: &Rig<D>) -> Self {
        Self {
            depth: 0.0,
            accepted: rig.optimiser.at.clone(),
            radius: f64::INFINITY,
            lowest: rig.optimiser.at.clone(),
            lowest_radius: f64::INFINITY,
            lowest_hope: f64::INFINITY,
            temperature: 0.0,
            idle: 0,
            patience: 0,
        }
    }

    pub fn begin(&mut self, depth: f64, patience: f64) {
        (self.depth, self.patience) = (depth, patience.clamp(10.0, 1e9) as u32);
        (self.radius, self.lowest_radius, self.idle) = (f64::INFINITY, f64::INFINITY, 0);
    }

    pub fn can_ease(&self) -> bool {
        self.depth > LEAST_DEPTH
    }

    pub fn ease(&mut self) {
        self.begin(self.depth / 4.0, f64::from(self.patience) / 2.0);
        self.temperature /= 3.0;
    }

    /// Whether the pressure is low enough to tell apart the ways in which rows of items can buckle.
    pub fn is_polishing(&self) -> bool {
        self.depth < POLISHING_DEPTH
    }

    pub fn reset_temperature(&mut self, container: f64, heat: f64) {
        self.temperature = if heat > 0.0 { FIRST_TEMPERATURE * container } else { 0.0 };
    }

    /// The Metropolis threshold is drawn before the descent, so that the descent can give up against it.
    pub fn draw_threshold(&self, random: &mut Random) -> f64 {
        self.radius - self.temperature * libm::log(1.0 - random.unit())
    }

    pub fn is_elsewhere(&self, radius: f64) -> bool {
        (radius - self.radius).abs() > SAME * radius
    }

    /// Steers the temperature so that a share `heat` of all jumps is accepted uphill.
    pub fn adapt(&mut self, climbed: bool, heat: f64, container: f64) {
        let factor = 1.0 + ADAPTATION * (heat - f64::from(climbed));
        self.temperature = (self.temperature * factor).min(HOTTEST * container);
    }

    pub fn accept<const D: usize>(&mut self, rig: &Rig<D>) {
        self.accepted.copy_from_slice(&rig.optimiser.at);
        self.radius = rig.pressed_radius();
        if self.radius < self.lowest_radius * (1.0 - SAME.min(1e-3 * self.depth)) {
            self.lowest.copy_from_slice(&self.accepted);
            self.lowest_hope = rig.hoped_radius();
            (self.lowest_radius, self.idle) = (self.radius, 0);
        }
    }

    pub fn is_near_lowest(&self) -> bool {
        self.radius <= self.lowest_radius + self.temperature
    }
}
