import type { Player, View } from "../player/types";

/** The guided pace gives at least this many milliseconds to a moment that is worth a word. */
const TELLING_DWELL = 450;

const isTelling = ({ frame, dwell }: View) => frame.events.length > 0 && dwell >= TELLING_DWELL;

/**
 * What a clicker does to a run. It goes from bookmark to bookmark; past the last, it plays on to the next moment
 * that the guided pace would dwell on. Going back retraces the same stops.
 */
export class Walker {
  /** The steps of the bookmarks. */
  marks: number[] = [];
  private found: number[] = [];
  private runId: number | undefined;
  /** Where a seek is heading, so that quick presses add up. */
  private heading: number | undefined;
  private looking = false;
  readonly dispose: () => void;

  constructor(readonly player: Player) {
    const stops = [
      player.view.subscribe((view) => view && this.watch(view)),
      player.playing.subscribe((playing) => {
        this.looking &&= playing;
      }),
    ];
    this.dispose = () => {
      for (const stop of stops) stop();
    };
  }

  next = async (): Promise<void> => {
    const { player } = this;
    const here = this.here();
    const ahead = this.stops().find((step) => step > here);
    if (ahead !== undefined) return this.goTo(ahead);
    if (this.heading !== undefined || player.view.value?.frame.end) return;
    if (this.looking) return this.skip();
    player.setPace("guided");
    player.play();
    this.looking = true;
  };

  previous = (): Promise<void> => this.goTo(this.stops().findLast((step) => step < this.here()) ?? 0);

  goTo = async (step: number): Promise<void> => {
    this.heading = step;
    await this.player.seek(step);
    if (this.heading === step) this.heading = undefined;
  };

  /** The step on show, or the one that a seek is heading for. */
  here(): number {
    return this.heading ?? this.player.view.peek()?.frame.step ?? 0;
  }

  /** A second press on the way has no patience for the rest of this probe. */
  private async skip(): Promise<void> {
    await this.player.next("probe");
    this.found.push(this.here());
  }

  private watch(view: View): void {
    if (view.runId !== this.runId) [this.runId, this.found] = [view.runId, []];
    if (!this.looking || !(view.frame.end || isTelling(view))) return;
    this.found.push(view.frame.step);
    this.player.pause();
  }

  private stops(): number[] {
    const last = this.marks.at(-1) ?? -1;
    return [...this.marks, ...this.found.filter((step) => step > last).sort((a, b) => a - b)];
  }
}
