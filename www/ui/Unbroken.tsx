import "./unbroken.css";

/** Text with numbers in it. A browser would otherwise break 4.7e-6 at its hyphen. */
export function Unbroken({ text }: { text: string }) {
  const words = text.split(/( )/);
  return <>{words.map((word) => (/\de-/.test(word) ? <span class="unbroken">{word}</span> : word))}</>;
}
