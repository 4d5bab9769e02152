/* tslint:disable */
/* eslint-disable */
/**
 * A choice about the run as a whole.
 */
export type Parameter = "instance" | "method" | "container" | "target" | "seed" | "steps" | "dim" | "mass" | "maxOffset" | "maxUnbalance" | "omega" | "gap" | "wallGap" | "apart" | "box" | "aspect" | "howMany" | "encoding" | "sheet" | "column";

/**
 * A choice that the reader made, which the user should hear of. All text in it is the user's own.
 */
export type Note = { kind: "encoding"; name: string } | { kind: "sheet"; name: string; all: string[] } | { kind: "decimalCommas" } | { kind: "bareList" } | { kind: "ignoredColumns"; titles: string[] } | { kind: "skippedLines"; lines: number[] } | { kind: "totals"; line: number } | { kind: "perhapsTotals"; line: number } | { kind: "converted"; title: string; from: string; to: string } | { kind: "series"; name: string } | { kind: "hiddenRows"; lines: number[]; count: number; skipped: boolean } | { kind: "zeroQuantity"; lines: number[]; count: number } | { kind: "unusedCentres"; lines: number[]; count: number } | { kind: "unknownColour"; text: string } | { kind: "strayCells"; first: string } | { kind: "conductorArea"; title: string } | { kind: "counted"; line: number; radius: number } | { kind: "perhapsCount"; line: number } | { kind: "offCentre"; middle: number[]; centred: boolean };

/**
 * A disc or a sphere.
 */
export interface Item {
    /**
     * At first, the item's place in the input, from 1.
     */
    id: ItemId;
    /**
     * The user's name for it; may be empty.
     */
    label: string;
    /**
     * In any unit of length, which all the results then share.
     */
    radius: number;
    /**
     * Either every item has one, or none has.
     */
    mass: number | undefined;
    /**
     * The centre that it must keep, to the bit; a disc's z is ignored.
     */
    pin: Point | undefined;
    /**
     * As a table names it, for figures; may be empty.
     *
     */
    colour?: string;
}

/**
 * A format that is not read back. These stand apart from `Output`, so that the page's engine need not hold them.
 */
export type Drawing = "svg" | "dxf";

/**
 * A kind of step that a caller may wait for.
 */
export type Moment = "phaseChange" | "start" | "descentEnd" | "stuck" | "selection" | "jump" | "judgement" | "gatePassed" | "tabu" | "probeStart" | "probeEnd" | "newBest" | { itemJumps: ItemId } | { energyBelow: number } | { step: number } | { line: number };

/**
 * A largest empty circle or sphere.
 */
export interface Hole {
    centre: Point;
    radius: number;
    /**
     * The most vacant action space that holds its centre; none where QPAS would not see it.
     */
    space: RankedSpace | undefined;
}

/**
 * A layout that a paper prints.
 */
export interface LayoutInfo {
    name: string;
    instance: string;
}

/**
 * A packing method.
 */
export type Method = "qpas" | "qpcfa" | "ls" | "tsh" | "fast";

/**
 * A position as the outside sees it; a disc's z is 0.
 */
export type Point = [number, number, number];

/**
 * A probe's answer to "does it fit?". Only a [`Bound`] can say that it is impossible.
 */
export type Verdict = "fits" | "notFound" | "interrupted";

/**
 * A proof that the container needs at least `needs` as its radius, or that no container will do.
 */
export type Bound = { kind: "largest"; item: ItemId; needs: number } | { kind: "twoLargest"; first: ItemId; second: ItemId; needs: number } | { kind: "area"; needs: number } | { kind: "pinned"; item: ItemId; needs: number } | { kind: "apart"; first: ItemId; second: ItemId; needs: number } | { kind: "balance"; item: ItemId; needs: number } | { kind: "pinsTooClose"; first: ItemId; second: ItemId; lacks: number } | { kind: "pinsUnbalanced"; item: ItemId } | { kind: "balanceBlocked"; item: ItemId; pin: ItemId };

/**
 * A property of an item.
 */
export type Field = "radius" | "mass" | "centre";

/**
 * A refused input. Its `Display` says where, and why.
 */
export interface InputError {
    /**
     *
     */
    place: Place;
    /**
     *
     */
    cause: Cause;
}

/**
 * A request to go on until the first of three limits.
 */
