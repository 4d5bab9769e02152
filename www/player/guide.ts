import type { Frame, Moment, Published, RunEvent } from "#wasm/quasipack.js";
import type { Pacer, Stride } from "./pace";
import { beatenBy, hasJustBeaten } from "./published";
import { outcomeOf } from "./weighing";

interface Billing {
  /** Milliseconds for its first showing. Each repeat gets less. */
  dwell: number;
  /** The shortest that it ever gets. */
  least?: number;
  /** How to stop for it while hurrying, and how many showings are worth that. */
  sought?: { at: Moment; times: number };
  /** Where its moment is far more common than itself: when looking for it is worth the stops. */
  likely?: (frame: Frame) => boolean;
  /** Where other methods stop at its moment for another reason: whether this run can show it at all. */
  possible?: (frame: Frame) => boolean;
  /** Whether what comes next is followed, up to the end of a descent. */
  leads?: boolean;
}

const hasTries = ({ search }: Frame) => !!search.tries;
const isSqueezed = ({ search }: Frame) => !!search.squeeze;
/** Which kinds a run makes depends on its items, so each is looked for only for a while. */
const kindOfJump: Billing = {
  dwell: 2000,
  sought: { at: "jump", times: 1 },
  likely: isSqueezed,
  leads: true,
};

/** What a viewer can see happen. A method shows those that its events and phases name. */
const SIGHTS = {
  probeBegan: { dwell: 1100, sought: { at: "probeStart", times: Infinity }, leads: true },
  fits: { dwell: 1200, least: 450, sought: { at: "probeEnd", times: Infinity } },
  notFound: { dwell: 2400, least: 450, sought: { at: "probeEnd", times: Infinity } },
  started: { dwell: 600 },
  edit: { dwell: 1400, least: 450 },
  push: { dwell: 500 },
  descend: { dwell: 900 },
  pull: { dwell: 950 },
  fine: {
    dwell: 950,
    sought: { at: "phaseChange", times: 1 },
    likely: (frame) => frame.phase !== "descend" && !isSqueezed(frame),
    leads: true,
  },
  stuck: { dwell: 1700, sought: { at: "stuck", times: 1 } },
  gated: { dwell: 2600, sought: { at: "descentEnd", times: 2 }, likely: ({ search }) => !!search.gate },
  gatePassed: { dwell: 2600, sought: { at: "gatePassed", times: 2 }, leads: true },
  selected: { dwell: 1200, sought: { at: "selection", times: 1 }, leads: true },
  selectedAlso: { dwell: 1400 },
  spacesListed: { dwell: 2400 },
  jumped: {
    dwell: 2200,
    sought: { at: "jump", times: 1 },
    possible: (frame) => !isSqueezed(frame),
    leads: true,
  },
  accepted: { dwell: 1800, sought: { at: "judgement", times: 1 }, likely: hasTries },
  improved: { dwell: 2000, sought: { at: "judgement", times: 1 }, likely: hasTries },
  aspired: { dwell: 2400 },
  rejected: {
    dwell: 2000,
    sought: { at: "judgement", times: 2 },
    likely: (frame) => hasTries(frame) || isSqueezed(frame),
  },
  tabu: { dwell: 1700, sought: { at: "tabu", times: 1 } },
  first: { dwell: 1800, leads: true },
  better: { dwell: 2000, sought: { at: "judgement", times: 1 }, likely: isSqueezed },
  worse: { dwell: 2200, sought: { at: "judgement", times: 1 }, likely: isSqueezed },
  release: { dwell: 2000 },
  newBest: { dwell: 1900, sought: { at: "newBest", times: 3 }, possible: isSqueezed },
  beaten: { dwell: 3000, least: 3000 },
  swap: kindOfJump,
  hole: kindOfJump,
  shake: kindOfJump,
  twist: kindOfJump,
  eased: { dwell: 2400, sought: { at: "selection", times: 1 }, possible: isSqueezed },
} satisfies Record<string, Billing>;

type Sight = keyof typeof SIGHTS;

const REPEAT_FACTOR = 0.4;
/** Any shorter, and a dwell would only flicker. */
const SHORTEST_DWELL = 120;
/** The moves that open the first descent are its large ones. */
const OPENING = { moves: 6, dwell: 250 };
/** Above zero, so that the panels speak of this descent and not of the search at large. */
const TAIL_DWELL = 16;
/** A trace tells of no events, so its frames pass at an even rate. */
const TRACE_DWELL = 60;
/** A failing probe is hurried through in about this many frames, at first and at last. */
const FRAMES_TO_FAIL = { first: 60, last: 24 };

/** Without probes, each frame adds this share of the steps so far, up to a pace that would take `frames` for all. */
const CRUISE = { growth: 0.01, frames: 1200 };

/** A try often falls back into the layout that it left, and wins by rounding. A real gain is a sight of its own. */
const VISIBLE_GAIN = 0.005;

/** For how many frames a rare sight is looked for. */
const PATIENCE = 240;

const EVERY_TURN: Moment[] = ["phaseChange", "descentEnd", "gatePassed", "selection", "newBest"];

const billing = (sight: Sight): Billing => SIGHTS[sight];
const isSight = (name: string): name is Sight => Object.hasOwn(SIGHTS, name);

function nameOf(event: RunEvent, frame: Frame, published: Published[]): string {
  const { search } = frame;
  switch (event.kind) {
    case "weighed":
      return outcomeOf(event);
    case "jumped":
      return isSight(event.jump.rule) ? event.jump.rule : "jumped";
    case "newBest":
      // A probe's verdict speaks for the best that it brings.
      if (frame.phase === "verdict") return "verdict";
      return hasJustBeaten(published, frame) ? "beaten" : "newBest";
    case "probeEnded":
      return event.verdict;
    case "descentEnded":
      return event.reason;
    case "judged":
      return event.judgement === "accepted" && event.energy < event.before * (1 - VISIBLE_GAIN)
        ? "improved"
        : event.judgement;
    case "selected":
      return search.candidates.filter(({ kept }) => kept).length > 1 ? "selectedAlso" : "selected";
    default:
      return event.kind;
  }
}

