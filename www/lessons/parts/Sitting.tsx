import { type ReadonlySignal, type Signal, signal, useSignal, useSignalEffect } from "@preact/signals";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import type { Failure } from "../../engine/protocol";

interface Props {
  /** The lesson's name. */
  name: string;
  memory: Map<string, unknown>;
}

interface Current extends Props {
  /** Of any of the lesson's workers. The figure shows it. */
  failure: Signal<Failure | undefined>;
  retry(): void;
}

const Context = createContext<Current | undefined>(undefined);

/** One visit to a lesson. Trying again after a failure starts its workers anew, and keeps its notes. */
export function Sitting({ name, memory, children }: Props & { children: ComponentChildren }) {
  const failure = useSignal<Failure | undefined>(undefined);
  const [tries, setTries] = useState(0);
  const current = useMemo(() => {
    function retry() {
      failure.value = undefined;
      setTries(tries + 1);
    }
    return { name, memory, failure, retry };
  }, [name, memory, tries]);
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
  const { name, memory } = useSitting();
  const place = `learn/${name}/${key}`;
  if (!memory.has(place)) memory.set(place, signal(first));
  return memory.get(place);
}

/** Has the figure tell of a failure of any of these. */
export function useWatch(...workers: { failure: ReadonlySignal<Failure | undefined> }[]): void {
  const { failure } = useSitting();
  useSignalEffect(() => {
    const found = workers.map((worker) => worker.failure.value).find(Boolean);
    if (found) failure.value = found;
  });
}