export interface Slice {
    /**
     * May be `Infinity`.
     */
    steps: number;
    milliseconds: number;
    until: Moment[];
}

/**
 * A rule that a user could drop.
 */
export type Constraint = { kind: "pin"; item: ItemId } | { kind: "keepOut"; item: ItemId } | { kind: "apart"; first: string; second: string } | { kind: "wallGap" } | { kind: "gap" } | { kind: "balance" };

/**
 * Early termination: a descent restarts if its energy is above `energy` after `moves` moves.
 */
export interface Gate {
    moves: number;
    energy: number;
    /**
     * How many of this probe's starts got past it, and how many it stopped.
     */
    passed: number;
    stopped: number;
}

/**
 * How far the centroid may lie from the container's centre.
 */
export type Balance = { kind: "centred" } | { kind: "offset"; limit: number } | { kind: "unbalance"; limit: number; omega: number };

/**
 * Items that pass stress on, in order.
 */
export interface Chain {
    items: ItemId[];
    /**
     * What takes the load at the first item, and at the last.
     */
    ends: [ChainEnd, ChainEnd];
    /**
     * The places in `items`, from 0, of those that the one before pushes across a least distance.
     */
    atDistance: number[];
    /**
     * Whether both ends press on the wall.
     */
    wallToWall: boolean;
    straight: boolean;
    /**
     * The mean depth of its contacts.
     */
    depth: number;
}

/**
 * Items, one kind to a row.
 */
export interface Table {
    columns: Column[];
    rows: Row[];
    /**
     * Without it, the numbers themselves must tell.
     */
    decimal?: Decimal;
    /**
     * Whether the layout's middle is to be moved to the origin.
     */
    centred?: boolean;
}

/**
 * Masses that follow from the radii.
 */
export type Masses = "area" | "radius" | "equal";

/**
 * Names an item for as long as it exists, whatever is added or removed around it.
 */
export type ItemId = number;

/**
 * Numbers stay as they were typed, so that one parser reads them.
 */
export interface Setup {
    problem: ProblemSource;
    /**
     * Without these three, the problem keeps its own dimension, masses and rule.
     */
    dim?: string;
    mass?: Masses | (string & {});
    balance?: BalanceChoice;
    /**
     * The clearance between items.
     */
    gap?: string;
    wallGap?: string;
    apart?: ApartChoice[];
    /**
     * The sides of the box to fit in. It goes with neither `radius` nor `aspect`.
     */
    box?: string[];
    /**
     * Makes the container a box of this shape, and `radius` half its width.
     */
    aspect?: string[];
    howMany?: boolean;
    method: string;
    /**
     * The method's, when this was stored; 1 if absent. The engine only carries it.
     */
    revision?: number;
    /**
     * The container to fit in; without it, the radius is minimised.
     */
    radius?: string;
    seed: string;
    /**
     * The most steps to take; without it, the method's or the goal's default.
     */
    steps?: string;
    /**
     * Ends the run at the first certified radius at or below this.
     */
    target?: string;
    /**
     * The centres to start from, in place of any that come with the problem.
     */
    start?: Point[];
    /**
     * Only those that differ from the method's defaults.
     */
    settings: Record<string, string>;
    edits?: Edit[];
}

/**
 * Numbers that cross to the browser as one typed array.
 */
export type Floats = Float64Array;

/**
 * One item's part in a jump.
 */
export interface Hop {
    item: ItemId;
    from: Point;
    to: Point;
    /**
     * The item's pain before it left.
     */
    pain: number;
    /**
     * The rank of the action space that it went to; 1 is the most vacant.
     */
    space: number | undefined;
}

/**
 * One setting of one method.
 */
export interface Setting {
    key: SettingKey;
    range: SettingRange;
    default: number;
    /**
     * None where the paper gives no value.
     */
    paper: number | undefined;
}

/**
 * One step of a run. Per-item arrays share one order, and points always take three numbers.
 */
