//! Decides which container to probe next, and when to stop. Lengths are in the user's units.

use super::frame::Bracket;
use crate::certify::{broken_bound, fits};
use crate::events::{RunEnd, Verdict};
use crate::methods::{Key, Settings};
use crate::problem::Problem;

/// The bracket's final width, in the solver's units.
const FINAL_WIDTH: f64 = 1e-6;

pub enum Order {
    Probe(f64),
    /// Let the search choose its own container.
    Shrink,
    Finish(RunEnd),
}

#[derive(Clone, Debug)]
pub enum Driver {
    Bisection(Bisection),
    /// One probe of a given radius.
    Given {
        radius: f64,
        end: Option<RunEnd>,
    },
    /// The method shrinks its own container, until its steps run out or it meets a bound.
    Shrink {
        floor: f64,
    },
}

impl Driver {
    /// `high` is the radius of a certified layout.
    pub fn bisection(problem: &Problem, high: f64, settings: &Settings) -> Self {
        let low = problem.least_radius().min(high);
        Self::Bisection(Bisection::new(
            Bracket { low, high },
            // Far pins can make the radius too large for doubles to tell that width.
            (FINAL_WIDTH * problem.unit()).max(8.0 * f64::EPSILON * high),
            settings.whole(Key::Tries),
        ))
    }

    pub fn given(problem: &Problem, radius: f64) -> Self {
        let broken = broken_bound(problem, Some(radius));
        Self::Given { radius, end: broken.map(|bound| RunEnd::Impossible { bound }) }
    }

    pub fn order(&self, best: Option<f64>) -> Order {
        match self {
            Self::Shrink { floor } if best.is_some_and(|best| fits(best, *floor)) => {
                Order::Finish(RunEnd::Converged)
            }
            Self::Shrink { .. } => Order::Shrink,
            Self::Bisection(bisection) => {
                bisection.midpoint().map_or(Order::Finish(RunEnd::Converged), Order::Probe)
            }
            Self::Given { radius, end } => end.map_or(Order::Probe(*radius), Order::Finish),
        }
    }

    pub fn learn(&mut self, verdict: Verdict) {
        match (self, verdict) {
            (Self::Shrink { .. }, _) | (_, Verdict::Interrupted) => {}
            (Self::Bisection(bisection), _) => bisection.learn(verdict),
            (Self::Given { end, .. }, Verdict::Fits) => *end = Some(RunEnd::Fits),
            (Self::Given { end, .. }, Verdict::NotFound) => *end = Some(RunEnd::NotFound),
        }
    }

    /// Whether a layout of this certified radius answers the question.
    pub fn accepts(&self, certified: f64) -> bool {
        match self {
            Self::Bisection(_) | Self::Shrink { .. } => true,
            Self::Given { radius, .. } => fits(certified, *radius),
        }
    }

    pub fn bracket(&self) -> Option<Bracket> {
        match self {
            Self::Bisection(bisection) => Some(bisection.bracket),
            Self::Given { .. } | Self::Shrink { .. } => None,
        }
    }

    /// How much is done, given how much of the running probe's budget is.
    pub fn progress(&self, of_probe: f64) -> f64 {
        match self {
            Self::Bisection(bisection) => bisection.progress(of_probe),
            Self::Given { .. } | Self::Shrink { .. } => of_probe,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Bisection {
    bracket: Bracket,
    final_width: f64,
    halvings: u32,
    tries: u32,
    /// How often the present midpoint was not found.
    failures: u32,
}

impl Bisection {
    pub fn new(bracket: Bracket, final_width: f64, tries: u32) -> Self {
        Self { bracket, final_width, halvings: 0, tries, failures: 0 }
    }

    fn midpoint(&self) -> Option<f64> {
        let Bracket { low, high } = self.bracket;
        (high - low > self.final_width).then_some((low + high) / 2.0)
    }

    fn learn(&mut self, verdict: Verdict) {
        let Some(midpoint) = self.midpoint() else { return };
        match verdict {
            Verdict::Interrupted => return,
            Verdict::Fits => self.bracket.high = midpoint,
            Verdict::NotFound if self.failures + 1 < self.tries => return self.failures += 1,
            Verdict::NotFound => self.bracket.low = midpoint,
        }
        (self.halvings, self.failures) = (self.halvings + 1, 0);
    }

    fn progress(&self, of_probe: f64) -> f64 {
        let left = libm::log2((self.bracket.high - self.bracket.low) / self.final_width).ceil().max(1.0);
        let of_halving = (f64::from(self.failures) + of_probe) / f64::from(self.tries);
        (f64::from(self.halvings) + of_halving) / (f64::from(self.halvings) + left)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bracket_closes_on_the_threshold() {
        let mut bisection = Bisection::new(Bracket { low: 0.0, high: 8.0 }, 1e-6, 1);
        while let Some(radius) = bisection.midpoint() {
            bisection.learn(if radius >= 3.3 { Verdict::Fits } else { Verdict::NotFound });
        }
        assert!((3.3..3.3 + 1e-6).contains(&bisection.bracket.high));
        assert_eq!(bisection.halvings, 23);
    }

    #[test]
    fn a_midpoint_gets_all_its_tries() {
        let mut bisection = Bisection::new(Bracket { low: 0.0, high: 8.0 }, 1e-6, 2);
        let probed =
            [Verdict::NotFound, Verdict::NotFound, Verdict::NotFound, Verdict::Fits].map(|verdict| {
                bisection.learn(verdict);
                bisection.midpoint()
            });
        assert_eq!(probed, [4.0, 6.0, 6.0, 5.0].map(Some));
    }
}
