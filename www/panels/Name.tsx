import "./name.css";

/** An item's name in little room. Its label may be cut, but never within a number, and a last number stays. */
export function Name({ name }: { name: string }) {
  const [, label = name, last] = /^(|.*?[^\d.,#])(#?\d[\d.,]*)$/s.exec(name) ?? [];
  const parts = label.split(/(\d[\d.,]*)/);
  return (
    <span class="name" title={label ? name : undefined}>
      <span class="name-label">{parts.map((part, index) => (index % 2 ? <span>{part}</span> : part))}</span>
      {last}
    </span>
  );
}