export interface Frame {
    step: number;
    /**
     * Work done, in evaluations of the energy.
     */
    evaluations: number;
    /**
     * The step at which the run ends, if nothing ends it sooner.
     */
    stepLimit: number | undefined;
    /**
     * A hash of the run's state; equal digests mean equal bits.
     */
    digest: string;
    phase: Phase;
    /**
     * The line of the method's pseudo-code, from 1, or 0 while the method is not in charge.
     */
    line: number;
    /**
     * What happened in this very step.
     */
    events: RunEvent[];
    scene: Scene;
    search: SearchState;
    /**
     * The probes so far; the last has no verdict while it runs.
     */
    probes: Probe[];
    /**
     * The interval that bisection has yet to close; none without bisection.
     */
    bracket: Bracket | undefined;
    /**
     * The latest jumps, oldest first.
     */
    jumps: PastJump[];
    jumpCount: number;
    /**
     * The best certified radius each time that it fell, thinned where that was very often.
     */
    improvements: Improvement[];
    /**
     * While counting, its centres are those of the scene's first items.
     */
    best: Best | undefined;
    count: Count | undefined;
    end: RunEnd | undefined;
}

/**
 * Something that a format cannot hold.
 */
export type Loss = "labels" | "colours" | "masses" | "units" | "pins" | "gap" | "wallGap" | "apart" | "box" | "balanceRule" | "scale" | "order";

/**
 * Something that happened in a step, and why. Probes, rounds and candidates count from 1.
 */
export type RunEvent = { kind: "probeBegan"; probe: number; radius: number } | { kind: "started"; origin: Origin } | { kind: "descentEnded"; reason: DescentEnd; energy: number; moves: number } | { kind: "gatePassed"; energy: number } | { kind: "judged"; item: ItemId; attempt: number; judgement: Judgement; energy: number; before: number } | { kind: "weighed"; accepted: boolean; radius: number; before: number } | { kind: "eased"; depth: number } | { kind: "released"; radius: number; won: boolean } | { kind: "selected"; candidate: number; energy: number } | { kind: "spacesListed"; spaces: number; item: ItemId } | { kind: "jumped"; jump: Jump } | { kind: "tabu"; item: ItemId; length: number } | { kind: "freed"; item: ItemId } | { kind: "probeEnded"; probe: number; radius: number; verdict: Verdict; steps: number } | { kind: "newBest"; radius: number } | { kind: "finished"; reason: RunEnd };

/**
 * Something that not every method can do.
 */
export type Need = "balance" | "spheres" | "box" | "apart";

/**
 * Something that only some methods give the stage to draw.
 */
export type Mark = "shares" | "jumps" | "spaces" | "vacantPoints" | "tabu";

/**
 * The answer to "how many fit?". Pinned items are not counted.
 */
export interface Count {
    /**
     * In the fullest certified layout so far.
     */
    found: number;
    /**
     * Proved: no layout has more.
     */
    atMost: number;
}

/**
 * The best certified layout so far.
 */
export interface Best {
    radius: number;
    /**
     * The least gap between two items; none for a single item.
     */
    gap: number | undefined;
    /**
     * The centroid's offset; none without a balance rule.
     */
    offset: number | undefined;
    centres: Floats;
    /**
     * The step that found it.
     */
    step: number;
}

/**
 * The certifier's verdict on a layout as it stands, which need not be valid.
 */
export interface Inspection {
    /**
     * The least container around the origin that holds every item, with the gap at the wall.
     */
    radius: number;
    /**
     * None for a single item.
     */
    closest: ClosestPair | undefined;
    /**
     * The centroid's distance from the origin; none without a balance rule.
     */
    offset: number | undefined;
    balanced: boolean;
    /**
     * The first pinned item that is not on its pin.
     */
    offPin: ItemId | undefined;
    /**
     * The two items that fall furthest short of their least distance.
     */
    tooClose: ClosestPair | undefined;
    /**
     * Whether it keeps every rule.
     */
    valid: boolean;
    /**
     * The certified radius, once any overlap and imbalance are mended; none if they are past mending.
     */
    mended: number | undefined;
}

/**
 * The least distance between the edges of the items of two names.
 */
export interface Apart {
    /**
     * As [`Item::name`](super::Item::name) gives it. Several items may share it.
     */
    first: string;
    /**
     * It may be the same name, which keeps its items apart from each other.
     */
    second: string;
    /**
     * In the unit of the radii.
     */
    distance: number;
}

/**
 * The least distance between the items of two names.
 */
export interface ApartChoice {
    first: string;
    second: string;
    distance: string;
}

/**
 * The live layout and its physics.
 */
