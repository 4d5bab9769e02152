//! Looser balance rules, and the papers' printed layouts.

use quasipack::internal::{Case, inspect};
use quasipack::{Balance, Method};

use crate::{brief, instance, lists, options, solve};

#[test]
fn a_looser_limit_is_used_up_but_not_passed() {
    for method in Method::ALL.iter().copied().filter(|&method| method != Method::Tsh) {
        let problem = lists("1 2 0.1", "1 4 1e-9").with_balance(Balance::Offset { limit: 0.25 }).unwrap();
        let run = solve(&problem, &options(method, brief));
        let layout = run.best().unwrap();
        assert!((layout.radius - 3.15).abs() < 1e-4 && layout.offset <= Some(0.25), "{method}: {layout:?}");
    }
}

#[test]
fn a_published_radius_is_shown_only_for_its_own_rule() {
    let case = Case::built_in("1.4").unwrap();
    let methods = |problem| case.published_for(&problem).iter().map(|paper| paper.method).collect::<Vec<_>>();
    let loose = instance("1.4").with_balance(Balance::Unbalance { limit: 3.4, omega: 1.0 }).unwrap();
    assert_eq!(methods(instance("1.4")), [Method::Qpcfa, Method::Qpas]);
    assert_eq!(methods(loose), [Method::Ls]);
    assert_eq!(methods(instance("1.4").without_masses()), []);
}

#[test]
fn the_printed_layouts_get_their_known_verdicts() {
    let verdict = |name| {
        let case = Case::built_in(name).unwrap();
        inspect(&case.problem, &case.layout.unwrap())
    };
    let slipped = verdict("qpas-table-6");
    let pair = slipped.closest.unwrap();
    assert_eq!((pair.first, pair.second, slipped.balanced), (9, 10, false));
    assert!((pair.gap + 4.7e-6).abs() < 1e-7 && (slipped.radius - 38.9982351363).abs() < 1e-9);

    let valid = verdict("ls-table-2");
    assert!(valid.balanced && (valid.closest.unwrap().gap - 2.6e-5).abs() < 1e-6);
    assert_eq!(valid.mended, Some(valid.radius));
}
