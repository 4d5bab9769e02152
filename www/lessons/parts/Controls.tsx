import type { ComponentChildren } from "preact";
import type { Tone } from "./Prose";

/** A live number under the picture. */
export function Reading({
  name,
  tone,
  children,
}: {
  name: ComponentChildren;
  tone?: Tone;
  children: ComponentChildren;
}) {
  return (
    <p class="reading">
      <span>{name}</span>
      <b class={tone && `tone-${tone}`}>{children}</b>
    </p>
  );
}

interface SliderProps {
  name: string;
  value: number;
  /** The value as it is shown and spoken. */
  text?: string;
  min: number;
  max: number;
  step: number;
  onInput(value: number): void;
  /** When the hand lets go, and after each key. */
  onSettle?(value: number): void;
}

export function Slider({ name, value, text = String(value), onInput, onSettle, ...range }: SliderProps) {
  return (
    <label class="slider">
      <span>{name}</span>
      <input
        type="range"
        {...range}
        value={value}
        aria-label={name}
        aria-valuetext={text}
        onInput={({ currentTarget }) => onInput(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => onSettle?.(currentTarget.valueAsNumber)}
      />
      <b>{text}</b>
    </label>
  );
}

interface ActionProps {
  onClick(event: MouseEvent): void;
  primary?: boolean;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Action({ primary, ...props }: ActionProps) {
  return <button type="button" class={primary ? "button primary" : "button"} {...props} />;
}
