import type { Frame, Moment, RunEvent } from "#wasm/quasipack.js";
import type { Pacer, Stride } from "./pace";

/** Something that a viewer can see happen. */
type Sight = "first-move" | "stuck" | "fits" | "not-found" | Exclude<RunEvent["kind"], "probeEnded">;

/** Milliseconds for the first sight of each kind. Each repeat gets less. */
const FIRST_DWELL: Partial<Record<Sight, number>> = {
  probeBegan: 1100,
  started: 600,
  "first-move": 300,
  stuck: 2000,
  selected: 1200,
  spacesListed: 2800,
  jumped: 2200,
  tabu: 1600,
  fits: 1400,
  "not-found": 2400,
};
const REPEAT_FACTOR = 0.4;
/** Any shorter, and a dwell would only flicker. */
const SHORTEST_DWELL = 120;
const SHORTEST_VERDICT = 450;
/** The moves that open a descent are its large ones. */
const OPENING_MOVES = 6;
/** A failing probe is hurried through in about this many frames, at first and at last. */
const FRAMES_TO_FAIL = { first: 80, last: 24 };

const STORY: Moment[] = ["probeStart", "probeEnd"];

function sightOf(event: RunEvent): Sight {
  if (event.kind === "probeEnded") return event.verdict === "fits" ? "fits" : "not-found";
  return event.kind === "descentEnded" && event.reason === "stuck" ? "stuck" : event.kind;
}

/**
 * The guided pace. It shows the opening moves of a descent one by one, hurries through the tail, and
 * dwells on what is new. As things repeat it speeds up, but each probe still gets its verdict, and the
 * early ones get a jump.
 */
export class Guide implements Pacer {
  private readonly seen = new Map<Sight, number>();
  /** The latest probe that has had a jump shown. */
  private jumpShownIn = 0;
  /** Whether the descent in hand is followed to its end, not passed over. */
  private following = true;

  stride(frame: Frame): Stride {
    const { phase, search } = frame;
    if (frame.line === 0 || this.isBetweenDescents(frame)) return { steps: 1, until: [] };
    if (this.following) {
      const opening = search.moves < OPENING_MOVES && this.count("descentEnded") + this.count("stuck") < 2;
      const steps = opening || phase === "pull" ? 1 : Math.ceil((search.moves + 1) * this.haste());
      return { steps, until: [...STORY, "descentEnd"] };
    }
    if (this.owesJump(frame)) {
      return {
        steps: Math.max(search.moves, 60),
        until: [...STORY, "selection", ...this.firstTime("stuck")],
      };
    }
    return { steps: this.hurriedSteps(frame), until: [...STORY, ...this.firstTime("tabu")] };
  }

  dwell(frame: Frame): number {
    const wasFollowing = this.following || this.owesJump(frame);
    const sights = frame.events.map(sightOf);
    const wanted = (sight: Sight): boolean =>
      frame.line === 0 ||
      (wasFollowing && this.isWorthAStop(sight)) ||
      (sight === "tabu" && !this.count(sight));
    const shown = sights.filter(wanted);
    this.follow(frame, sights);
    if (sights.length === 0 && this.following && frame.search.moves <= OPENING_MOVES) {
      return this.fade(FIRST_DWELL["first-move"] ?? 0, this.count("descentEnded") + this.count("stuck"));
    }
    return Math.max(0, ...shown.map((sight) => this.see(sight)));
  }

  /** A descent is followed if it is a probe's first, or the one after the jump that is shown. */
  private follow(frame: Frame, sights: Sight[]): void {
    if (sights.includes("probeBegan")) this.following = true;
    if (sights.includes("stuck") || sights.includes("descentEnded")) this.following = false;
    if (sights.includes("selected") && this.owesJump(frame)) this.following = true;
    if (sights.includes("jumped") && this.owesJump(frame)) {
      this.jumpShownIn = frame.probes.length;
      this.following = true;
    }
  }

  /** While waiting for a round to end, its many starts and early stops are passed over. */
  private isWorthAStop(sight: Sight): boolean {
    return (
      this.following ||
      sight === "selected" ||
      sight === "jumped" ||
      (sight === "stuck" && !this.count(sight))
    );
  }

  private isBetweenDescents({ phase }: Frame): boolean {
    return this.following && (phase === "select" || phase === "spaces");
  }

  private owesJump(frame: Frame): boolean {
    const probe = frame.probes.at(-1);
    const early = probe !== undefined && probe.steps < Math.min(probe.budget / 4, 30_000);
    return early && this.jumpShownIn !== frame.probes.length && this.count("jumped") < 4;
  }

  private firstTime(moment: "stuck" | "tabu"): Moment[] {
    return this.count(moment) ? [] : [moment];
  }

  private hurriedSteps({ probes }: Frame): number {
    const { first, last } = FRAMES_TO_FAIL;
    const frames = Math.max(last, first * 0.7 ** this.count("not-found"));
    return Math.ceil((probes.at(-1)?.budget ?? 0) / frames);
  }

  /** The share of a descent's moves so far that the next frame adds. */
  private haste(): number {
    return Math.min(0.12 * (1 + this.count("descentEnded") + this.count("stuck")), 1);
  }

  private count(sight: Sight): number {
    return this.seen.get(sight) ?? 0;
  }

  private see(sight: Sight): number {
    const repeats = this.count(sight);
    this.seen.set(sight, repeats + 1);
    const dwell = this.fade(FIRST_DWELL[sight] ?? 0, repeats);
    return sight === "fits" || sight === "not-found" ? Math.max(dwell, SHORTEST_VERDICT) : dwell;
  }

  private fade(first: number, repeats: number): number {
    const dwell = first * REPEAT_FACTOR ** repeats;
    return dwell < SHORTEST_DWELL ? 0 : dwell;
  }
}
