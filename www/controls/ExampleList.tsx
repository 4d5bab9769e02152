import { useStrings } from "../i18n";
import { singleClick } from "../ui/singleClick";
import { EXAMPLE_NAMES, type ExampleName, openExample } from "./examples";
import type { ControlProps } from "./types";
import "./examples.css";

export function ExampleList({ onOpened, ...props }: ControlProps & { onOpened?: () => void }) {
  const t = useStrings().why.examples;

  async function open(name: ExampleName, button: HTMLElement) {
    await openExample(props, name);
    // The verdict is at the top of the panel, and this list is at its end.
    button.closest("[role=tabpanel]")?.scrollTo({ top: 0 });
    onOpened?.();
  }

  return (
    <section class="examples">
      <h2>{t.title}</h2>
      {EXAMPLE_NAMES.map((name) => (
        <button
          key={name}
          type="button"
          onClick={singleClick(({ currentTarget }) => open(name, currentTarget))}
        >
          <b>{t.each[name].name}</b> <span class="note">{t.each[name].about}</span>
        </button>
      ))}
    </section>
  );
}
