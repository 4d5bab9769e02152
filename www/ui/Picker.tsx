import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { Icon } from "./Icon";
import { WholeNumbers } from "./Name";
import { Popover } from "./Popover";
import { singleClick } from "./singleClick";

interface Props {
  label: string;
  value: string;
  /** For content that is loaded only once it is wanted. */
  onOpen?: () => void;
  children: (close: () => void) => ComponentChildren;
}

/** A button that shows a current choice, and opens the ways to change it. */
export function Picker({ label, value, onOpen, children }: Props) {
  const id = useId();
  // Without its own label, the button would be read out with a pause around each number.
  return (
    <>
      <button type="button" class="button picker" popovertarget={id} aria-label={`${label} ${value}`}>
        <span class="muted roomy-only">{label}</span>{" "}
        <span class="picker-value" title={value}>
          <WholeNumbers text={value} />
        </span>
        <Icon name="chevron" />
      </button>
      <Popover id={id} label={label} onToggle={(open) => open && onOpen?.()}>
        {children(() => document.getElementById(id)?.togglePopover(false))}
      </Popover>
    </>
  );
}

/** One of a picker's ready-made choices. */
export function Choice(props: { chosen: boolean; onChoose: () => void; children: ComponentChildren }) {
  return (
    <button type="button" class="choice" aria-current={props.chosen} onClick={singleClick(props.onChoose)}>
      <Icon name="check" />
      {props.children}
    </button>
  );
}