export interface Scene {
    dim: number;
    /**
     * The container's radius, or half a box's width.
     */
    container: number;
    /**
     * A box's whole sides; empty for a round container.
     */
    sides: Floats;
    wallGap: number;
    ids: Floats;
    radii: Floats;
    /**
     * Empty without a balance rule.
     */
    masses: Floats;
    /**
     * 1 for a pinned item and 0 for a free one; empty without pins.
     */
    pinned: Floats;
    centres: Floats;
    /**
     * The net force on each item, as the distance that a move of step size 1 takes it.
     */
    forces: Floats;
    /**
     * By the method's own measure.
     */
    pain: Floats;
    /**
     * Four numbers each: an item's index, the other's (-1 for the wall), the overlap's depth, and
     * the first item's share of that depth.
     */
    contacts: Floats;
    /**
     * U_e, the sum of the squared depths.
     */
    energy: number;
    /**
     * None without a balance rule.
     */
    centroid: Centroid | undefined;
}

/**
 * The name of a setting. Methods share a key where they share its meaning.
 */
export type SettingKey = "as-printed" | "probe-steps" | "tries" | "warm-start" | "population" | "step-size" | "step-shrink" | "step-grow" | "early-stop" | "against-search" | "tabu-length" | "action-spaces" | "keep" | "coarse-rounds" | "reset-step" | "pull-size" | "secant-step" | "penalty" | "gate-moves" | "gate-energy" | "epsilon" | "attempts" | "turns" | "restart" | "pressure" | "heat" | "lattice";

/**
 * The names of the user's units, empty where they gave none. They are shown, and change no number.
 */
export interface Units {
    length: string;
    mass: string;
    /**
     * Whether the sizes were given as diameters.
     */
    diameters?: boolean;
}

/**
 * The part of the input at fault. Items and lines count from 1.
 */
export type Place = { kind: "file" } | { kind: "items" } | { kind: "item"; item: number; field: Field } | { kind: "line"; line: number; field: Field | undefined } | { kind: "cell"; line: number; column: number; title: string } | { kind: "key"; item: number; key: string } | { kind: "setting"; key: string } | { kind: "option"; name: Parameter };

/**
 * The radius that a method's paper reports.
 */
export interface Published {
    method: Method;
    year: number;
    radius: number;
    /**
     * δJ at ω = 1, where the paper's balance rule is looser than the instance's own.
     */
    maxUnbalance: number | undefined;
}

/**
 * The rule that chose a jump's destination.
 */
export type JumpRule = "roomiest" | "pair" | "randomSpace" | "vacantPoint" | "swap" | "hole" | "shake" | "twist";

/**
 * The squared layout that a jump leaves.
 */
export interface ActionSpaces {
    /**
     * The two rectangles that stand for the container.
     */
    container: [Rect, Rect];
    /**
     * The side of an item's square, over the item's radius.
     */
    squareSide: number;
    /**
     * The most vacant first.
     */
    ranked: Rect[];
}

/**
 * The steps from `start` to `end`, in buckets: bucket k begins at step `start + k * stride`.
 */
export interface Timeline {
    start: number;
    end: number;
    stride: number;
    /**
     * The least elastic energy in each bucket; it may be exactly 0.
     */
    energyLow: Floats;
    energyHigh: Floats;
    /**
     * The least offset of the centroid in each bucket; all 0 without a balance rule.
     */
    offset: Floats;
    /**
     * How many jumps each bucket holds.
     */
    jumps: Floats;
    /**
     * How many descents got stuck in each, and how many items became tabu.
     */
    stuck: Floats;
    tabu: Floats;
    /**
     * All those up to `end`.
     */
    probes: Probe[];
    improvements: Improvement[];
}

/**
 * The user's answers, where a file is ambiguous or was guessed wrongly.
 */
export interface Hints {
    /**
     * A name such as `gbk` or `windows-1252`.
     */
    encoding?: string | undefined;
    /**
     * The name of a workbook's sheet.
     */
    sheet?: string | undefined;
    decimal?: Decimal | undefined;
    /**
     * By a column's title, or its number from 1.
     */
    columns?: Record<string, Meaning>;
    /**
     * The unit of the sizes, in place of the one in their title. It may be empty.
     */
    unit?: string | undefined;
    /**
     * Leaves out the items in a workbook's hidden rows.
     */
    skipHidden?: boolean;
    /**
     * Moves a layout's middle to the origin.
     */
    centre?: boolean;
}

