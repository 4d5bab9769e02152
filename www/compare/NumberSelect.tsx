import { Select } from "../ui/Select";

interface Props {
  label: string;
  choices: number[];
  /** It joins the choices if it is not among them, as a link's may not be. */
  value: number;
  write: (value: number) => string;
  onChoose: (value: number) => void;
}

export function NumberSelect({ label, choices, value, write, onChoose }: Props) {
  const values = [...new Set([...choices, value])].sort((a, b) => a - b);
  return (
    <Select
      label={label}
      options={values.map(String)}
      names={Object.fromEntries(values.map((choice) => [choice, write(choice)]))}
      value={String(value)}
      onChoose={(text) => onChoose(Number(text))}
    />
  );
}
