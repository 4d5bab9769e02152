import { signal } from "@preact/signals";
import type { Change, Edit, InputError } from "#wasm/quasipack.js";
import type { Feed } from "./feed";
import { createQueue } from "./queue";
import type { Transport } from "./transport";
import type { View } from "./types";

/** The user's edits to a run. */
export class Forks {
  readonly original = signal<View | undefined>(undefined);
  private readonly queue = createQueue();

  constructor(
    private readonly feed: Feed,
    private readonly transport: Transport,
  ) {
    feed.view.subscribe(() => this.findOriginal());
  }

  begin({ setup }: View): void {
    this.feed.edits = setup.edits ?? [];
    this.original.value = undefined;
  }

  edit = (changes: Change[]): Promise<InputError | undefined> =>
    this.atRest(async ({ frame: { step }, runId }) => {
      const earlier = this.feed.edits.filter((edit) => edit.step < step);
      const refusal = await this.fork([...earlier, { step, changes }], runId);
      if (!refusal && runId === this.feed.view.value?.runId) await this.transport.seek(step + 1);
      return refusal;
    });

  setEdits = (edits: Edit[]): Promise<InputError | undefined> =>
    this.atRest(async ({ runId }) => (await this.fork(edits, runId)) ?? void (await this.transport.settle()));

  /** Starts `task` once earlier edits are done and the run is at rest. */
  private atRest<Answer>(task: (view: View) => Promise<Answer>): Promise<Answer | undefined> {
    return this.queue(async () => {
      await this.transport.settle();
      const view = this.feed.view.value;
      return view && task(view);
    });
  }

  private async fork(edits: Edit[], runId: number): Promise<InputError | undefined> {
    const { feed } = this;
    const refusal = await feed.ask<InputError | undefined>((api, id) => api.setEdits(id, edits));
    if (refusal || runId !== feed.view.value?.runId) return refusal;
    const isShown = (edits[0]?.step ?? 0) <= (feed.edits[0]?.step ?? Infinity);
    if (edits[0]?.step !== feed.edits[0]?.step) this.original.value = undefined;
    feed.edits = edits;
    if (isShown) this.findOriginal();
    this.transport.loop.value = undefined;
    return undefined;
  }

  private findOriginal(): void {
    const view = this.feed.view.peek();
    if (view && view.frame.step === this.feed.edits[0]?.step) this.original.value = view;
  }
}