/**
 * What a line of a .pac or .pck file is for.
 */
export type Part = "containerMark" | "contentMark" | "shape" | "count" | "ball" | "sameNumbers";

/**
 * What became of a jump's result.
 */
export type Judgement = "accepted" | "aspired" | "rejected";

/**
 * What is wrong. `text` is the user's own, and must be shown as plain text.
 */
export type Cause = { kind: "missing" } | { kind: "notANumber"; text: string } | { kind: "notWhole"; value: number } | { kind: "notASwitch" } | { kind: "notPositive"; value: number } | { kind: "outOfRange"; value: number; min: number; max: number } | { kind: "unknown"; text: string } | { kind: "tooMany"; count: number; limit: number } | { kind: "tooLarge"; megabytes: number } | { kind: "unpacksTooLarge"; megabytes: number } | { kind: "tooWide"; limit: number } | { kind: "tooLong"; limit: number } | { kind: "notText" } | { kind: "strayByte" } | { kind: "locked" } | { kind: "damaged" } | { kind: "noSizeColumn"; titles: string[] } | { kind: "noHeader" } | { kind: "twoColumns"; first: string; second: string } | { kind: "longLabel"; limit: number } | { kind: "halfACentre" } | { kind: "pinWithoutCentre" } | { kind: "notYesOrNo"; text: string } | { kind: "copiesPlaced" } | { kind: "ragged" } | { kind: "openQuote" } | { kind: "ambiguousNumber"; text: string } | { kind: "mixedDecimals"; text: string } | { kind: "mixedUnits"; unit: string; wanted: string } | { kind: "noUnit" } | { kind: "notALength"; unit: string } | { kind: "gauge"; text: string } | { kind: "unsavedFormula"; cell: string } | { kind: "unclearTotals"; text: string } | { kind: "expected"; wanted: Part } | { kind: "wrongCount"; stated: number; found: number } | { kind: "unknownSeries" } | { kind: "notJson"; column: number } | { kind: "badField"; field: string } | { kind: "notAFrame"; column: number } | { kind: "heap" } | { kind: "coordinates"; wanted: number } | { kind: "newer" } | { kind: "readOnly" } | { kind: "sides"; wanted: number; found: number } | { kind: "pinned" } | { kind: "oneSize" } | { kind: "tooManyPairs"; limit: number } | { kind: "twoContainers" } | { kind: "noMasses" } | { kind: "tooFine"; least: number } | { kind: "unserved"; method: Method; need: Need; offer: Method };

/**
 * What stays the same all through a run, unless an edit changes it.
 */
export interface RunInfo {
    items: Item[];
    dim: number;
    /**
     * The clearance between items.
     */
    gap: number;
    wallGap: number;
    apart: Apart[];
    /**
     * Each of a box's sides over its width; none for a round container.
     */
    aspect: number[] | undefined;
    howMany: boolean;
    units: Units;
    /**
     * None without masses.
     */
    balance: Balance | undefined;
    /**
     * The papers' radii for this very problem, if it is one of theirs.
     */
    published: Published[];
    /**
     * The verdict on the layout that came with the problem, which step 0 shows.
     */
    given: Inspection | undefined;
    /**
     * Whether this is another program's trace, for which `method` and `settings` mean nothing.
     */
    trace: boolean;
    method: Method;
    marks: Mark[];
    /**
     * Whether the method shrinks its own container, so that there is no bisection.
     */
    shrinks: boolean;
    /**
     * The container to fit in; none when the radius is minimised.
     */
    radius: number | undefined;
    settings: Partial<Record<SettingKey, number>>;
}

/**
 * What the latest step was busy with.
 */
export type Phase = "ready" | "probe" | "start" | "push" | "pull" | "fine" | "descend" | "release" | "select" | "spaces" | "jump" | "judge" | "edit" | "traced" | "verdict" | "done";

/**
 * What the method has in hand. A method leaves empty what it does not use.
 */