/** A descent whose result is judged or weighed is not over until then. */
function endsDescent({ events, search }: Frame): boolean {
  if (search.squeeze) return events.some(({ kind }) => kind === "weighed" || kind === "released");
  return events.some(({ kind }) => kind === (search.tries ? "judged" : "descentEnded"));
}

function fade(first: number, repeats: number): number {
  const dwell = first * REPEAT_FACTOR ** repeats;
  return dwell < SHORTEST_DWELL ? 0 : dwell;
}

/**
 * The guided pace, which has two gears. It follows a descent: the opening moves one by one, then ever faster.
 * Or it hurries, and stops only for what the viewer has yet to see. Whatever repeats gets less time.
 */
export class Guide implements Pacer {
  private readonly shown = new Map<Sight, number>();
  private readonly looks = new Map<Sight, number>();
  private following = true;
  private descentsFollowed = 0;
  private phase: Frame["phase"] = "ready";
  private step = 0;

  constructor(private readonly published: Published[] = []) {}

  stride(frame: Frame): Stride {
    if (frame.step < this.step) this.beginAgain(frame);
    if (frame.line === 0) return { steps: 1, until: [] };
    if (this.following) return { steps: this.followingSteps(frame), until: EVERY_TURN };
    return { steps: this.hurriedSteps(frame), until: [...this.soughtMoments(frame), ...this.contest(frame)] };
  }

  dwell(frame: Frame): number {
    if (frame.phase === "traced") return frame.step <= OPENING.moves ? OPENING.dwell : TRACE_DWELL;
    if (frame.step < this.step) this.beginAgain(frame);
    const sights = this.sightsIn(frame).filter(
      (sight) => this.following || sight === "beaten" || this.isSought(sight),
    );
    const dwell = Math.max(
      this.following ? this.moveDwell(frame) : 0,
      ...sights.map((sight) => this.show(sight)),
    );
    const ended = endsDescent(frame);
    if (ended && this.following) this.descentsFollowed += 1;
    this.following = (this.following && !ended) || sights.some((sight) => billing(sight).leads);
    this.phase = frame.phase;
    this.step = frame.step;
    return dwell;
  }

  /** Someone who goes back wants to see it again, so nothing counts as a repeat. */
  private beginAgain({ phase, step }: Frame): void {
    this.shown.clear();
    this.looks.clear();
    this.following = true;
    this.descentsFollowed = 0;
    this.phase = phase;
    this.step = step;
  }

  /** A phase counts only where no event speaks over it. */
  private sightsIn(frame: Frame): Sight[] {
    const names = frame.events.map((event) => nameOf(event, frame, this.published));
    return (names.length === 0 && frame.phase !== this.phase ? [frame.phase] : names).filter(isSight);
  }

  private isOpening({ search }: Frame, movesAhead: number): boolean {
    return search.moves + movesAhead <= OPENING.moves && this.descentsFollowed === 0;
  }

  private moveDwell(frame: Frame): number {
    return this.isOpening(frame, 0) ? OPENING.dwell : TAIL_DWELL;
  }

  /** Each frame adds a share of the moves so far. */
  private followingSteps(frame: Frame): number {
    const haste = Math.min(0.2 * (1 + this.descentsFollowed), 1);
    return this.isOpening(frame, 1) ? 1 : Math.ceil((frame.search.moves + 1) * haste);
  }

  private hurriedSteps({ probes, search, step, stepLimit = Infinity }: Frame): number {
    if (search.squeeze) return Math.ceil(Math.min(step * CRUISE.growth, stepLimit / CRUISE.frames));
    const { first, last } = FRAMES_TO_FAIL;
    const frames = Math.max(last, first * 0.7 ** this.count("notFound"));
    return Math.ceil((probes.at(-1)?.budget ?? 0) / frames);
  }

  /** While a published radius stands, any new best may be the one that beats it. */
  private contest(frame: Frame): Moment[] {
    const stands = beatenBy(this.published, frame.best?.radius).length < this.published.length;
    return stands && isSqueezed(frame) ? ["newBest"] : [];
  }

  private soughtMoments(frame: Frame): Moment[] {
    const sights = Object.keys(SIGHTS).filter(isSight);
    return sights.flatMap((sight) => (this.looksFor(sight, frame) ? (billing(sight).sought?.at ?? []) : []));
  }

  /** Looking for a rare sight costs a frame at each false alarm, and some runs never show it. */
  private looksFor(sight: Sight, frame: Frame): boolean {
    const { likely, possible } = billing(sight);
    if (possible && !possible(frame)) return false;
    if (!this.isSought(sight) || !likely) return this.isSought(sight);
    const looks = this.looks.get(sight) ?? 0;
    if (!likely(frame) || looks >= PATIENCE) return false;
    this.looks.set(sight, looks + 1);
    return true;
  }

  private isSought(sight: Sight): boolean {
    return this.count(sight) < (billing(sight).sought?.times ?? 0);
  }

  private count(sight: Sight): number {
    return this.shown.get(sight) ?? 0;
  }

  private show(sight: Sight): number {
    const { dwell, least = 0 } = billing(sight);
    const repeats = this.count(sight);
    this.shown.set(sight, repeats + 1);
    return Math.max(least, fade(dwell, repeats));
  }
}
