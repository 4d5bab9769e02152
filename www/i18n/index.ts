import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { en } from "./en";

/** The shape that every language's catalogue must have. */
export type Strings = typeof en;

export const StringsContext = createContext<Strings>(en);

export function useStrings(): Strings {
  return useContext(StringsContext);
}
