import { computed, signal } from "@preact/signals";
import type { InputError, ProblemSource } from "#wasm/quasipack.js";
import type { Hints, Previewed, Table } from "#wasm/quasipack_files.js";
import { withMethod, withProblem } from "../controls/edits";
import { rushAnswer } from "../controls/seekAnswer";
import type { ControlProps } from "../controls/types";
import { plainNumber } from "../i18n/typedNumbers";
import { type Draft, draftOf, hasCentres, previewOf, tableIn } from "./draft";
import { createReader } from "./reader";
import { tableOfItems } from "./table";

/** The reader's limit. A larger file is never read whole. */
const MOST_BYTES = 20 << 20;
const MOST_UNDOS = 100;
/** After this long, the page says that it is reading. */
const PATIENCE_MILLISECONDS = 500;

/** What the user should hear about a file, outside its preview. */
export type News = { name: string } & (
  | { kind: "refused"; error: InputError }
  | { kind: "unreadable" | "noReader" | "reading" | "thinned" }
  | { kind: "container"; radius: number; sides: number[] | undefined }
);

const MENDED_BY_HINT = ["ambiguousNumber", "mixedDecimals"];
const DAMAGED: InputError = { place: { kind: "file" }, cause: { kind: "damaged" } };

/** Where files, pasted text and tables wait until they are fit to run. Until then the run is left alone. */
export class Desk {
  readonly reader = createReader();
  readonly news = signal<News>();
  /** The draft last edited, until it runs. */
  readonly unfinished = signal<Draft>();
  /** The one on show is last, after those that Undo leads back to. */
  private readonly drafts = signal<Draft[]>([]);
  readonly draft = computed(() => this.drafts.value.at(-1));
  readonly canUndo = computed(() => this.drafts.value.length > 1);
  private lastField: string | undefined;
  /** The draft last packed. Its problem may have to wait for a method that can run it. */
  private packed: { draft: Draft; problem: ProblemSource } | undefined;

  constructor(
    private readonly controls: ControlProps,
    private readonly onOpened: () => void,
    /** Whether bare items are packed at once by the fast method, or left to the method in use. */
    private readonly answersFirst = false,
  ) {
    let running: ProblemSource | undefined;
    controls.editor.setup.subscribe(({ problem }) => {
      this.news.value = undefined;
      if (problem !== running && problem === this.packed?.problem) this.onRunning(this.packed.draft);
      running = problem;
    });
  }

  readonly open = (file: File) =>
    this.attempt(file.name, async () => {
      const thinned = file.size > MOST_BYTES;
      const bytes = thinned ? await this.reader.thinTrace(file) : new Uint8Array(await file.arrayBuffer());
      const error =
        "cause" in bytes ? bytes : await this.receive(await draftOf(this.reader, file.name, bytes));
      if (thinned && !error) this.news.value = { name: file.name, kind: "thinned" };
      return error;
    });

  async reread({ name, origin, choices }: Draft, hints: Hints): Promise<void> {
    if (!origin) return;
    await this.attempt(name, async () => {
      const draft = await draftOf(this.reader, name, origin.bytes, { ...origin.hints, ...hints });
      return this.receive({ ...draft, choices });
    });
  }

  /** Shows the running problem as a table, in the user's own columns while those still describe it. */
  async editRunning(name: string): Promise<void> {
    const { setup, info } = this.controls.player.view.peek() ?? {};
    if (!setup || !info) return;
    const { problem, gap, wallGap, apart, aspect, box, radius, howMany } = setup;
    const file = problem.kind === "file" && !info.trace ? problem : undefined;
    const weightless = info.items.every(({ mass }) => mass === undefined);
    // Masses that the user goes on to type must outrank an earlier choice that would ignore them.
    const balance = weightless ? undefined : setup.balance;
    const dim = info.dim === 3 ? "3" : undefined;
    const choices = { dim, gap, wallGap, apart, aspect, box, radius, howMany, balance };
    await this.attempt(file?.name ?? name, async () => {
      const asOpened = file && !setup.edits?.length && !setup.mass;
      const own = this.packed?.problem === problem ? this.packed.draft.table : undefined;
      const table = asOpened ? (own ?? (await tableIn(this.reader, file.text))) : tableOfItems(info);
      this.show({ name: file?.name ?? name, table, choices, edited: false });
      return undefined;
    });
  }

  show(draft: Draft): void {
    this.lastField = undefined;
    this.news.value = undefined;
    this.drafts.value = [...this.drafts.value.slice(-MOST_UNDOS), draft];
  }

