import { batch, computed, signal } from "@preact/signals";
import type { Change, InputError, Setup } from "#wasm/quasipack.js";
import type { SetupEditor } from "../controls/types";
import { itemChanges, withItems } from "../debug/inspect/editedItems";
import type { EngineAssets } from "../engine/protocol";
import type { BadLink } from "../link/link";
import { DEFAULT_SETUP } from "../link/link";
import { createPlayer } from "../player/player";
import { createQueue } from "../player/queue";
import type { Player } from "../player/types";
import { Clock } from "./clock";
import {
  type Comparison,
  commonSettings,
  recipeOf,
  type Shared,
  setupOf,
  sharedOf,
  type Variant,
  variantOf,
} from "./comparison";
import { Lane } from "./lane";
import { DEFAULT_COMPARISON, type Linked } from "./link";
import { Study } from "./study";

/** The fast method serves every problem, so its refusal is the problem's own. */
const ANY_PROBLEM: Variant = { method: "fast", seed: "1", settings: {} };
const A_TRACE: InputError = { place: { kind: "file" }, cause: { kind: "readOnly" } };

/** Holds a comparison, and keeps its lanes and its study true to it. */
export class Bench {
  readonly comparison = signal(DEFAULT_COMPARISON);
  readonly lanes = signal<Lane[]>([]);
  readonly study = signal<Study | undefined>(undefined);
  /** Why the link's comparison is not the one on show. */
  readonly fault = signal<BadLink | undefined>(undefined);
  /** The link's lanes ran another revision of a method than they do now. */
  readonly outdated = signal(false);
  readonly clock = new Clock(
    this.lanes,
    computed(() => this.comparison.value.budget),
  );
  /** Never plays. It judges the shared problem and describes it, whatever the lanes make of it. */
  readonly judge: Player;
  /** How many changes are under way. Until they are done, what is on show may be half of one. */
  readonly pending = signal(0);
  private readonly queue = createQueue();
  private closed = false;

  constructor(
    private readonly assets: EngineAssets,
    /** Back undoes a push. */
    private readonly onEdited: (how: "push" | "replace") => void,
  ) {
    this.judge = createPlayer(assets);
  }

  open = (linked: Linked | { fault: BadLink }): Promise<void> =>
    this.inTurn(async () => {
      if ("fault" in linked) return this.refuse(linked.fault);
      const { work, seeds, changes } = linked;
      const comparison = {
        ...linked.comparison,
        shared: await this.edited(linked.comparison.shared, changes),
      };
      const error = await this.judgeProblem(comparison.shared);
      if (error)
        return this.refuse({ kind: "refused", wanted: setupOf(comparison.shared, ANY_PROBLEM), error });
      await this.begin(comparison, work);
      this.outdated.value = linked.outdated ?? false;
      if (seeds !== undefined && seeds !== this.study.value?.seeds) this.startStudy(seeds);
    });

  /** The lanes stay at their moment. */
  edit = (change: (comparison: Comparison) => Partial<Comparison>): Promise<void> =>
    this.inTurn(() => this.amend(change(this.comparison.value)));

  /** Starts these lanes from the beginning. */
  ask = (variants: Variant[]): Promise<void> =>
    this.inTurn(async () => {
      await this.begin({ ...this.comparison.value, variants });
      this.onEdited("push");
    });

  /** For the pickers of the problem, its rule and its goal. */
  readonly problemEditor: SetupEditor = {
    setup: computed(() => this.setupAt(0)),
    change: (change) =>
      this.inTurn(() => this.changeProblem({ ...this.setupAt(0), ...change(this.setupAt(0)) })),
    openSaved: ({ setup }) => this.inTurn(() => this.changeProblem(setup)),
  };

  /** For the pickers of one lane's method, seed and settings. */
  laneEditor(index: number): SetupEditor {
    return {
      ...this.problemEditor,
      setup: computed(() => this.setupAt(index)),
      change: (change) =>
        this.inTurn(() => this.changeLane(index, { ...this.setupAt(index), ...change(this.setupAt(index)) })),
    };
  }

  /** Starts again any engine that has failed. */
  retry = (): Promise<void> =>
    this.inTurn(async () => {
      await this.judgeProblem(this.comparison.value.shared);
      await this.show(this.comparison.value);
    });

  runSeeds = (): Promise<void> =>
    this.inTurn(async () => {
      if (this.closed) return;
      this.clock.pause();
      this.startStudy();
      this.onEdited("replace");
    });

  stopSeeds = (): Promise<void> =>
    this.inTurn(async () => {
      this.study.value?.stop();
      this.onEdited("replace");
    });

  close(): void {
    this.closed = true;
    this.study.value?.stop();
    void this.clock.seek(0);
    for (const { player } of this.lanes.value) player.dispose();
    this.judge.dispose();
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    this.pending.value = this.pending.peek() + 1;
    return this.queue(task).finally(() => this.pending.value--);
  }

