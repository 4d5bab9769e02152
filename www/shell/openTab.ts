import { type Signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { Source } from "../player/types";
import type { Focus } from "../stage/focus";

export type TabId = "explain" | "inspect" | "why" | "events" | "settings";

/** The sidebar's open tab. It follows what the user turns to, and anyone may set it. */
export function useOpenTab(source: Source, { selection }: Focus): Signal<TabId> {
  const tab = useSignal<TabId>("explain");
  const givenRadius = useComputed(() => source.view.value?.info.given?.radius);
  // A newly opened layout brings back the first tab, which has its verdict, unless the diagnosis is open.
  useSignalEffect(() => {
    if (givenRadius.value !== undefined && tab.peek() !== "why") tab.value = "explain";
  });
  useSignalEffect(() => {
    if (selection.value && tab.peek() !== "why") tab.value = "inspect";
  });
  return tab;
}