  /** Keystrokes in one `field` are undone together. */
  edit(table: Table, field?: string): void {
    this.revise({ table, edited: true }, field);
  }

  /** New items keep only the shape and the gap of those that they replace. */
  replace(name: string, table: Table): void {
    const { dim, gap } = this.draft.value?.choices ?? {};
    this.revise({ name, table, choices: { dim, gap }, origin: undefined, doubt: undefined, edited: true });
  }

  revise(change: Partial<Draft>, field?: string): void {
    const before = this.draft.value;
    if (!before) return;
    const draft = { ...before, ...change };
    if (field && field === this.lastField) this.drafts.value = this.drafts.value.with(-1, draft);
    else this.show(draft);
    this.lastField = field;
    if (draft.edited) this.unfinished.value = draft;
  }

  readonly undo = () => {
    const undone = this.draft.value;
    this.lastField = undefined;
    this.drafts.value = this.drafts.value.slice(0, -1);
    const draft = this.draft.value;
    if (draft?.edited) this.unfinished.value = draft;
    else if (undone === this.unfinished.value) this.unfinished.value = undefined;
  };

  readonly close = () => {
    this.drafts.value = [];
  };

  /** Runs a draft. If it is refused, it stays on show. */
  async pack(draft: Draft): Promise<InputError | undefined> {
    const content = (await previewOf(this.reader, draft))?.content;
    if (!content) return undefined;
    const error = await this.start(draft, content);
    if (error) return error;
    this.close();
    this.onOpened();
    return undefined;
  }

  private onRunning(draft: Draft): void {
    if (draft === this.unfinished.value) this.unfinished.value = undefined;
    const content = draft.origin?.preview.content;
    if (content?.kind !== "problem" || !content.placed || draft.edited || !content.container) return;
    this.news.value = {
      name: draft.name,
      kind: "container",
      radius: content.container,
      sides: content.sides,
    };
  }

  private async start(draft: Draft, content: Previewed): Promise<InputError | undefined> {
    const { name, choices } = draft;
    const { editor, player } = this.controls;
    if (content.kind === "refused") return content.error;
    if (content.kind === "run") return editor.openSaved(content);
    const problem = { kind: "file", name, text: content.text } as const;
    this.packed = { draft, problem };
    const unplaced = content.kind === "problem" && !content.placed;
    const dim = content.kind === "problem" && !hasCentres(content) ? choices.dim : undefined;
    const gap = plainNumber(choices.gap ?? "") || undefined;
    const answers = this.answersFirst && unplaced;
    // Opening a layout should not wait for a choice that has one answer.
    const onlyFast = this.answersFirst && Boolean(choices.aspect ?? choices.apart?.length);
    const error = await editor.change((setup) => {
      const posed = { ...withProblem(setup, problem), ...choices, dim, gap };
      return answers || onlyFast ? withMethod(player.catalogue.value, posed, "fast") : posed;
    });
    if (answers && editor.setup.value.problem === problem) rushAnswer(player);
    return error;
  }

  /** The preview is for whatever the user could check or mend. The rest opens, or is refused, at once. */
  private async receive(draft: Draft & Required<Pick<Draft, "origin">>): Promise<InputError | undefined> {
    const { content, notes } = draft.origin.preview;
    const needsLook =
      content.kind === "refused"
        ? draft.table || notes.length > 0 || MENDED_BY_HINT.includes(content.error.cause.kind)
        : content.kind === "problem" && (!content.placed || notes.length > 0 || this.draft.value);
    if (!needsLook) return this.pack(draft);
    this.show(draft);
    return undefined;
  }

  private async attempt(name: string, task: () => Promise<InputError | undefined>): Promise<void> {
    const reading: News = { name, kind: "reading" };
    const slow = setTimeout(() => (this.news.value ??= reading), PATIENCE_MILLISECONDS);
    this.news.value = undefined;
    try {
      const error = await task();
      if (error) this.news.value = { name, kind: "refused", error };
    } catch (thrown) {
      this.news.value = newsOf(name, thrown);
    }
    clearTimeout(slow);
    if (this.news.peek() === reading) this.news.value = undefined;
  }
}

/** An error loses its class on the way out of the worker, but keeps its name. */
function newsOf(name: string, thrown: unknown): News {
  const failure = thrown instanceof Error ? thrown.name : "";
  if (failure === "RuntimeError") return { name, kind: "refused", error: DAMAGED };
  return { name, kind: ["NotReadableError", "NotFoundError"].includes(failure) ? "unreadable" : "noReader" };
}
