//! A drawing for CAD at true scale, as DXF 2007, the first version in UTF-8. A sphere is three great circles.

use std::fmt::{Display, Write};

use super::lettering::{one_line, shortened, size_within};
use super::{Export, svg};
use crate::problem::Point;

/// Each with its colour's number: black or white, blue, and grey.
const LAYERS: [(&str, u8); 5] = [("0", 7), ("CONTAINER", 7), ("ITEMS", 5), ("LABELS", 8), ("NOTES", 8)];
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

pub fn write(export: &Export) -> String {
    let extent = export.wall().max(export.inspection.radius);
    let mut body = Dxf { text: String::new(), last_handle: PLOT_STYLE };
    body.section("CLASSES", |_| ());
    let spaces = body.section("TABLES", |dxf| dxf.tables(extent));
    body.section("BLOCKS", |dxf| dxf.blocks(spaces));
    body.section("ENTITIES", |dxf| dxf.entities(export, spaces[0]));
    body.section("OBJECTS", Dxf::objects);
    body.tag(0, "EOF");

    // The header comes first, but counts the handles.
    let mut head = Dxf { text: String::new(), ..body };
    head.section("HEADER", |dxf| dxf.header(export, extent));
    head.text + &body.text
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

    fn header(&mut self, export: &Export, extent: f64) {
        let depth = if export.problem.dim() == 3 { extent } else { 0.0 };
        let unit = unit_code(&export.problem.units().length);
        let next_handle = self.last_handle + 1;
        self.tag(9, "$ACADVER").tag(1, "AC1021");
        // The text is UTF-8 whatever this says, but without it some readers ignore the version too.
        self.tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
        self.tag(9, "$HANDSEED").handle(5, next_handle);
        self.tag(9, "$INSUNITS").tag(70, unit);
        self.tag(9, "$MEASUREMENT").tag(70, u8::from(!matches!(unit, 1 | 2 | 9 | 10)));
        self.tag(9, "$EXTMIN").point(10, &[-extent, -extent, -depth]);
        self.tag(9, "$EXTMAX").point(10, &[extent, extent, depth]);
    }

    /// AutoCAD wants every table, even an empty one. Gives the handles of the two spaces.
    fn tables(&mut self, extent: f64) -> [Handle; 2] {
        self.table("VPORT", "Viewport", ["*Active"], |dxf, _| {
            dxf.point(10, &[0.0, 0.0]).point(11, &[1.0, 1.0]).point(12, &[0.0, 0.0]);
            dxf.point(16, &[0.0, 0.0, 1.0]).real(40, 2.2 * extent).real(41, 1.0);
        });
        self.table("LTYPE", "Linetype", ["ByBlock", "ByLayer", "Continuous"], |dxf, _| {
            dxf.tag(3, "").tag(72, 65).tag(73, 0).real(40, 0.0);
        });
        self.table("LAYER", "Layer", LAYERS.map(|(name, _)| name), |dxf, index| {
            dxf.tag(62, LAYERS[index].1).tag(6, "Continuous").handle(390, PLOT_STYLE);
        });
        self.table("STYLE", "TextStyle", ["Standard"], |dxf, _| {
            dxf.real(40, 0.0).real(41, 1.0).tag(3, "arial.ttf");
        });
        self.table("VIEW", "View", [], |_, _| ());
        self.table("UCS", "UCS", [], |_, _| ());
        self.table("APPID", "RegApp", ["ACAD"], |_, _| ());
        self.table("DIMSTYLE", "DimStyle", ["Standard"], |_, _| ());
        self.table("BLOCK_RECORD", "Block", SPACES, |_, _| ())
    }

    fn table<const N: usize>(
        &mut self,
        kind: &str,
        class: &str,
        names: [&str; N],
        describe: impl Fn(&mut Self, usize),
    ) -> [Handle; N] {
        self.tag(0, "TABLE").tag(2, kind).identify(5, NO_OWNER).tag(100, "AcDbSymbolTable").tag(70, N);
        let (table, handle_code) = (self.last_handle, if kind == "DIMSTYLE" { 105 } else { 5 });
        if kind == "DIMSTYLE" {
            self.tag(100, "AcDbDimStyleTable");
        }
        let records = std::array::from_fn(|index| {
            self.tag(0, kind).identify(handle_code, table).tag(100, "AcDbSymbolTableRecord");
            self.tag(100, format_args!("AcDb{class}TableRecord")).tag(2, names[index]).tag(70, 0);
            describe(self, index);
            self.last_handle
        });
        self.tag(0, "ENDTAB");
        records
    }

    fn blocks(&mut self, spaces: [Handle; 2]) {
        for (name, space) in SPACES.into_iter().zip(spaces) {
            self.entity("BLOCK", "BlockBegin", "0", space).tag(2, name).tag(70, 0);
            self.point(10, &[0.0; 3]).tag(3, name).tag(1, "");
            self.entity("ENDBLK", "BlockEnd", "0", space);
        }
    }

    fn entities(&mut self, export: &Export, space: Handle) {
        let dim = export.problem.dim();
        self.outline("CONTAINER", [0.0; 3], export.wall(), dim, space);
        if let Some(note) = svg::needed(export) {
            self.text("NOTES", [0.0, -1.05 * export.wall(), 0.0], 0.03 * export.wall(), &note, space);
        }
        for (item, &centre) in export.problem.items().iter().zip(export.centres) {
            self.outline("ITEMS", centre, item.radius, dim, space);
            let name = shortened(&one_line(&item.name()), WIDEST_LABEL);
            let height = CAPITAL_HEIGHT * size_within(&[&name], item.radius).min(item.radius / 2.0);
            self.text("LABELS", centre, height, &name, space);
        }
    }

    fn text(&mut self, layer: &str, centre: Point, height: f64, line: &str, space: Handle) {
        self.entity("TEXT", "Text", layer, space).point(10, &centre).real(40, height);
        // 72 and 73 centre it on the second point.
        self.tag(1, escaped(line)).tag(72, 1).point(11, &centre).tag(100, "AcDbText").tag(73, 2);
    }

    fn outline(&mut self, layer: &str, [x, y, z]: Point, radius: f64, dim: usize, space: Handle) {
        self.entity("CIRCLE", "Circle", layer, space).point(10, &[x, y, z]).real(40, radius);
        if dim == 3 {
            // A circle's centre is in the axes that DXF derives from its normal.
            for (centre, normal) in [([y, z, x], [1.0, 0.0, 0.0]), ([-x, z, y], [0.0, 1.0, 0.0])] {
                self.entity("CIRCLE", "Circle", layer, space).point(10, &centre).real(40, radius);
                self.point(210, &normal);
            }
        }
    }

    fn entity(&mut self, kind: &str, class: &str, layer: &str, space: Handle) -> &mut Self {
        self.tag(0, kind).identify(5, space).tag(100, "AcDbEntity").tag(8, layer);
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
