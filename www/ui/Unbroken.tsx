import "./unbroken.css";

/** Text with numbers in it. A browser would otherwise break 4.7e-6 at its hyphen. */
export function Unbroken({ text }: { text: string }) {
  const parts = text.split(/([\d.]+e-\d+)/);
  return <>{parts.map((part, index) => (index % 2 ? <span class="unbroken">{part}</span> : part))}</>;
}
