import { splitAtNumbers, splitLastNumber } from "./splitNumbers";
import "./name.css";

/** Text for a box that ends in an ellipsis, which then falls before or after a number, but never within it. */
export function WholeNumbers({ text }: { text: string }) {
  const parts = splitAtNumbers(text);
  return <>{parts.map((part, index) => (index % 2 ? <span class="whole-number">{part}</span> : part))}</>;
}

/** A name in little room. Its label may be cut, but never within a number, and a last number stays. */
export function Name({ name }: { name: string }) {
  const [label, last] = splitLastNumber(name);
  return (
    <span class="name" title={label ? name : undefined}>
      <span class="name-label">
        <WholeNumbers text={label} />
      </span>
      {last}
    </span>
  );
}