export interface SearchState {
    /**
     * From 1; 0 before the first.
     */
    round: number;
    /**
     * Moves made in the current descent.
     */
    moves: number;
    stepSize: number;
    /**
     * This round's layouts so far.
     */
    candidates: Candidate[];
    /**
     * How many layouts a round has.
     */
    population: number;
    tabu: TabuEntry[];
    /**
     * Present while they are listed and at each jump into them.
     */
    spaces: ActionSpaces | undefined;
    /**
     * At a jump to a vacant point, the draws before it that fell on an item.
     */
    draws: Floats;
    gate: Gate | undefined;
    tries: Tries | undefined;
    squeeze: Squeeze | undefined;
}

/**
 * Where a descent's layout came from, other than a jump.
 */
export type Origin = "random" | "lattice" | "warm";

/**
 * Where a search that presses on its container stands. Its radii count the overlaps' energy in.
 */
export interface Squeeze {
    /**
     * The pressure, as the depth by which it sinks an item into the wall.
     */
    depth: number;
    /**
     * The accepted layout's radius; none until the start has descended.
     */
    accepted: number | undefined;
    /**
     * How much worse a jump's result may typically be, and still be accepted.
     */
    temperature: number;
    /**
     * Jumps since this round last improved, and how many end it.
     */
    idle: number;
    patience: number;
}

/**
 * Where a search that tries one item at a time stands.
 */
export interface Tries {
    item: ItemId;
    /**
     * From 1, out of `attempts`.
     */
    attempt: number;
    attempts: number;
    /**
     * Accepted moves and items given up on, out of `turns`.
     */
    turn: number;
    turns: number;
    /**
     * The energy of the accepted layout.
     */
    energy: number;
}

/**
 * Why a descent ended.
 */
export type DescentEnd = "solved" | "stuck" | "hopeless" | "lopsided" | "gated" | "exhausted";

/**
 * Why a run ended.
 */
export type RunEnd = { kind: "converged" } | { kind: "fits" } | { kind: "notFound" } | { kind: "impossible"; bound: Bound } | { kind: "targetReached" } | { kind: "outOfSteps" } | { kind: "traceEnded" };

export interface Bracket {
    low: number;
    high: number;
}

export interface Candidate {
    centres: Floats;
    energy: number;
    /**
     * None while it descends.
     */
    end: DescentEnd | undefined;
    /**
     * Whether the next round jumps from it.
     */
    kept: boolean;
    /**
     * The step at which its descent ended, or the present one.
     */
    step: number;
}

export interface Catalogue {
    instances: InstanceInfo[];
    layouts: LayoutInfo[];
    methods: MethodInfo[];
}

export interface Centroid {
    at: Point;
    /**
     * Its distance from the container's centre.
     */
    offset: number;
    limit: number;
}

export interface ClosestPair {
    first: ItemId;
    second: ItemId;
    /**
     * Between their surfaces; negative where they overlap.
     */
    gap: number;
}

export interface Column {
    /**
     * Empty without a header.
     */
    title: string;
    meaning: Meaning;
    unit: string;
}

export interface Cost {
    rule: Constraint;
    /**
     * The certified radius that the arrangement needs without that rule, and with all the others.
     */
    needs: number;
}

export interface Diagnosis {
    verdict: Finding;
    container: number;
    /**
     * The exact check of the layout as it stands, with its closest pair.
     */
    inspection: Inspection;
    /**
     * U_e as it stands, and after a copy has descended the gradient of U_e in balance.
     */
    energy: number;
    relaxedEnergy: number;
    /**
     * That copy's centres. The chains, rattlers and holes describe it.
     */
    relaxed: Point[];
    /**
     * The most stressed first. For a valid layout they are those that it would have under a slight squeeze.
     */
    chains: Chain[];
    /**
     * Free items only.
     */
    rattlers: ItemId[];
    /**
     * The largest first.
     */
    holes: Hole[];
    /**
     * Whether QPAS serves the problem, without which no hole has a space.
     */
    hasActionSpaces: boolean;
    /**
     * The certified radius that this arrangement needs; the first is none without a balance rule.
     */
    needsBalanced: number | undefined;
    needsUnbalanced: number | undefined;
    /**
     * The rules without which it needs less, the costliest first.
     */
    costs: Cost[];
    /**
     * How many rules the limit on work left out of that.
     */
    untriedRules: number;
    /**
     * The best first; none for a valid or an impossible layout.
     */
    waysOut: WayOut[];
}

export interface Edit {
    /**
     * The step that it follows.
     */
    step: number;
    changes: Change[];
}

