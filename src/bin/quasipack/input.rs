//! The flags that say how to read a file and how to change its problem, which every command shares.

use clap::ValueEnum;
use quasipack::internal::{Decimal, Export, Hints, Meaning, Published, Rule, Search, Variation};
use quasipack::{Balance, Count, Masses, Problem};

use crate::rules::RuleFlags;
use crate::{Failure, source};

#[derive(clap::Args)]
pub struct Flags {
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    reader: ReaderFlags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The problem")]
struct ProblemFlags {
    /// 2 for discs, and 3 for spheres
    #[arg(long, value_name = "2|3")]
    dim: Option<usize>,
    /// The clearance between items
    #[arg(long, value_name = "G")]
    gap: Option<f64>,
    /// Give the items these masses, and balance them
    #[arg(long, value_enum)]
    mass: Option<Masses>,
    /// Ignore the masses
    #[arg(long, conflicts_with_all = ["mass", "max_offset", "max_unbalance"])]
    no_balance: bool,
    /// How far the centroid may lie from the centre
    #[arg(long, value_name = "D", conflicts_with = "max_unbalance")]
    max_offset: Option<f64>,
    /// The limit on the unbalance, ω² × total mass × offset
    #[arg(long, value_name = "J")]
    max_unbalance: Option<f64>,
    /// The angular speed in the unbalance [default: 1]
    #[arg(long, value_name = "ω", requires = "max_unbalance")]
    omega: Option<f64>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reading the file")]
struct ReaderFlags {
    /// What a column holds, by its title or its number from 1: radius, diameter, area, mass, quantity, label,
    /// x, y, z, pinned, colour, unit or ignored; may be repeated
    #[arg(long = "column", value_name = "TITLE=MEANING", value_parser = parse_column)]
    columns: Vec<(String, Meaning)>,
    /// The decimal mark [default: detected]
    #[arg(long, value_enum, value_name = "MARK")]
    decimal: Option<Decimal>,
    /// Such as gbk or windows-1252 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Leave out the items in a workbook's hidden or filtered rows
    #[arg(long)]
    skip_hidden: bool,
    /// The unit of the sizes, such as mm, or none [default: the one in their title]
    #[arg(long, value_name = "NAME")]
    unit: Option<String>,
    /// Move the layout's middle to the origin; with masses, its centroid
    #[arg(long, alias = "center")]
    centre: bool,
}

fn parse_column(text: &str) -> Result<(String, Meaning), String> {
    let column = text.rsplit_once('=').and_then(|(title, meaning)| {
        Some((title.trim().into(), Meaning::from_str(meaning.trim(), true).ok()?))
    });
    column.ok_or_else(|| {
        let meanings = Meaning::value_variants().iter().filter_map(Meaning::to_possible_value);
        let names: Vec<String> = meanings.map(|meaning| meaning.get_name().into()).collect();
        format!("it must be TITLE=MEANING, where MEANING is one of {}", names.join(", "))
    })
}

/// A file's content, after the flags.
pub struct Input {
    pub problem: Problem,
    pub centres: Option<Vec<[f64; 3]>>,
    /// That of `--box`, or else the file's own.
    pub container: Option<f64>,
    pub search: Option<Search>,
    pub count: Option<Count>,
    pub published: Vec<Published>,
    pub has_short_decimals: bool,
}

impl Flags {
    pub fn load(&self, name: &str) -> Result<Input, Failure> {
        self.load_with_start(name, None)
    }

    /// The centres in `start` replace the input's own. If they have three dimensions, the items are spheres.
    pub fn load_with_start(&self, name: &str, start: Option<&str>) -> Result<Input, Failure> {
        let source::Source { mut case, has_short_decimals } = source::load(name, Some(&self.reader.hints()))?;
        let mut variation = self.problem.variation();
        if let Some(name) = start {
            let start = source::load(name, None)?.case;
            case.layout = Some(start.layout.ok_or_else(|| no_centres(name))?);
            variation.dim.get_or_insert(start.problem.dim().max(case.problem.dim()));
        }
        let problem = self.rules.vary(&case.problem, variation)?.apply(case.problem.clone())?;
        if problem.dim() == 2 {
            case.layout.iter_mut().flatten().for_each(|centre| centre[2] = 0.0);
        }
        Ok(Input {
            published: case.published_for(&problem),
            search: case.search.filter(|_| problem == case.problem),
            count: case.count.filter(|_| problem == case.problem),
            container: if self.rules.has_shape() { self.rules.container() } else { case.container },
            centres: case.layout,
            has_short_decimals,
            problem,
        })
    }

    /// The container that the flags ask for: `radius`, or half the width of `--box`.
    pub fn asked(&self, radius: Option<f64>, input: &Input) -> Result<Option<f64>, Failure> {
        if radius.is_some() && input.problem.aspect().is_some() {
            return Err(Failure::BadInput(
                "the file's container is a box, which has no radius; give --box".into(),
            ));
        }
        Ok(radius.or(self.rules.container()))
    }
}

impl Input {
    /// None without centres.
    pub fn layout(&self) -> Option<Export<'_>> {
        let export = Export::new(&self.problem, self.centres.as_ref()?);
        let container = self.container.unwrap_or(export.container);
        Some(Export {
            container,
            search: self.search,
            count: self.count,
            published: self.published.clone(),
            ..export
        })
    }
}

pub fn no_centres(name: &str) -> Failure {
    let name = source::shown(name);
    Failure::BadInput(format!(
        "{name}: it has no layout, for which the items need x and y; `solve` finds one"
    ))
}

impl ProblemFlags {
    fn variation(&self) -> Variation {
        let omega = self.omega.unwrap_or(1.0);
        let balance = match (self.max_offset, self.max_unbalance) {
            (Some(limit), _) => Some(Rule::Keep(Balance::Offset { limit })),
            (_, Some(limit)) => Some(Rule::Keep(Balance::Unbalance { limit, omega })),
            _ => self.no_balance.then_some(Rule::Off),
        };
        Variation { dim: self.dim, masses: self.mass, balance, gap: self.gap, ..Variation::default() }
    }
}

impl ReaderFlags {
    fn hints(&self) -> Hints {
        Hints {
            encoding: self.encoding.clone(),
            sheet: self.sheet.clone(),
            decimal: self.decimal,
            columns: self.columns.iter().cloned().collect(),
            unit: self.unit.as_deref().map(|unit| if unit == "none" { "" } else { unit }.into()),
            skip_hidden: self.skip_hidden,
            centre: self.centre,
        }
    }
}
