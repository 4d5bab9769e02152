import { batch } from "@preact/signals";
import type { Change } from "#wasm/quasipack.js";
import type { Staging } from "./staging";
import type { Editor } from "./types";

/** An edit that is tried over and over, and then made or dropped. One preview is under way at a time. */
export class Trial {
  private latest: Change | undefined;
  private isAsking = false;
  private isOver = false;

  constructor(
    private readonly editor: Editor,
    private readonly staging: Pick<Staging, "focus" | "dragged" | "refusal">,
  ) {}

  try(change: Change): void {
    // Selected, a sphere stays in sight when it passes behind others.
    if (!this.latest && "item" in change)
      this.staging.focus.selection.value = { kind: "item", id: change.item };
    this.latest = change;
    this.staging.dragged.value = change;
    if (!this.isAsking) void this.catchUp();
  }

  /** The preview stays up until the edit's frame is there to replace it. */
  async commit(): Promise<void> {
    this.isOver = true;
    if (this.latest) this.staging.refusal.value = await this.editor.edit([this.latest]);
    this.cancel();
  }

  cancel(): void {
    this.isOver = true;
    if (!this.latest) return;
    batch(() => {
      this.staging.focus.preview.value = undefined;
      this.staging.dragged.value = undefined;
    });
  }

  private async catchUp(): Promise<void> {
    this.isAsking = true;
    let asked: Change | undefined;
    while (this.latest && this.latest !== asked && !this.isOver) {
      asked = this.latest;
      const scene = await this.editor.preview([asked]);
      if (scene && !this.isOver) this.staging.focus.preview.value = scene;
    }
    this.isAsking = false;
  }
}
