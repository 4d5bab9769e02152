import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Change, Diagnosis, InputError, Scene, WayOut } from "#wasm/quasipack.js";
import type { Source, View } from "../player/types";
import type { Focus, Selection } from "./focus";
import { relaxedView, withScene } from "./standIn";

/** What the user's focus adds to the picture. */
export interface Overlay {
  scene: Scene;
  selection: Selection | undefined;
  trail: Float64Array | undefined;
  diagnosis: Diagnosis | undefined;
  ghost: WayOut | undefined;
  magnify: boolean;
  editing: boolean;
}

/** A run as one stage shows it under a focus. Its view may be a preview or a relaxed copy. */
export interface Staging extends Source {
  focus: Focus;
  /** Undefined while there is nothing to add, so that a plain frame pays nothing for it. */
  overlay: ReadonlySignal<Overlay | undefined>;
  /** The diagnosis whose copy is on show. */
  diagnosis: ReadonlySignal<Diagnosis | undefined>;
  editable: ReadonlySignal<boolean>;
  editing: ReadonlySignal<boolean>;
  /** What the drag under way would do if it ended now. */
  dragged: Signal<Change | undefined>;
  /** Why the last drop or pin was refused. */
  refusal: Signal<InputError | undefined>;
  /** The magnifier's power in the last picture; undefined when it found nothing to magnify. */
  magnification: Signal<number | undefined>;
}

export function createStaging(source: Source, showBest: ReadonlySignal<boolean>, focus: Focus): Staging {
  const isLive = computed(() => !(showBest.value && source.view.value?.frame.best));
  const count = computed(() => source.view.value?.frame.scene.ids.length);
  const diagnosis = computed(() => {
    const found = isLive.value && !focus.preview.value ? focus.diagnosis.value : undefined;
    return found?.relaxed.length === count.value ? found : undefined;
  });
  const view = computed(() => standIn(source.view.value, focus.preview.value, diagnosis.value));
  const editable = computed(() => isLive.value && !source.view.value?.info.trace);
  const editing = computed(() => editable.value && focus.editing.value);
  const overlay = computed(() => {
    const marks = {
      selection: focus.selection.value,
      trail: isLive.value && focus.selection.value?.kind === "item" ? focus.trail.value : undefined,
      diagnosis: diagnosis.value,
      ghost: isLive.value && !focus.preview.value ? focus.ghost.value : undefined,
      magnify: focus.magnify.value,
      editing: editing.value,
    };
    const scene = Object.values(marks).some(Boolean) ? view.value?.frame.scene : undefined;
    return scene && { ...marks, scene };
  });
  const reports = {
    dragged: signal(undefined),
    refusal: signal(undefined),
    magnification: signal(undefined),
  };
  return { focus, view, overlay, diagnosis, editable, editing, ...reports };
}

function standIn(view?: View, preview?: Scene, diagnosis?: Diagnosis): View | undefined {
  if (view && preview) return withScene(view, preview);
  return view && diagnosis ? relaxedView(view, diagnosis) : view;
}

/** The selected item's place in the scene. */
export function indexOfSelected(overlay: Overlay | undefined): number | undefined {
  const index = overlay?.selection?.kind === "item" ? overlay.scene.ids.indexOf(overlay.selection.id) : -1;
  return index < 0 ? undefined : index;
}
