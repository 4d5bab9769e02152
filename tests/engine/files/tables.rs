use encoding_rs::{GBK, WINDOWS_1252};
use quasipack::internal::{Decimal, Hints, Meaning, read_file};

use super::{notes, radii, read, refusal};

const CLEAN: &str = "label,radius,mass\nA,1.5,2\nB,2.25,1200\nC,3,0.5\n";

#[test]
fn a_file_as_people_save_it_reads_like_the_clean_one() {
    let forms = [
        "\u{feff}label,radius,mass\r\nA,1.5,2\r\nB,2.25,1200\r\nC,3,0.5",
        "label,radius,mass\rA,1.5,2\rB,2.25,1200\rC,3,0.5\r",
        "MASS\tName\tRadius\n2\tA\t1.5\n1,200\tB\t2.25\n0.5\tC\t3\n",
        "sep=;\nlabel;radius;mass\nA;1,5;2\nB;2,25;1.200\nC;3;0,5\n",
        "label,radius,mass\nA,\"1,5\",2\nB,\"2,25\",1 200\nC,3,\"0,5\"\n",
        "label , radius , mass ,,\n\n \"A\", 1.5 ,2,,\n,,\nB,2.25,1.2e3\nC,+3,.5\n\n",
        "label  radius  mass\nA  1.5  2\nB  2.25  1200\nC  3  0.5\n",
        "Radius,,\nExported 2026,,\n\nlabel,radius,mass\nA,1.5,2\nB,2.25,1200\nC,3,0.5\nTotal,6.75,1202.5\n",
        "label,radius,mass\nA,1.5,2\nB,2.25,1200\nSubtotal,3.75,1202\nC,3,0.5\nTotal mass,,1202.5\n",
        "label,radius,mass\nA,1.5,2\nB,2.25,1200\nC,3,0.5\n,6.75,1202.5\n\nPrinted by stores\n",
        "label,radius,mass\nA,1.5,2\n# heavy\nB,2.25,1200\nlabel,radius,mass\nC,3,0.5\n",
        "Part name,Outer diameter,Unit weight,Bend radius,Total weight\nA,3,2,9,2\nB,Ø4.5,1200,9,1200\nC,6,0.5,9,1\n",
        "```csv\nlabel,radius,mass\nA,1.5,2\nB,2.25,1200\nC,3,0.5\n```\n",
        "名称，零件直径，质量\nA，３，2\nB，4.5，1200\nC，6，0.5\n合计，，1202.5\n",
        "label,radius,diameter,area,mass\nA,1.5,3,1,2\nB,2.25,4.5,1,1200\nC,3,6,1,0.5\n",
        r#"[{"name":"A","diameter":3,"mass":2},{"name":"B","diameter":4.5,"mass":1200},{"name":"C","diameter":6,"mass":0.5}]"#,
    ];
    for form in forms {
        let case = read(form);
        let in_diameters = "label,diameter,mass\nA,3,2\nB,4.5,1200\nC,6,0.5\n";
        assert_eq!(case, read(if case.problem.units().diameters { in_diameters } else { CLEAN }), "{form:?}");
    }
}

#[test]
fn code_pages_and_utf16_keep_their_letters() {
    for (text, code_page) in [("名称,半径\n陀螺,1\n", GBK), ("name,radius\nGröße à côté,1\n", WINDOWS_1252)]
    {
        let units = || text.encode_utf16();
        let forms: [Vec<u8>; 4] = [
            code_page.encode(text).0.into(),
            [0xfeff].into_iter().chain(units()).flat_map(u16::to_le_bytes).collect(),
            units().flat_map(u16::to_le_bytes).collect(),
            units().flat_map(u16::to_be_bytes).collect(),
        ];
        assert!(notes(&forms[0])[0].contains("not UTF-8"));
        forms.iter().for_each(|bytes| assert_eq!(read(bytes), read(text)));
    }
}

#[test]
fn one_bad_byte_in_utf8_is_named_and_garbles_nothing() {
    let bytes = ["名称,半径\n陀螺,1\n".as_bytes(), b"\xff,2\n"].concat();
    assert!(refusal(bytes).starts_with("line 3: it has a byte"));
}

#[test]
fn units_are_kept_wherever_they_are_written() {
    let forms = [
        "Diameter (mm),质量/kg\n4,1\n",
        "diameter_mm,Weight [kg]\n4,1\n",
        "直径（mm）,重量kg\n4,1\n",
        "diameter,mass\nmm,kg\n4,1\n",
        "diameter,mass\n4 mm,1kg\n",
        "Area (mm²),mass in kg\n12.566370614359172,1\n",
    ];
    for form in forms {
        let case = read(form);
        let units = case.problem.units();
        assert_eq!((radii(&case), &*units.length, &*units.mass), (vec![2.0], "mm", "kg"), "{form:?}");
    }
    assert_eq!(read("r (mm),mass\n-,-\n1,1\n"), read("r (mm),mass\n1,1\n"));
    assert_eq!(read("radius (mm),x (cm),y (m)\n1,2,3\n").layout, Some(vec![[20.0, 3000.0, 0.0]]));
}

#[test]
fn lists_and_quantities_repeat_their_items() {
    for form in
        ["1.5\n2\n2\n", "1.5, 2, 2", "1.5 2x2", "1,5;2;2", "[1.5, 2, 2]", "r,qty\n1.5,1\n7,0\n2,2 pcs\n"]
    {
        assert_eq!(radii(&read(form)), [1.5, 2.0, 2.0], "{form:?}");
    }
}

