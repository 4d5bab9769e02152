import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import "./tabs.css";

interface Props {
  label: string;
  tabs: { name: string; content: ComponentChildren }[];
  /** Goes at the end of the row of tabs. */
  action?: ComponentChildren;
}

/** Only the chosen tab is mounted, so the others cost nothing while a run plays. */
export function Tabs({ label, tabs, action }: Props) {
  const id = useId();
  const [chosen, choose] = useState(0);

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
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the panel scrolls, so the keyboard must reach it. */}
      <div key={chosen} id={id} role="tabpanel" aria-labelledby={`${id}-${chosen}`} tabIndex={0}>
        {tabs[chosen]?.content}
      </div>
    </div>
  );
}
