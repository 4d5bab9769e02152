import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import "./tabs.css";

export interface Tab<Id> {
  id: Id;
  name: string;
  content: ComponentChildren;
}

interface Props<Id> {
  label: string;
  tabs: Tab<Id>[];
  /** The first tab stands in for one that is not there. */
  open: Signal<Id>;
  /** Goes at the end of the row of tabs. */
  action?: ComponentChildren;
}

/** Only the chosen tab is mounted, so the others cost nothing while a run plays. */
export function Tabs<Id>({ label, tabs, open, action }: Props<Id>) {
  const id = useId();
  const chosen = Math.max(
    0,
    tabs.findIndex((tab) => tab.id === open.value),
  );

  function choose(index: number) {
    const tab = tabs[index];
    if (tab) open.value = tab.id;
  }

  function onKeyDown(event: KeyboardEvent) {
    const wanted = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    choose(index);
    document.getElementById(`${id}-${index}`)?.focus();
  }

  return (
    <div class="tabs">
      <div class="tabs-row">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map(({ name }, index) => (
            <button
              key={name}
              type="button"
              role="tab"
              id={`${id}-${index}`}
              aria-selected={index === chosen}
              aria-controls={id}
              tabIndex={index === chosen ? 0 : -1}
              onClick={() => choose(index)}
            >
              {name}
            </button>
          ))}
        </div>
        {action && <div class="tabs-action">{action}</div>}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the panel scrolls, so the keyboard must reach it. */}
      <div key={chosen} id={id} role="tabpanel" aria-labelledby={`${id}-${chosen}`} tabIndex={0}>
        {tabs[chosen]?.content}
      </div>
    </div>
  );
}
