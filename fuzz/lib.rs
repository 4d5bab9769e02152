//! What must hold for any bytes: they are refused, or else they run, and what we write of them reads back.

use quasipack::internal::{
    Case, Content, Drawing, Export, Hints, Language, Output, Setup, read_file, write_csv, write_saved_run,
};
use quasipack::{Options, Run};

/// Larger problems would leave the fuzzer no time for the readers.
const MOST_ITEMS: usize = 12;
const STEPS: u64 = 12;

pub fn open(name: &str, bytes: &[u8]) {
    match read_file(name, bytes, &Hints::default()).content {
        Ok(Content::Case(case)) => use_case(&case),
        Ok(Content::Trace(_, stills)) => show(Run::of_trace(stills)),
        Ok(Content::Run(saved)) => replay(&saved.setup),
        Err(refusal) => assert!(!refusal.to_string().is_empty()),
    }
}

pub fn replay(setup: &Setup) {
    let Ok(mut begun) = setup.begin() else { return };
    if begun.recording.run().problem().items().len() <= MOST_ITEMS {
        begun.recording.advance(STEPS, &[]);
        begun.recording.frame();
        write_saved_run(setup, begun.recording.run());
    }
}

fn use_case(case: &Case) {
    if case.problem.items().len() > MOST_ITEMS {
        return;
    }
    let back = reread(&write_csv(&case.problem, case.layout.as_deref()));
    let numbers =
        |case: &Case| Vec::from_iter(case.problem.items().iter().map(|item| (item.radius, item.mass)));
    assert_eq!(numbers(&back), numbers(case));
    if let Some(export) = Export::of_case(case) {
        let files = [Output::Pac, Output::Pck].map(|output| export.write(output));
        let drawings = [Drawing::Svg, Drawing::Dxf].map(|drawing| export.draw(drawing, Language::En));
        assert!(files.iter().chain(&drawings).all(|text| !text.is_empty()));
        assert_eq!(numbers(&reread(&export.write(Output::Json))), numbers(case));
    }
    let mut options = Options::default();
    options.start.clone_from(&case.layout);
    if let Ok(run) = Run::new(&case.problem, &options) {
        show(run);
    }
}

fn reread(text: &str) -> Case {
    // JSON may give a unit any name, which a table would be asked about.
    let hints = Hints { unit: Some(String::new()), ..Hints::default() };
    let content = read_file("", text.as_bytes(), &hints).content;
    content.unwrap_or_else(|refusal| panic!("{refusal}, in our own {text:?}")).into_case()
}

fn show(mut run: Run) {
    run.advance(STEPS);
    assert!(run.frame().scene.container.is_finite());
}
