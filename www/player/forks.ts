import { computed, signal } from "@preact/signals";
import type { Change, Edit, Frame, InputError } from "#wasm/quasipack.js";
import type { Feed } from "./feed";
import { createQueue } from "./queue";
import type { Transport } from "./transport";
import type { View } from "./types";

/** The user's edits to a run, with undo and redo. */
export class Forks {
  readonly original = signal<View | undefined>(undefined);
  /** The next to redo is the last. */
  private readonly undone = signal<readonly Edit[]>([]);
  readonly canRedo = computed(() => this.undone.value.length > 0);
  private readonly queue = createQueue();

  constructor(
    private readonly feed: Feed,
    private readonly transport: Transport,
  ) {}

  begin({ setup }: View): void {
    this.feed.edits = setup.edits ?? [];
    this.original.value = undefined;
    this.undone.value = [];
  }

  edit = (changes: Change[]): Promise<InputError | undefined> =>
    this.inTurn(({ step }) => {
      const earlier = this.feed.edits.filter((edit) => edit.step < step);
      return this.fork([...earlier, { step, changes }], [], step + 1);
    });

  undo = (): Promise<void> => this.inTurn(() => this.undoFrom(this.feed.edits.length - 1));
  undoAll = (): Promise<void> => this.inTurn(() => this.undoFrom(0));

  redo = (): Promise<void> =>
    this.inTurn(async () => {
      const edit = this.undone.value.at(-1);
      if (edit) await this.fork([...this.feed.edits, edit], this.undone.value.slice(0, -1), edit.step + 1);
    });

  /** Starts `task` once earlier edits are done and the run is at rest. */
  private inTurn<Answer>(task: (frame: Frame) => Promise<Answer>): Promise<Answer | undefined> {
    return this.queue(async () => {
      await this.transport.settle();
      const view = this.feed.view.value;
      return view && task(view.frame);
    });
  }

  private async undoFrom(index: number): Promise<void> {
    const { edits } = this.feed;
    const first = edits[index];
    const undone = [...this.undone.value, ...edits.slice(index).reverse()];
    if (first) await this.fork(edits.slice(0, index), undone, first.step);
  }

  private async fork(edits: Edit[], undone: readonly Edit[], step: number): Promise<InputError | undefined> {
    const { feed, transport } = this;
    const before = feed.view.value;
    const refusal = await feed.ask<InputError | undefined>((api, id) => api.setEdits(id, edits));
    if (refusal || before?.runId !== feed.view.value?.runId) return refusal;
    if (feed.edits.length === 0 || edits.length === 0)
      this.original.value = edits.length > 0 ? before : undefined;
    feed.edits = edits;
    this.undone.value = undone;
    transport.loop.value = undefined;
    await transport.seek(step);
    return undefined;
  }
}
