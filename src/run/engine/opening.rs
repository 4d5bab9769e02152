//! Where a run stands before its first step.

use crate::certify::{Certified, broken_bound, fits, in_boxes, make_valid, simple_layout};
use crate::events::RunEnd;
use crate::methods::Settings;
use crate::physics::pair_in_heap;
use crate::problem::{Bodies, Layout, Problem};
use crate::run::Options;
use crate::run::driver::Driver;

pub struct Opening<const D: usize> {
    /// The user's layout.
    pub given: Option<Layout<D>>,
    /// What step 0 shows.
    pub centres: Layout<D>,
    pub container: f64,
    pub best: Option<Certified>,
    /// The answer, where the pins leave nothing to search for.
    end: Option<RunEnd>,
}

impl<const D: usize> Opening<D> {
    pub fn new(problem: &Problem, bodies: &Bodies, options: &Options) -> Self {
        let given = options.start.as_deref().map(|points| bodies.solver_layout::<D>(points));
        // A heap says nothing about where its items belong.
        let given = given.filter(|layout| pair_in_heap(layout, &bodies.radii).is_none());
        let impossible = broken_bound(problem, None).map(|bound| RunEnd::Impossible { bound });
        let simple = impossible.is_none().then(|| simple_layout::<D>(bodies)).flatten();
        let laid_out = simple.as_ref().map(|simple| bodies.solver_layout(&simple.centres));
        let mut centres = given.clone().or(laid_out).unwrap_or_else(|| in_boxes(bodies));
        bodies.put_on_pins(&mut centres);
        let container = match options.radius.filter(|_| given.is_some()) {
            Some(radius) => bodies.solver_radius(radius),
            None => bodies.enclosing_radius(&centres),
        };
        let repaired =
            given.as_ref().filter(|_| impossible.is_none()).and_then(|given| make_valid(bodies, given));
        let first = simple.into_iter().chain(repaired).min_by(|a, b| a.radius.total_cmp(&b.radius));
        let is_all_pinned = bodies.free_items().next().is_none();
        let (best, end) = match options.radius {
            None => (first, impossible.or(is_all_pinned.then_some(RunEnd::Converged))),
            Some(radius)
                if is_all_pinned && first.as_ref().is_some_and(|first| fits(first.radius, radius)) =>
            {
                (first, Some(RunEnd::Fits))
            }
            Some(_) => (None, impossible),
        };
        Self { given, centres, container, best, end }
    }

    pub fn driver(
        &self,
        problem: &Problem,
        bodies: &Bodies,
        options: &Options,
        settings: &Settings,
    ) -> Driver {
        let shown = bodies.user_radius(self.container);
        match options.radius {
            asked if self.end.is_some() => Driver::Given { radius: asked.unwrap_or(shown), end: self.end },
            Some(radius) => Driver::given(problem, radius),
            None if options.method.profile().shrinks => Driver::Shrink { floor: problem.least_radius() },
            None => {
                let guess = || 2.0 * shown.max(problem.least_radius());
                Driver::bisection(
                    problem,
                    self.best.as_ref().map_or_else(guess, |best| best.radius),
                    settings,
                )
            }
        }
    }
}
