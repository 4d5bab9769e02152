//! Why a layout is stuck, and what frees it.

mod chains;
mod holes;
mod relaxed;
mod report;
mod verdict;
mod ways_out;

use std::sync::Arc;

use chains::Network;
use relaxed::Relaxed;
pub use report::{Chain, Diagnosis, Finding, Hole, RankedSpace, WayOut};
use verdict::Evidence;

use crate::certify::inspect;
use crate::physics::{Sharing, System};
use crate::problem::{Bodies, Cause, InputError, Parameter, Place, magnitude};
use crate::run::Arrangement;

const MAX_ITEMS: u64 = 2000;

/// `rested_under_own_forces` says that a descent under forces other than U_e's gradient ended here as stuck.
pub fn diagnose(arrangement: &Arrangement, rested_under_own_forces: bool) -> Result<Diagnosis, InputError> {
    let Arrangement { problem, centres, container } = arrangement;
    let count = problem.items().len() as u64;
    if count > MAX_ITEMS {
        return Err(Place::Items.refuse(Cause::TooMany { count, limit: MAX_ITEMS }));
    }
    problem.check_centres(centres)?;
    magnitude(*container).map_err(|cause| Place::from(Parameter::Container).refuse(cause))?;
    let diagnose_in = if problem.dim() == 2 { diagnose_in::<2> } else { diagnose_in::<3> };
    diagnose_in(arrangement, rested_under_own_forces)
}

fn diagnose_in<const D: usize>(
    arrangement: &Arrangement,
    rested_under_own_forces: bool,
) -> Result<Diagnosis, InputError> {
    let problem = &arrangement.problem;
    let bodies = Arc::new(Bodies::new(problem));
    let (centres, container) =
        (bodies.solver_layout::<D>(&arrangement.centres), bodies.solver_radius(arrangement.container));
    let given = System::new(bodies.clone(), Sharing::Gradient, centres, container, 0);
    let inspection = inspect(problem, &arrangement.centres);
    let relaxed = Relaxed::new(&bodies, given.centres(), container);
    let unbalanced = problem.balance().map(|_| {
        let weightless = Arc::new(Bodies::new(&problem.clone().without_masses()));
        Relaxed::new(&weightless, relaxed.system.centres(), container)
    });
    let fits_unbalanced = unbalanced.as_ref().is_some_and(|copy| copy.solves);
    let verdict = Evidence {
        problem,
        given: &given,
        inspection,
        relaxed: &relaxed,
        fits_unbalanced,
        rested_under_own_forces,
    }
    .verdict();

    let needs = least(relaxed.needs(), inspection.mended);
    let network = Network::new(&relaxed.stressed());
    let holes = holes::largest(&relaxed.system);
    Ok(Diagnosis {
        verdict,
        container: arrangement.container,
        inspection,
        energy: bodies.user_energy(given.elastic_energy()),
        relaxed_energy: bodies.user_energy(relaxed.energy()),
        relaxed: relaxed.system.centres().iter().map(|&centre| bodies.user_point(centre)).collect(),
        chains: network.chains(&bodies),
        rattlers: network.rattlers(&bodies),
        needs_balanced: problem.balance().and(needs),
        needs_unbalanced: least(needs, unbalanced.and_then(|copy| copy.needs())),
        ways_out: ways_out::best(arrangement, verdict, &relaxed, &holes)?,
        holes,
    })
}

fn least(first: Option<f64>, second: Option<f64>) -> Option<f64> {
    first.into_iter().chain(second).reduce(f64::min)
}
