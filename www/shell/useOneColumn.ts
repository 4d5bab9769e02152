import { useEffect, useState } from "preact/hooks";

/** As in workbench.css. */
const ONE_COLUMN = "(width < 62rem)";

/** Whether the sidebar lies under the stage, where most of it is out of sight. */
export function useOneColumn(): boolean {
  const [matches, setMatches] = useState(() => matchMedia(ONE_COLUMN).matches);
  useEffect(() => {
    const query = matchMedia(ONE_COLUMN);
    query.onchange = () => setMatches(query.matches);
    return () => (query.onchange = null);
  }, []);
  return matches;
}
