//! Files that are easy to misread, each with others of its kind.

use quasipack::internal::{Case, Hints, Meaning, Setup, inspect, read_file};

use super::{notes, radii, read, reading, refusal};

pub fn awkward(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/awkward/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn read_with(bytes: impl AsRef<[u8]>, hints: Hints) -> Case {
    read_file("", bytes.as_ref(), &hints).content.unwrap().into_case()
}

#[track_caller]
fn assert_noted(bytes: impl AsRef<[u8]>, phrase: &str) {
    let said = notes(bytes);
    assert!(said.iter().any(|note| note.contains(phrase)), "{said:?}");
}

#[test]
fn each_reads_like_its_clean_form() {
    let five = "label,diameter,qty\na,10,2\nb,6,3\n";
    let five_in_mm = "label,diameter (mm),qty\na,10,2\nb,6,3\n";
    let cases = [
        ("merged-header.xlsx", five_in_mm),
        ("merged-header-zh.xlsx", five_in_mm),
        ("merged-header-id-od.xlsx", five),
        ("parts.ods", five),
        ("parts.xls", five),
        ("units-in-formats.xlsx", "label,diameter (mm)\na,25.4\nb,25.4\n"),
        ("stray-cell.xlsx", "label,diameter\na,10\nb,6\n"),
        ("mixed-masses.csv", "label,diameter (cm),qty,mass (kg)\nA,8,2,1.2\nB,6,3,0.45\nC,2.54,2,0.02\n"),
        ("unit-column.csv", "label,diameter (mm),qty,mass\nA,20,2,3\nB,15,3,2\nC,25.4,1,2\n"),
        ("plural-titles.csv", "label,diameter (mm),qty,mass (g)\nA,10,2,3\nB,6,3,2\n"),
        (
            "wires.csv",
            "label,d (mm),qty,colour\nPower,3.2,4,red\nAux,2.4,6,blue\nSignal,1.8,8,white\nData,1.3,12,green\n",
        ),
        ("cross-section.csv", "label,area (mm²),qty\nsupply,1.5,3\nsense,0.25,2\n"),
        ("count-then-radii.txt", "5 4 4 3"),
    ];
    for (name, clean) in cases {
        assert_eq!(read(awkward(name)), read(clean), "{name}");
    }
}

#[test]
fn what_changes_the_problem_is_said() {
    assert_noted(awkward("filtered-rows.xlsx"), "read the hidden rows 3, 5");
    assert_noted(awkward("stray-cell.xlsx"), "such as HA1");
    assert_noted(awkward("cross-section.csv"), "usually the conductor alone");
    assert_noted(awkward("count-then-radii.txt"), "a container of radius 12.5");
    assert_noted(awkward("off-origin.csv"), "far from the origin");
    assert_noted(awkward("mixed-masses.csv"), "converted \"Mass\" from g to kg");
    assert_noted("r,qty\n1,2\n2,0\n", "left out the row 3");
    assert_noted("4\n5\n4\n4\n3\n", "how many follow");
    assert_noted("r,Cables\n1,2\n2,3\n", "ignored the columns [\"Cables\"]");
    for quiet in [awkward("jammed-12.csv"), awkward("mend-me.csv"), "name,area\nplate,3\n".into()] {
        assert_eq!(notes(quiet), [""; 0]);
    }
}

#[test]
fn a_formula_without_a_value_is_refused_until_it_has_one() {
    let cases = [
        ("quantity-formulas", "C2"),
        ("mass-formulas", "C2"),
        ("size-formulas", "A3"),
        ("formula-saved-as-zero", "C2"),
    ];
    for (name, cell) in cases {
        let said = refusal(awkward(&format!("{name}.xlsx")));
        assert!(
            said.contains(&format!("the formula in {cell} has no saved value"))
                && said.contains("recalculate"),
            "{said}"
        );
    }
    assert!(refusal("name,radius\na,1\n\npart b,=2*3\n").contains("the formula in B4"));

    let mut table = reading(awkward("formula-saved-as-zero.xlsx")).table.unwrap();
    table.rows[0].cells[2] = "6".into();
    assert_eq!(radii(&table.read().content.unwrap().into_case()).len(), 10);
}

#[test]
fn a_header_of_two_rows_is_one() {
    let forms = [
        "Name,Diameter (mm),,Qty\n,Inner,Outer,\na,8,10,2\n",
        "Stock list\nName,Dimensions (mm),,Qty\n,Length,Diameter,\na,8,10,2\n",
        ",Conductor,Overall (mm),\nName,Diameter,Diameter,Qty\na,8,10,2\n",
        "Name,Size,,Qty\n,ID,OD,\n,mm,mm,\na,8,10,2\n",
    ];
    for form in forms {
        assert_eq!(read(form), read("label,diameter (mm),qty\na,10,2\n"), "{form:?}");
    }
    assert_eq!(read("Radius,Centre,\n,x,y\n1,0,0\n"), read("r,x,y\n1,0,0\n"));
    assert!(refusal("Thing,radius\na,\nb,2\n").starts_with("line 2, column 2"));
}

#[test]
fn titles_and_units_are_known_in_their_other_forms() {
    let forms = [
        "Name,Diameters (mm ±0.1),Number of wires,Weights (g)\na,10,2,3\n",
        "Name,\"OD (mm, typ.)\",No. of pieces,Mass (in g)\na,10,2,3\n",
        "Bezeichnung;Durchmesser (mm);Anzahl;Gewicht (g)\na;10;2;3\n",
        "Name,Diameter,Diameter unit,Qty,Mass,Mass unit\na,10,mm,2,3,g\n",
        "Name,Diameter (AWG),OD (mm),Qty,Unit,Number of cores,Mass (g)\na,16,10,2,pcs,4,3\n",
    ];
    for form in forms {
        assert_eq!(read(form), read("label,diameter (mm),qty,mass (g)\na,10,2,3\n"), "{form:?}");
    }
    assert_eq!(read("r,x,y,unit\n1,2,0,cm\n1,-5,0,mm\n"), read("r (mm),x,y\n10,20,0\n1,-5,0\n"));
    assert_eq!(read("r,qty,unit\n1,2,m\n"), read("r,qty\n1,2\n"));
    assert!(refusal("r,unit\n1,cm\n2,\n3,mm\n").starts_with("line 3, column 2 (\"unit\"): it has no unit"));
    assert!(refusal("r\n1 cm\n2\n3 mm\n").starts_with("line 3, column 1 (\"r\"): it has no unit"));
}

#[test]
fn a_gauge_or_an_unknown_unit_is_never_a_length() {
    let gauges = [
        awkward("gauge-only.csv"),
        "diameter (AWG)\n16\n".into(),
        "d\n16 AWG\n".into(),
        "d,unit\n16,AWG\n".into(),
    ];
    gauges.iter().for_each(|file| assert!(refusal(file).ends_with("add a column with the outer diameter")));
    let insisting = Hints { columns: [("2".into(), Meaning::Diameter)].into(), ..Hints::default() };
    assert!(read_file("", &gauges[0], &insisting).content.is_err());
    assert_eq!(radii(&read("Wire,Size (AWG),Qty,outer diameter\nsupply,16,1,3\nsense,22,1,2\n")), [1.5, 1.0]);
    for unknown in ["diameter (furlong)\n1\n", "diameter\n1 kg\n", "diameter (mm²)\n1\n", "d (0.1 mm)\n1\n"]
    {
        assert!(refusal(unknown).contains("is no length"), "{unknown:?}");
    }
}

#[test]
fn stored_work_opens_whatever_its_unit() {
    let problem =
        serde_json::json!({ "kind": "file", "name": "a.csv", "text": "label,radius (AWG),mass\na,8.0,\n" });
    let setup = serde_json::json!({ "problem": problem, "method": "fast", "seed": "1", "settings": {} });
    let begun = serde_json::from_value::<Setup>(setup).unwrap().begin().unwrap();
    assert_eq!(begun.recording.run().problem().units().length, "AWG");
}

#[test]
fn a_count_that_is_wrong_is_refused() {
    assert_eq!(refusal("4 12.5\n5\n4\n"), "line 1: it announces 4 items, but has 2");
}

#[test]
fn centring_finds_the_least_container_or_the_centroid() {
    let centred = |bytes: &[u8]| read_with(bytes, Hints { centre: true, ..Hints::default() });
    let reach = |case: Case| inspect(&case.problem, case.layout.as_ref().unwrap()).radius;
    let (far, near) = (reach(centred(&awkward("off-origin.csv"))), awkward("jammed-12.csv"));
    assert!(far <= reach(read(&near)) && (far - reach(centred(&near))).abs() < 1e-9);
    assert!((reach(centred(b"r,x,y\n1,48,70\n2,51,70\n")) - 3.0).abs() < 1e-9);
    assert!((reach(centred(b"r,x,y,z\n1,48,70,9\n2,51,70,9\n")) - 3.0).abs() < 1e-9);
    assert_eq!(
        centred(b"r,m,x,y\n1,3,50,8\n1,1,54,8\n").layout.unwrap(),
        [[-1.0, 0.0, 0.0], [3.0, 0.0, 0.0]]
    );
}
