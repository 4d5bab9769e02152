//! A run is a pure function of its input.

use quasipack::{Method, Run};
use serde_json::Value;

use crate::{instance, options, served};

/// The browser tests assert the same digests.
#[test]
fn runs_have_their_recorded_digests() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../digests.json")).unwrap();
    for case in cases {
        let text = |key: &str| case[key].as_str().unwrap();
        let options =
            options(text("method").parse().unwrap(), |options| options.seed = text("seed").parse().unwrap());
        let mut run = Run::new(&instance(text("problem")), &options).unwrap();
        run.finish();
        assert_eq!(run.frame().digest, text("digest"), "{case}");
    }
}

#[test]
fn batching_cloning_and_looking_change_nothing() {
    for &method in Method::ALL {
        let start = || Run::new(&served(instance("2.4"), method), &options(method, |_| ())).unwrap();
        let (mut straight, mut disturbed) = (start(), start());
        for batch in 1..600 {
            disturbed.advance(batch);
            disturbed.frame();
            disturbed = disturbed.clone();
        }
        straight.advance((1..600).sum());
        assert_eq!((straight.frame(), straight.timeline()), (disturbed.frame(), disturbed.timeline()));
    }
}

#[test]
fn the_seed_matters() {
    let digest = |seed| {
        let mut run =
            Run::new(&instance("2.4"), &options(Method::Qpas, |options| options.seed = seed)).unwrap();
        run.advance(50_000);
        run.frame().digest
    };
    assert_ne!(digest(1), digest(2));
}