export interface ExperimentReport {
    /**
     * From 0 to 1; it is 1 only at the end.
     */
    progress: number;
    starts: number;
    /**
     * The sizes of the two groups so far, each at most `group`.
     */
    successes: number;
    failures: number;
    group: number;
    /**
     * By k*, then by falling u*.
     */
    gates: GateScore[];
}

export interface Exported {
    text: string;
    losses: Loss[];
    certified: boolean;
    /**
     * The container to draw.
     */
    wall: number;
}

export interface GateScore {
    moves: number;
    energy: number;
    /**
     * The share of successful starts that it stops; none while there is no such start.
     */
    misjudged: number | undefined;
    /**
     * The share of failing starts that it does not stop.
     */
    missed: number | undefined;
    paperMisjudged: number;
    paperMissed: number;
    /**
     * How many times more starts it allows in the same number of moves, which is the paper's measure.
     */
    speedUp: number | undefined;
    /**
     * How many times more successes it gives in the same number of moves.
     */
    gain: number | undefined;
}

export interface Improvement {
    step: number;
    evaluations: number;
    radius: number;
}

export interface InstanceInfo {
    name: string;
    count: number;
    /**
     * Who first posed it.
     */
    source: string;
    /**
     * Under the instance's own balance rule.
     */
    published: Published[];
}

export interface Jump {
    rule: JumpRule;
    first: Hop;
    second: Hop | undefined;
    /**
     * How many action spaces there were to choose from.
     */
    spaces: number;
    /**
     * The elastic energy of the layout that it left.
     */
    energy: number;
}

export interface MethodInfo {
    method: Method;
    revision: number;
    settings: Setting[];
}

export interface PastJump {
    step: number;
    jump: Jump;
    /**
     * The energy that the descent after it reached, once that has ended.
     */
    outcome: number | undefined;
}

export interface Probe {
    radius: number;
    /**
     * The bracket that it halves.
     */
    bracket: Bracket | undefined;
    /**
     * The step at which it began.
     */
    began: number;
    /**
     * The steps that it took, or has taken so far.
     */
    steps: number;
    /**
     * The steps that it may take.
     */
    budget: number;
    verdict: Verdict | undefined;
}

export interface RankedSpace {
    /**
     * From 1.
     */
    rank: number;
    rect: Rect;
}

export interface Rect {
    left: number;
    right: number;
    bottom: number;
    top: number;
}

export interface Row {
    /**
     * Where it is in the file, from 1.
     */
    line: number;
    cells: string[];
}

export interface Snapshot {
    frame: Frame;
    timeline: Timeline;
}

export interface TabuEntry {
    item: ItemId;
    remaining: number;
}

export interface WayOut {
    /**
     * As one edit of the diagnosed layout, these give exactly `centres`. The telling one is a move or a swap.
     */
    changes: Change[];
    centres: Point[];
    energy: number;
    solves: boolean;
}

export type BalanceChoice = { kind: "off" } | { kind: "offset"; limit: string } | { kind: "unbalance"; limit: string; omega: string };

export type ChainEnd = "wall" | "pin" | "loose";

export type Change = { kind: "drag"; item: ItemId; to: Point } | { kind: "move"; item: ItemId; to: Point } | { kind: "swap"; first: ItemId; second: ItemId } | { kind: "relax" } | { kind: "radius"; item: ItemId; radius: number } | { kind: "mass"; item: ItemId; mass: number } | { kind: "add"; radius: number; mass?: number; at: Point } | { kind: "remove"; item: ItemId } | { kind: "pin"; item: ItemId; at: Point } | { kind: "unpin"; item: ItemId } | { kind: "wall"; radius: number };

export type Decimal = "point" | "comma";

export type Finding = { kind: "valid" } | { kind: "stuckUnderMethod"; solves: boolean } | { kind: "offPin"; item: ItemId } | { kind: "sliding"; solves: boolean } | { kind: "poised" } | { kind: "jammed" } | { kind: "jammedByBalance" } | { kind: "impossible"; bound: Bound };

export type Language = "en" | "zh";

export type Meaning = "radius" | "diameter" | "area" | "mass" | "quantity" | "label" | "x" | "y" | "z" | "pinned" | "colour" | "unit" | "ignored";

export type Output = "csv" | "json" | "pac" | "pck";

export type ProblemSource = { kind: "instance"; name: string } | { kind: "lists"; radii: string; masses: string } | { kind: "file"; name: string; text: string };

