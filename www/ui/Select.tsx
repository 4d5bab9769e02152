import { Icon } from "./Icon";
import "./field.css";

interface Props<T extends string> {
  label: string;
  /** Whether the label is shown, or only spoken. */
  captioned?: boolean;
  options: readonly T[];
  names: Record<T, string>;
  value: T;
  onChoose: (value: T) => void;
  /** From `useHint`. */
  trigger?: object;
}

export function Select<T extends string>(props: Props<T>) {
  const { label, options, names, value } = props;
  return (
    <label class="button select">
      {props.captioned && <span class="muted roomy-only">{label}</span>}
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => props.onChoose(options[currentTarget.selectedIndex] ?? value)}
        {...props.trigger}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {names[option]}
          </option>
        ))}
      </select>
      <Icon name="chevron" />
    </label>
  );
}
