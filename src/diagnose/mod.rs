//! Why a layout is stuck, and what frees it.

mod chains;
mod costs;
mod holes;
mod relaxed;
mod report;
mod verdict;
mod ways_out;

use std::sync::Arc;

use chains::Network;
use costs::{Outcome, Trials, least};
use relaxed::Relaxed;
pub use report::{Chain, ChainEnd, Constraint, Cost, Diagnosis, Finding, Hole, RankedSpace, WayOut};
use verdict::Evidence;

use crate::certify::{broken_bound, inspect};
use crate::methods::Method;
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
    let at_rest: Vec<_> = relaxed.system.centres().iter().map(|&centre| bodies.user_point(centre)).collect();
    let (tight, stressed) = (relaxed.tightened(), relaxed.stressed());

    let needs = least(tight.as_ref().map(|tight| tight.radius), inspection.mended);
    let (centres, container) = match tight {
        // An impossible container crushes the copy into some other arrangement.
        _ if broken_bound(problem, Some(arrangement.container)).is_some() => {
            (arrangement.centres.clone(), inspection.radius)
        }
        // A layout with room closes up first, or each trial would fall into a jam of its own.
        Some(tight) if relaxed.solves => (tight.centres, tight.radius),
        _ => (at_rest.clone(), arrangement.container),
    };
    let start = Arrangement { problem: problem.clone(), centres, container };
    let trials = Trials::new(&start, needs, &stressed.own_energies(), outcome::<D>);
    let unbalanced = trials.without_balance();

    let verdict = Evidence {
        arrangement,
        given: &given,
        inspection,
        relaxed: &relaxed,
        fits_unbalanced: unbalanced.solves,
        rested_under_own_forces,
    }
    .verdict();
    let network = Network::new(&stressed);
    let has_action_spaces = Method::Qpas.check_serves(problem).is_ok();
    let holes = holes::largest(&relaxed.system, has_action_spaces);
    Ok(Diagnosis {
        verdict,
        container: arrangement.container,
        inspection,
        energy: bodies.user_energy(given.elastic_energy()),
        relaxed_energy: bodies.user_energy(relaxed.energy()),
        relaxed: at_rest,
        chains: network.chains(),
        rattlers: network.rattlers(),
        needs_balanced: problem.balance().and(trials.needs),
        needs_unbalanced: least(trials.needs, unbalanced.needs),
        untried_rules: trials.untried,
        costs: trials.costs(),
        has_action_spaces,
        ways_out: ways_out::best(arrangement, verdict, &relaxed, &holes)?,
        holes,
    })
}

fn outcome<const D: usize>(Arrangement { problem, centres, container }: &Arrangement) -> Outcome {
    let bodies = Arc::new(Bodies::new(problem));
    let copy = Relaxed::<D>::new(&bodies, &bodies.solver_layout(centres), bodies.solver_radius(*container));
    Outcome { solves: copy.solves, needs: copy.tightened().map(|tight| tight.radius) }
}
