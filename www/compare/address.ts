import { computed } from "@preact/signals";
import type { ProblemSource } from "#wasm/quasipack.js";
import type { ViewProps } from "../link/view";
import { Bench } from "./bench";
import { type Comparison, setupOf } from "./comparison";
import type { Lane } from "./lane";
import { readComparison, writeComparison } from "./link";

/** In milliseconds. Browsers limit how often an address may change, and a drag comes to rest very often. */
const SETTLING = 300;

/** A bench, kept in step with the page's address. */
export class AddressedBench {
  readonly bench: Bench;
  /** The fragment that the bench last read or wrote. */
  private known: string | undefined;
  private stored: ProblemSource | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: ViewProps) {
    this.bench = new Bench(view.assets, (how) => this.write(how));
  }

  /** Returns how to stop, which frees every worker. */
  start(): () => void {
    const { playing, work } = this.bench.clock;
    const isMoving = () => playing.value || this.bench.pending.value > 0;
    const stops = [
      this.view.params.subscribe((params) => this.read(params)),
      computed(() => (isMoving() ? undefined : work.value)).subscribe((moment) => this.noteMoment(moment)),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(this.timer);
      this.bench.close();
    };
  }

  /** The comparison, at its moment unless it is playing or has not begun. */
  link(): URLSearchParams {
    const { comparison, clock, study } = this.bench;
    const work = clock.playing.peek() ? 0 : clock.work.peek();
    return writeComparison({
      comparison: comparison.peek(),
      work: work || undefined,
      seeds: study.peek()?.seeds,
    });
  }

  /** Back returns to this very moment. */
  async openInWorkbench(lane: Lane): Promise<void> {
    this.bench.clock.pause();
    const bookmark = await lane.bookmark();
    if (!bookmark) return;
    this.write("replace");
    this.view.go(new URLSearchParams((await this.view.handOver(bookmark)).slice(1)));
  }

  private read(params: URLSearchParams): void {
    if (params.get("view") !== "compare" || String(params) === this.known) return;
    this.known = String(params);
    clearTimeout(this.timer);
    // A problem that is too large for the address is the one on show, or else the workbench's.
    const onShow = readComparison(params, this.bench.comparison.peek().shared.problem);
    const linked = "fault" in onShow ? readComparison(params, this.view.atHand) : onShow;
    if ("comparison" in linked) this.remember(params, linked.comparison);
    void this.bench.open(linked);
  }

  private noteMoment(moment: number | undefined): void {
    clearTimeout(this.timer);
    // A bad link stays in the address bar, where it can be mended.
    const isSound = () => this.bench.lanes.peek().length > 0 && !this.bench.fault.peek();
    if (moment !== undefined) this.timer = setTimeout(() => isSound() && this.write("replace"), SETTLING);
  }

  private write(how: "push" | "replace"): void {
    const params = this.link();
    if (this.view.params.peek().get("view") !== "compare" || String(params) === this.known) return;
    this.known = String(params);
    this.view.go(params, how);
    this.remember(params, this.bench.comparison.peek());
    if (params.has("omitted")) this.storeProblem();
  }

  /** Only storage can hold a problem that is too large for the address. Handing it over puts it there. */
  private storeProblem(): void {
    const setup = this.bench.problemEditor.setup.peek();
    if (setup.problem === this.stored || setup.problem === this.view.atHand) return;
    this.stored = setup.problem;
    void this.view.handOver({ setup });
  }

  private remember(params: URLSearchParams, { shared, variants }: Comparison): void {
    this.view.remember(
      params,
      variants.map((variant) => setupOf(shared, variant)),
    );
  }
}
