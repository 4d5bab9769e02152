//! A drawing for CAD at true scale, as DXF 2007, the first version in UTF-8. A sphere is three great circles.

mod dimension;

use std::f64::consts::FRAC_1_SQRT_2;
use std::fmt::{Display, Write};

use super::caption::last_place;
use super::drawing::{Outline, Plan, Span};
use super::lettering::{one_line, shortened, size_within};
use crate::problem::{Item, Point, Vector};
use dimension::Dimension;

/// Each with its colour's number: black or white, blue, grey, and red.
const LAYERS: [(&str, u8); 9] = [
    ("0", 7),
    ("CONTAINER", 7),
    ("ITEMS", 5),
    ("LABELS", 8),
    ("NOTES", 8),
    ("DIMENSIONS", 7),
    ("CLEARANCES", 8),
    ("PINS", 1),
    ("KEEP-OUT", 1),
];
const SPACES: [&str; 2] = ["*Model_Space", "*Paper_Space"];
/// A text's height in DXF is that of its capitals.
const CAPITAL_HEIGHT: f64 = 0.7;
/// In ems. It keeps a label within the 255 characters of a text.
const WIDEST_LABEL: f64 = 80.0;

/// Names an object within the file.
type Handle = u32;

const NO_OWNER: Handle = 0;
const ROOT: Handle = 1;
const GROUPS: Handle = 2;
const PLOT_STYLES: Handle = 3;
const PLOT_STYLE: Handle = 4;

pub fn write(plan: Plan) -> String {
    let dimensions = Dimension::all(plan);
    let mut body = Dxf { text: String::new(), last_handle: PLOT_STYLE, owner: NO_OWNER };
    body.section("CLASSES", |_| ());
    let records = body.section("TABLES", |dxf| dxf.tables(plan, &dimensions));
    body.section("BLOCKS", |dxf| dxf.blocks(&records, &dimensions));
    body.owner = records[0];
    body.section("ENTITIES", |dxf| dxf.entities(plan, &dimensions));
    body.section("OBJECTS", Dxf::objects);
    body.tag(0, "EOF");

    // The header comes first, but counts the handles.
    let mut head = Dxf { text: String::new(), ..body };
    head.section("HEADER", |dxf| dxf.header(plan));
    head.text + &body.text
}

fn block_names(dimensions: &[Dimension]) -> impl Iterator<Item = &str> {
    SPACES.into_iter().chain(dimensions.iter().map(|dimension| dimension.block))
}

/// Of dimensions and notes. An arrowhead is as long.
fn text_height(plan: Plan) -> f64 {
    let [x, y, _] = plan.extent();
    0.03 * x.max(y)
}

/// The corner of what holds the layout with its dimensions and notes.
fn corner(plan: Plan) -> Point {
    let ([x, y, z], room) = (plan.extent(), 10.0 * text_height(plan));
    [x + room, y + room, z]
}

/// The value of `$INSUNITS`, where 0 is no unit.
fn unit_code(unit: &str) -> u8 {
    match unit.to_lowercase().replace("meter", "metre").trim_end_matches(['s', '.']) {
        "in" | "inch" | "inche" | "\"" | "″" | "英寸" => 1,
        "ft" | "foot" | "feet" | "英尺" => 2,
        "mm" | "millimetre" | "毫米" => 4,
        "cm" | "centimetre" | "厘米" => 5,
        "m" | "metre" | "米" => 6,
        "km" | "kilometre" | "千米" | "公里" => 7,
        "mil" | "thou" => 9,
        "yd" | "yard" => 10,
        "å" | "angstrom" => 11,
        "nm" | "nanometre" | "纳米" => 12,
        "µm" | "μm" | "um" | "micron" | "micrometre" | "微米" => 13,
        "dm" | "decimetre" | "分米" => 14,
        _ => 0,
    }
}