export type SettingRange = { kind: "number"; min: number; max: number } | { kind: "whole"; min: number; max: number } | { kind: "switch" };

export type Which = "best" | "live";


export class LiveExperiment {
    free(): void;
    [Symbol.dispose](): void;
    advance(milliseconds: number): ExperimentReport;
    /**
     * On the paper's instance, 1.1. Takes the numbers as typed, and throws an `InputError` for a bad one.
     */
    constructor(radius: string, step_size: string, seed: string);
}

export class LiveRun {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Returns the index of the moment that it stopped at, if it did.
     */
    advance(slice: Slice): number | undefined;
    beginDetail(from: number, to: number): void;
    /**
     * Works on the range that `beginDetail` named, and returns its timeline once that is whole.
     */
    detail(milliseconds: number): Timeline | undefined;
    /**
     * Throws an `InputError` for a layout that is too large.
     */
    diagnose(): Diagnosis;
    /**
     * U_e with one item at the middle of each square of a grid over the container, row by row from the lowest y.
     */
    energyMap(item: number, cells: number): Float64Array;
    /**
     * Undefined where there is no best layout. The CSV is for people, so its titles have the units.
     */
    export(format: Output, which: Which): Exported | undefined;
    info(): RunInfo;
    /**
     * Throws an `InputError` for a setup that it refuses.
     */
    constructor(setup: Setup);
    preview(changes: Change[]): Scene | undefined;
    /**
     * Brings the info in line with any edits, and returns whether that changed it.
     */
    refreshInfo(): boolean;
    /**
     * Undefined for a trace, which is a file already.
     */
    save(): string | undefined;
    /**
     * Like `seek`, toward the first step by which this many evaluations of the energy are done.
     */
    seekWork(evaluations: number, milliseconds: number): boolean;
    /**
     * Goes toward a step, and returns whether it is as near as it will get.
     */
    seek(step: number, milliseconds: number): boolean;
    /**
     * Throws an `InputError` for an edit that it refuses.
     */
    setEdits(edits: Edit[]): void;
    snapshot(): Snapshot;
    /**
     * The action spaces that the first `count` items leave.
     */
    spacesAmong(count: number): ActionSpaces;
    /**
     * Three numbers a point, oldest first.
     */
    trail(item: number): Float64Array;
}

export function catalogue(): Catalogue;

/**
 * The seed of run number `index`, from 0, among several that go side by side.
 */
export function derivedSeed(seed: string, index: number): string;

/**
 * Short enough to read aloud.
 */
export function freshSeed(): number;

export function start(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_liveexperiment_free: (a: number, b: number) => void;
    readonly __wbg_liverun_free: (a: number, b: number) => void;
    readonly catalogue: () => [number, number, number];
    readonly derivedSeed: (a: number, b: number, c: number) => [number, number, number, number];
    readonly freshSeed: () => [number, number, number];
    readonly liveexperiment_advance: (a: number, b: number) => [number, number, number];
    readonly liveexperiment_new: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly liverun_advance: (a: number, b: any) => [number, number, number];
    readonly liverun_beginDetail: (a: number, b: number, c: number) => void;
    readonly liverun_detail: (a: number, b: number) => [number, number, number];
    readonly liverun_diagnose: (a: number) => [number, number, number];
    readonly liverun_energyMap: (a: number, b: number, c: number) => [number, number, number, number];
    readonly liverun_export: (a: number, b: any, c: any) => [number, number, number];
    readonly liverun_info: (a: number) => [number, number, number];
    readonly liverun_new: (a: any) => [number, number, number];
    readonly liverun_preview: (a: number, b: any) => [number, number, number];
    readonly liverun_refreshInfo: (a: number) => number;
    readonly liverun_save: (a: number) => [number, number];
    readonly liverun_seek: (a: number, b: number, c: number) => [number, number, number];
    readonly liverun_seekWork: (a: number, b: number, c: number) => [number, number, number];
    readonly liverun_setEdits: (a: number, b: any) => [number, number];
    readonly liverun_snapshot: (a: number) => [number, number, number];
    readonly liverun_spacesAmong: (a: number, b: number) => [number, number, number];
    readonly liverun_trail: (a: number, b: number) => [number, number];
    readonly start: () => void;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