  private startStudy(seeds?: number): void {
    this.dropStudy();
    const serves = (index: number) => this.lanes.value[index]?.view.value !== undefined;
    if (this.closed || !this.lanes.value.some((_, index) => serves(index))) return;
    this.study.value = new Study(this.assets, this.comparison.value, serves, seeds);
  }

  private setupAt(index: number): Setup {
    const { shared, variants } = this.comparison.value;
    return setupOf(shared, variants[index] ?? variantOf(DEFAULT_SETUP));
  }

  private async refuse(fault: BadLink): Promise<void> {
    await this.judgeProblem(DEFAULT_COMPARISON.shared);
    await this.begin(DEFAULT_COMPARISON);
    this.fault.value = fault;
  }

  /** Edits belong to one run, but what they did to the items, such as pinning one, belongs to the problem. */
  private async edited(shared: Shared, changes: Change[] = []): Promise<Shared> {
    if (changes.length === 0 || this.closed) return shared;
    const setup = { ...setupOf(shared, ANY_PROBLEM), edits: [{ step: 0, changes }] };
    const isMade = !(await this.judge.load(setup)) && (await this.judge.seek(1));
    const info = this.judge.view.value?.info;
    return isMade && info ? sharedOf(withItems(setup, info)) : shared;
  }

  private async judgeProblem(shared: Shared): Promise<InputError | undefined> {
    if (this.closed) return undefined;
    const error = await this.judge.load(setupOf(shared, ANY_PROBLEM));
    if (error || !this.judge.view.value?.info.trace) return error;
    await this.judge.load(setupOf(this.comparison.value.shared, ANY_PROBLEM));
    return A_TRACE;
  }

  private async changeProblem(setup: Setup): Promise<InputError | undefined> {
    const shared = await this.edited(sharedOf(setup), itemChanges(setup));
    const error = await this.judgeProblem(shared);
    if (error) return error;
    const { value: comparison } = this.comparison;
    await this.begin({ ...comparison, shared, variants: comparison.variants.with(0, variantOf(setup)) });
    this.onEdited("push");
    return undefined;
  }

  /** A bad number goes back to its field. A method that cannot serve is kept, and its lane says why. */
  private async changeLane(index: number, setup: Setup): Promise<InputError | undefined> {
    const [lane, { shared, variants }] = [this.lanes.value[index], this.comparison.value];
    const before = variants[index];
    if (!lane || !before || this.closed) return undefined;
    if (lane.view.value && setup.method === before.method) {
      const error = await lane.player.load(setupOf(shared, variantOf(setup)));
      if (error) return error;
    }
    const common =
      setup.method === before.method
        ? {}
        : commonSettings(this.judge.catalogue.value, variants, setup.method);
    const variant = { ...variantOf(setup), settings: { ...common, ...setup.settings } };
    await this.amend({ variants: variants.with(index, variant) });
    return undefined;
  }

  private async amend(change: Partial<Comparison>): Promise<void> {
    await this.show({ ...this.comparison.value, ...change });
    this.onEdited("push");
  }

  private async begin(comparison: Comparison, work?: number): Promise<void> {
    void this.clock.seek(0);
    await this.show(comparison);
    if (this.closed) return;
    if (work !== undefined) void this.clock.seek(work);
    else if (!matchMedia("(prefers-reduced-motion: reduce)").matches) this.clock.play();
  }

  private async show(wanted: Comparison): Promise<void> {
    if (this.closed) return;
    const { value: before } = this.comparison;
    // One object for one problem lets the lanes keep their runs through Back and Forward.
    const isSame =
      wanted.shared === before.shared || JSON.stringify(wanted.shared) === JSON.stringify(before.shared);
    const comparison = isSame ? { ...wanted, shared: before.shared } : wanted;
    const { shared, variants } = comparison;
    for (const { player } of this.lanes.value.slice(variants.length)) player.dispose();
    const pairs = variants.map((variant, index) => ({
      variant,
      lane: this.lanes.value[index] ?? new Lane(this.assets),
    }));
    batch(() => {
      if (!isSame || studied(comparison) !== studied(before)) this.dropStudy();
      this.comparison.value = comparison;
      this.lanes.value = pairs.map(({ lane }) => lane);
      this.fault.value = undefined;
      this.outdated.value = false;
    });
    await Promise.all(pairs.map(({ lane, variant }) => lane.load(shared, variant)));
    void this.clock.level();
  }

  private dropStudy(): void {
    this.study.value?.stop();
    this.study.value = undefined;
  }
}

/** A study has seeds of its own, so it outlasts a change of the lanes' seeds. */
const studied = ({ variants, budget }: Comparison) => [budget, ...variants.map(recipeOf)].join();