/// Keeps CAD from reading `%%c`, `^J` or `\U+0041` in a label as a code.
fn escaped(line: &str) -> String {
    let percent = if line.contains("%%") { "%%%" } else { "%" };
    let backslash = if line.contains('+') { r"\U+005C" } else { r"\" };
    line.replace('%', percent).replace('^', "^ ").replace('\\', backslash)
}

struct Dxf {
    text: String,
    last_handle: Handle,
    /// The block that new entities belong to.
    owner: Handle,
}

impl Dxf {
    fn tag(&mut self, code: u16, value: impl Display) -> &mut Self {
        _ = writeln!(self.text, "{code:>3}\n{value}");
        self
    }

    fn real(&mut self, code: u16, value: f64) -> &mut Self {
        self.tag(code, format_args!("{value:?}"))
    }

    fn point(&mut self, code: u16, point: &[f64]) -> &mut Self {
        point.iter().zip([0, 10, 20]).fold(self, |dxf, (&value, axis)| dxf.real(code + axis, value))
    }

    fn handle(&mut self, code: u16, handle: Handle) -> &mut Self {
        self.tag(code, format_args!("{handle:X}"))
    }

    /// Gives the object that has just begun the next handle.
    fn identify(&mut self, code: u16, owner: Handle) -> &mut Self {
        self.last_handle += 1;
        self.handle(code, self.last_handle).handle(330, owner)
    }

    fn section<T>(&mut self, name: &str, fill: impl FnOnce(&mut Self) -> T) -> T {
        let result = fill(self.tag(0, "SECTION").tag(2, name));
        self.tag(0, "ENDSEC");
        result
    }

    fn header(&mut self, plan: Plan) {
        let unit = unit_code(&plan.export.problem.units().length);
        let next_handle = self.last_handle + 1;
        self.tag(9, "$ACADVER").tag(1, "AC1021");
        // The text is UTF-8 whatever this says, but without it some readers ignore the version too.
        self.tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
        self.tag(9, "$HANDSEED").handle(5, next_handle);
        self.tag(9, "$INSUNITS").tag(70, unit);
        self.tag(9, "$MEASUREMENT").tag(70, u8::from(!matches!(unit, 1 | 2 | 9 | 10)));
        self.tag(9, "$EXTMIN").point(10, &corner(plan).map(|reach| -reach));
        self.tag(9, "$EXTMAX").point(10, &corner(plan));
    }

    /// AutoCAD wants every table, even an empty one. Gives the handles of the blocks.
    fn tables(&mut self, plan: Plan, dimensions: &[Dimension]) -> Vec<Handle> {
        let ([x, y, _], height) = (corner(plan), text_height(plan));
        self.table("VPORT", "Viewport", &["*Active"], |dxf, _| {
            dxf.point(10, &[0.0, 0.0]).point(11, &[1.0, 1.0]).point(12, &[0.0, 0.0]);
            dxf.point(16, &[0.0, 0.0, 1.0]).real(40, 2.0 * x.max(y)).real(41, 1.0);
        });
        self.table("LTYPE", "Linetype", &["ByBlock", "ByLayer", "Continuous"], |dxf, _| {
            dxf.tag(3, "").tag(72, 65).tag(73, 0).real(40, 0.0);
        });
        self.table("LAYER", "Layer", &LAYERS.map(|(name, _)| name), |dxf, index| {
            dxf.tag(62, LAYERS[index].1).tag(6, "Continuous").handle(390, PLOT_STYLE);
        });
        self.table("STYLE", "TextStyle", &["Standard"], |dxf, _| {
            dxf.real(40, 0.0).real(41, 1.0).tag(3, "arial.ttf");
        });
        self.table("VIEW", "View", &[], |_, _| ());
        self.table("UCS", "UCS", &[], |_, _| ());
        self.table("APPID", "RegApp", &["ACAD"], |_, _| ());
        self.table("DIMSTYLE", "DimStyle", &["Standard"], |dxf, _| {
            // The sizes of arrows, extension lines, text and its gap; then text above its line, and without end zeros.
            dxf.real(40, 1.0).real(41, height).real(42, height / 2.0).real(44, height / 2.0);
            dxf.real(140, height).real(147, height / 2.0).tag(73, 0).tag(74, 0).tag(77, 1).tag(78, 8);
            dxf.tag(271, (-last_place(plan.export.wall())).clamp(0, 8)).tag(278, u32::from('.'));
        });
        self.table("BLOCK_RECORD", "Block", &Vec::from_iter(block_names(dimensions)), |_, _| ())
    }

    fn table(
        &mut self,
        kind: &str,
        class: &str,
        names: &[&str],
        describe: impl Fn(&mut Self, usize),
    ) -> Vec<Handle> {
        self.tag(0, "TABLE")
            .tag(2, kind)
            .identify(5, NO_OWNER)
            .tag(100, "AcDbSymbolTable")
            .tag(70, names.len());
        let (table, handle_code) = (self.last_handle, if kind == "DIMSTYLE" { 105 } else { 5 });
        if kind == "DIMSTYLE" {
            self.tag(100, "AcDbDimStyleTable");
        }
        let records = Vec::from_iter(names.iter().enumerate().map(|(index, name)| {
            self.tag(0, kind).identify(handle_code, table).tag(100, "AcDbSymbolTableRecord");
            self.tag(100, format_args!("AcDb{class}TableRecord")).tag(2, name).tag(70, 0);
            describe(self, index);
            self.last_handle
        }));
        self.tag(0, "ENDTAB");
        records
    }

    fn blocks(&mut self, records: &[Handle], dimensions: &[Dimension]) {
        for (index, (name, &record)) in block_names(dimensions).zip(records).enumerate() {
            let picture = index.checked_sub(SPACES.len()).map(|index| &dimensions[index]);
            self.owner = record;
            self.entity("BLOCK", "BlockBegin", "0").tag(2, name).tag(70, u8::from(picture.is_some()));
            self.point(10, &[0.0; 3]).tag(3, name).tag(1, "");
            picture.into_iter().for_each(|dimension| dimension.draw(self));
            self.entity("ENDBLK", "BlockEnd", "0");
        }
    }

    fn entities(&mut self, plan: Plan, dimensions: &[Dimension]) {
        let (height, solid) = (text_height(plan), plan.is_solid());
        self.outline("CONTAINER", plan.wall(), solid);
        plan.margin().into_iter().for_each(|margin| self.outline("CLEARANCES", margin, solid));
        dimensions.iter().for_each(|dimension| dimension.write(self));
        for (note, row) in plan.needed().into_iter().chain(plan.depth()).zip(3..) {
            self.text("NOTES", [0.0, -plan.extent()[1] - 2.0 * height * f64::from(row), 0.0], height, &note);
        }
        for Span { ends: [from, to], least } in plan.spans() {
            self.line("CLEARANCES", from.0, to.0);
            self.text("CLEARANCES", ((from + to) * 0.5).0, height, &plan.at_least(least));
        }
        plan.placed().for_each(|(item, centre)| self.item(item, centre, solid));
    }

    fn item(&mut self, item: &Item, centre: Vector<3>, solid: bool) {
        if item.is_keep_out() {
            self.round("KEEP-OUT", centre.0, item.radius, solid);
            self.hatch("KEEP-OUT", centre.0, item.radius);
        } else {
            self.round("ITEMS", centre.0, item.radius, solid);
        }
        if item.pin.is_some() && !item.is_keep_out() {
            // Upright, the cross would strike out the label.
            let reach = item.radius * FRAC_1_SQRT_2;
            for arm in [[reach, reach, 0.0], [reach, -reach, 0.0]].map(Vector) {
                self.line("PINS", (centre - arm).0, (centre + arm).0);
            }
        }
        let name = shortened(&one_line(&item.name()), WIDEST_LABEL);
        let height = CAPITAL_HEIGHT * size_within(&[&name], item.radius).min(item.radius / 2.0);
        self.text("LABELS", centre.0, height, &name);
    }

    fn text(&mut self, layer: &str, centre: Point, height: f64, line: &str) {
        self.turned_text(layer, centre, height, 0.0, line);
    }

    fn turned_text(&mut self, layer: &str, centre: Point, height: f64, degrees: f64, line: &str) {
        self.entity("TEXT", "Text", layer).point(10, &centre).real(40, height).tag(1, escaped(line));
        // 72 and 73 centre it on the second point.
        self.real(50, degrees).tag(72, 1).point(11, &centre).tag(100, "AcDbText").tag(73, 2);
    }

    fn line(&mut self, layer: &str, from: Point, to: Point) {
        self.entity("LINE", "Line", layer).point(10, &from).point(11, &to);
    }

    fn outline(&mut self, layer: &str, Outline { is_box, reach: [x, y, z] }: Outline, solid: bool) {
        if !is_box {
            return self.round(layer, [0.0; 3], x, solid);
        }
        let corners = [[-x, -y], [x, -y], [x, y], [-x, y]];
        for level in if solid { vec![-z, z] } else { vec![0.0] } {
            self.entity("LWPOLYLINE", "Polyline", layer).tag(90, corners.len()).tag(70, 1).real(38, level);
            corners.iter().for_each(|corner| _ = self.point(10, corner));
        }
        corners.into_iter().filter(|_| solid).for_each(|[x, y]| self.line(layer, [x, y, -z], [x, y, z]));
    }

    fn round(&mut self, layer: &str, [x, y, z]: Point, radius: f64, solid: bool) {
        self.entity("CIRCLE", "Circle", layer).point(10, &[x, y, z]).real(40, radius);
        if solid {
            // A circle's centre is in the axes that DXF derives from its normal.
            for (centre, normal) in [([y, z, x], [1.0, 0.0, 0.0]), ([-x, z, y], [0.0, 1.0, 0.0])] {
                self.entity("CIRCLE", "Circle", layer).point(10, &centre).real(40, radius);
                self.point(210, &normal);
            }
        }
    }

    fn hatch(&mut self, layer: &str, [x, y, z]: Point, radius: f64) {
        let spacing = radius / 5.0;
        self.entity("HATCH", "Hatch", layer).point(10, &[0.0, 0.0, z]).point(210, &[0.0, 0.0, 1.0]);
        self.tag(2, "_USER").tag(70, 0).tag(71, 0);
        // One outer boundary, of one edge: a whole arc.
        self.tag(91, 1).tag(92, 1).tag(93, 1).tag(72, 2).point(10, &[x, y]).real(40, radius);
        self.real(50, 0.0).real(51, 360.0).tag(73, 1).tag(97, 0);
        // One family of unbroken lines at 45°.
        self.tag(75, 0).tag(76, 0).real(52, 45.0).real(41, spacing).tag(77, 0).tag(78, 1);
        let step = spacing * FRAC_1_SQRT_2;
        self.real(53, 45.0).real(43, x).real(44, y).real(45, -step).real(46, step).tag(79, 0).tag(98, 0);
    }

    fn entity(&mut self, kind: &str, class: &str, layer: &str) -> &mut Self {
        let owner = self.owner;
        self.tag(0, kind).identify(5, owner).tag(100, "AcDbEntity").tag(8, layer);
        self.tag(100, format_args!("AcDb{class}"))
    }

    fn objects(&mut self) {
        self.dictionary("DICTIONARY", ROOT, NO_OWNER);
        self.tag(3, "ACAD_GROUP").handle(350, GROUPS).tag(3, "ACAD_PLOTSTYLENAME").handle(350, PLOT_STYLES);
        self.dictionary("DICTIONARY", GROUPS, ROOT);
        self.dictionary("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT).tag(3, "Normal").handle(350, PLOT_STYLE);
        self.tag(100, "AcDbDictionaryWithDefault").handle(340, PLOT_STYLE);
        self.tag(0, "ACDBPLACEHOLDER").handle(5, PLOT_STYLE).handle(330, PLOT_STYLES);
    }

    fn dictionary(&mut self, kind: &str, handle: Handle, owner: Handle) -> &mut Self {
        self.tag(0, kind).handle(5, handle).handle(330, owner).tag(100, "AcDbDictionary").tag(281, 1)
    }
}
