import { signal } from "@preact/signals";
import type { Pace, Player } from "../player/types";
import { SIGHT_COUNT, setupOf } from "./itinerary";

export type Part = "title" | "guided" | "sprint" | "result" | "recovery";

/** How long each part of a turn lasts at most, in milliseconds. A part without a successor ends the turn. */
const PARTS: Record<Part, { length: number; pace?: Pace; next?: Part }> = {
  title: { length: 5000, next: "guided" },
  guided: { length: 45_000, pace: "guided", next: "sprint" },
  sprint: { length: 10_000, pace: "flat-out", next: "result" },
  result: { length: 6000 },
  recovery: { length: 3000 },
};

const TICK = 250;

type Performer = Pick<Player, "view" | "failure" | "load" | "play" | "pause" | "setPace">;

/** Leads one player through the itinerary, for ever. A failed engine costs one turn, since loading starts another. */
export class Conductor {
  readonly turn = signal(0);
  readonly part = signal<Part>("title");
  readonly paused = signal(false);
  readonly showBest = signal(false);
  private elapsed = 0;
  private loads = 0;

  constructor(
    private readonly player: Performer,
    turn = 0,
  ) {
    this.turn.value = turn;
  }

  /** Returns how to stop. */
  start(): () => void {
    const timer = setInterval(() => this.tick(), TICK);
    void this.open(this.turn.value);
    return () => clearInterval(timer);
  }

  next = () => this.open(this.turn.value + 1);
  previous = () => this.open((this.turn.value || SIGHT_COUNT) - 1);
  first = () => this.open(0);
  play = () => this.setPaused(false);
  pause = () => this.setPaused(true);

  private async open(turn: number): Promise<void> {
    this.turn.value = turn;
    this.enter("title");
    this.loads += 1;
    const refusal = await this.player.load(setupOf(turn));
    this.loads -= 1;
    if (refusal) this.enter("recovery");
  }

  private tick(): void {
    if (this.loads > 0) return;
    if (this.player.failure.value && this.part.value !== "recovery") this.enter("recovery");
    if (this.paused.value) return;
    this.elapsed += TICK;
    const { length, pace, next } = PARTS[this.part.value];
    if (pace && this.hasEnded()) this.enter("result");
    else if (this.elapsed >= length) void (next ? this.enter(next) : this.next());
  }

  private enter(part: Part): void {
    this.elapsed = 0;
    this.part.value = part;
    this.showBest.value = part === "result";
    this.drive();
  }

  private setPaused(paused: boolean): void {
    this.paused.value = paused;
    this.drive();
  }

  private drive(): void {
    const { player } = this;
    const { pace } = PARTS[this.part.value];
    player.pause();
    if (!pace || this.paused.value || this.hasEnded()) return;
    player.setPace(pace);
    player.play();
  }

  private hasEnded(): boolean {
    return this.player.view.value?.frame.end !== undefined;
  }
}
