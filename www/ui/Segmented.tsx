import { useId } from "preact/hooks";
import "./segmented.css";

interface Props<T extends string> {
  label: string;
  names: Record<T, string>;
  /** Undefined chooses none. */
  value: T | undefined;
  onChoose: (value: T) => void;
}

/** A few radio buttons, drawn as one control. */
export function Segmented<T extends string>({ label, names, value, onChoose }: Props<T>) {
  const group = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {(Object.keys(names) as T[]).map((option) => (
        <label key={option}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChoose(option)} />
          {names[option]}
        </label>
      ))}
    </div>
  );
}