#[test]
fn rows_that_only_look_like_totals_are_items() {
    assert_eq!(radii(&read("radius,mass\n1,1\n2,2\n3,3\n")), [1.0, 2.0, 3.0]);
    assert_eq!(radii(&read("name,radius\nLevel,1\nTotal station,5\n")), [1.0, 5.0]);
    assert_eq!(
        notes("radius\n1\n1\n1\n1\n4\n"),
        ["line 6 is the sum of those above it, but was read as an item"]
    );
}

#[test]
fn what_was_left_out_is_said() {
    let said = notes("Stock list\nradius,Finish,Inner diameter,Name\n1,red,1,a\n2,blue,1,b\nTotal\n");
    let ignored = "ignored the columns [\"Finish\", \"Inner diameter\"]";
    assert_eq!(
        said,
        ["skipped line 5, which holds totals", "skipped the lines [1], which hold no item", ignored]
    );
}

#[test]
fn a_refusal_names_the_place_and_the_cause() {
    let cases = [
        ("radius\n1\n\n0\n", "line 4, column 1 (\"radius\"): it must be above 0"),
        ("diameter\r1\r−1\r", "line 3, column 1 (\"diameter\"): it must be above 0, but is -1"),
        ("radius\nNaN\n", "line 2, column 1 (\"radius\"): \"NaN\" is not a number"),
        ("radius,mass\n1,1\n#REF!,2\n", "line 3, column 1"),
        ("1\nabc\n2\n", "line 2, column 1: \"abc\" is not a number"),
        ("name,radius\na,1\nb,\n", "line 3, column 2 (\"radius\"): nothing is given"),
        ("radius,mass\n1,1\n2,\n", "line 3, column 2 (\"mass\"): nothing is given"),
        (
            "radius,qty\n1,1e9\n",
            "line 2, column 2 (\"qty\"): there are 1000000000 items, and the limit is 20000",
        ),
        ("radius,qty\n1,15000\n2,5001\n", "items: there are 20001 items"),
        ("radius,mass\n1,5,2\n", "line 2: its cells do not match"),
        ("radius,name\n1,\"12 inch\n2,b\n", "line 2: a quote opens here"),
        ("radius\tmass\n1,250\t3\n", "line 2, column 1 (\"radius\"): \"1,250\" could have a decimal mark"),
        ("radius;mass\n1.250;3\n", "line 2, column 1 (\"radius\"): \"1.250\" could have a decimal mark"),
        ("radius;mass\n1.5;2,5\n", "line 2, column 2 (\"mass\"): \"2,5\" does not have the decimal mark"),
        ("1,5\n2,5\n", "the file: \"1,5\" could have a decimal mark"),
        ("1.5,5\n2.5,5\n", "the file: it has several columns, and no header"),
        ("size,mass\n1,2\n", "the file: no column is a radius"),
        ("radius,diameter\n1,5\n", "the file: both \"radius\" and \"diameter\""),
        ("radius,mass (g)\n1,2 mm\n", "line 2, column 2 (\"mass (g)\"): \"mm\" cannot be converted"),
        ("name,radius\na,1\nTotal,7\nb,2\n", "line 3: it is labelled \"Total\""),
        ("radius,x\n1,2\n", "the file: centres need both"),
        ("", "items: nothing is given"),
        ("\u{89}PNG\0\0\0\rIHDR\0\0\0\0\0x", "the file: it is neither text"),
        ("{\"items\": [\n{\"radius\": 1},\n{\"radius\": -2}]}", "item 2, \"radius\": it must be above 0"),
        ("{\"items\": [\n{\"radius\": }]}", "line 2: it is not valid JSON"),
    ];
    for (text, start) in cases {
        assert!(refusal(text).starts_with(start), "{text:?} gives {:?}", refusal(text));
    }
}

#[test]
fn hints_settle_what_is_ambiguous() {
    let with = |text: &str, hints: Hints| {
        radii(&read_file("", text.as_bytes(), &hints).content.unwrap().into_case())
    };
    let column = |key: &str| Hints { columns: [(key.into(), Meaning::Diameter)].into(), ..Hints::default() };
    assert_eq!(with("1,5\n2,5\n", Hints { decimal: Some(Decimal::Comma), ..Hints::default() }), [1.5, 2.5]);
    assert_eq!(with("Size,radius\n3,9\n", column("size")), [1.5]);
    assert_eq!(with("a,3\nb,5\n", column("2")), [1.5, 2.5]);
    assert_eq!(with("3\n5\n", column("1")), [1.5, 2.5]);
}

#[test]
fn each_limit_holds_from_both_sides() {
    let rows = |count: usize| format!("radius\n{}", "1\n".repeat(count));
    assert_eq!(radii(&read(rows(20_000))).len(), 20_000);
    assert!(refusal(rows(20_001)).ends_with("the limit is 20000"));
    assert!(refusal(rows(1_000_000)).ends_with("the limit of 20000 rows"));
    assert_eq!(radii(&read("1 ".repeat(20_000))).len(), 20_000);
    assert!(refusal("1;;".repeat(15_000)).ends_with("the limit of 20000 columns"));
    let padded = |bytes: usize| format!("radius\n1{}", " ".repeat(bytes - 8));
    assert_eq!(radii(&read(padded(20 << 20))), [1.0]);
    assert!(refusal(padded((20 << 20) + 1)).ends_with("the limit of 20 MB"));
}
