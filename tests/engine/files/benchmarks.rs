//! Müller's and Packomania's formats.

use std::path::Path;

use quasipack::internal::{Hints, inspect, read_file};

use super::{radii, read, refusal};

const PAC: &str = "#PACKING\n#CONTAINER\nCircle\n1\n3 10 0\n#CONTENT\nCircle\n2\n1 8 0\n2\t11\t0";

#[test]
fn a_pac_file_is_centred_on_its_container() {
    let case = read(PAC);
    assert_eq!((radii(&case), case.container), (vec![1.0, 2.0], Some(3.0)));
    assert_eq!(case.layout, Some(vec![[-2.0, 0.0, 0.0], [1.0, 0.0, 0.0]]));
}

#[test]
fn items_without_a_shape_have_the_containers() {
    assert_eq!(read(PAC.replace("#CONTENT\nCircle", "#CONTENT")), read(PAC));
    assert!(refusal(PAC.replace("#CONTENT\nCircle", "#CONTENT\nSphere")).starts_with("line 7"));
}

#[test]
fn packomanias_centres_need_no_index() {
    let indexed = read("1 -0.6666666667 0\n2 0.3333333333 0\n");
    for form in ["-0.6666666667,0\n0.3333333333,0\n", "x, y\n-0.6666666667, 0\n0.3333333333, 0\n"] {
        assert_eq!(read(form), indexed);
    }
    assert_eq!(read("0 0 -0.5\n0 0 0.5\n").problem.dim(), 3);
    assert_eq!(radii(&read("1 0.5 0.25")), [1.0, 0.5, 0.25]);
    assert!(refusal("0.5,0.1\n0.25,0.2\n").contains("no header"));
}

#[test]
fn a_broken_pac_file_names_its_line() {
    assert_eq!(refusal(PAC.replace("\n2\t11\t0", "")), "line 8: it announces 2 items, but has 1");
    assert_eq!(refusal(PAC.replace("1 8 0", "1 8")), "line 9: it should hold a radius and a centre");
    assert!(refusal(PAC.replacen("Circle", "Square", 1)).starts_with("line 3: it should hold Circle"));
}

#[test]
fn packomanias_series_shows_in_the_centres() {
    assert_eq!(radii(&read("1 -0.5 0\n2 0.5 0\n")), [1.0, 1.0]);
    assert_eq!(radii(&read("1 -0.6666666667 0\n2 0.3333333333 0\n")), [1.0, 2.0]);
    assert!(refusal("1 -0.9 0\n2 0.9 0\n").contains("none of Packomania's series"));
}

#[test]
fn three_numbers_in_a_pck_file_are_told_apart() {
    assert_eq!(radii(&read("0.6\nA. Author\n-0.6 0 0.4\n0.4 0 0.6\n")), [0.4, 0.6]);
    assert_eq!(read("0.5\nA. Author\n0 0 -0.5\n0 0 0.5\n").problem.dim(), 3);
}

/// These may not be copied into the project, so the test needs them beside it.
#[test]
fn real_files_have_their_known_radii() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/formats");
    let known = [
        ("AZ10_22.0002.pac", 10, 22.0002),
        ("C7_3.0000512522.pac", 7, 3.00005),
        ("ccir7_6.049416305.pac", 7, 6.0494),
        ("ss13_3.0000652981.pac", 13, 3.00006),
        ("cci19.txt", 19, 4.863703),
        ("ccin7.txt", 7, 13.46211),
    ];
    for (name, count, radius) in known {
        let Ok(bytes) = std::fs::read(folder.join(name)) else { continue };
        let case = read_file(name, &bytes, &Hints::default()).content.unwrap().into_case();
        assert_eq!(case, read(&bytes), "{name} reads the same without its name");
        if name.ends_with(".txt") {
            let centre = |line: &str| line.split_whitespace().skip(1).collect::<Vec<_>>().join(",") + "\n";
            let text = String::from_utf8_lossy(&bytes);
            assert_eq!(
                case,
                read(text.lines().filter(|line| !line.starts_with('#')).map(centre).collect::<String>())
            );
        }
        let found = inspect(&case.problem, case.layout.as_ref().unwrap());
        assert_eq!(case.problem.items().len(), count);
        assert!(
            (found.radius - radius).abs() < 1e-4 && found.closest.unwrap().gap > -1e-4,
            "{name}: {found:?}"
        );
    }
}
