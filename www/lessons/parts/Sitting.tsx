import { type ReadonlySignal, type Signal, signal, useSignal, useSignalEffect } from "@preact/signals";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import type { Failure } from "../../engine/protocol";

interface Props {
  /** The lesson's name. */
  name: string;
}

interface Current extends Props {
  /** Of any of the lesson's workers. The figure shows it. */
  failure: Signal<Failure | undefined>;
  retry(): void;
}

/** Every lesson's, for as long as the page lasts. */
const notes = new Map<string, Signal<unknown>>();

const Context = createContext<Current | undefined>(undefined);

/** One visit to a lesson. Trying again after a failure starts its workers anew, and keeps its notes. */
export function Sitting({ name, children }: Props & { children: ComponentChildren }) {
  const failure = useSignal<Failure | undefined>(undefined);
  const [tries, setTries] = useState(0);
  const current = useMemo(() => {
    function retry() {
      failure.value = undefined;
      setTries(tries + 1);
    }
    return { name, failure, retry };
  }, [name, tries]);
  return (
    <Context.Provider key={tries} value={current}>
      {children}
    </Context.Provider>
  );
}

export function useSitting(): Current {
  const current = useContext(Context);
  if (!current) throw new Error("A lesson's parts need a Sitting around them");
  return current;
}

/** A signal for what the reader answered or found, which is still there on coming back to the lesson. */
export function useNote<Value>(key: string): Signal<Value | undefined>;
export function useNote<Value>(key: string, first: Value): Signal<Value>;
export function useNote(key: string, first?: unknown) {
  const place = `${useSitting().name}/${key}`;
  if (!notes.has(place)) notes.set(place, signal(first));
  return notes.get(place);
}

/** Has the figure tell of a failure of any of these. */
export function useWatch(...workers: { failure: ReadonlySignal<Failure | undefined> }[]): void {
  const { failure } = useSitting();
  useSignalEffect(() => {
    const found = workers.map((worker) => worker.failure.value).find(Boolean);
    if (found) failure.value = found;
  });
}
