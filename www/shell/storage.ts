import { delMany, get, keys, createStore as openDatabase, setMany, type UseStore } from "idb-keyval";

/** Some browsers never answer where storage is blocked. */
const PATIENCE_MILLISECONDS = 4000;

/** The browser's storage, shared by all tabs. Nothing here throws: blocked storage reads as empty. */
export interface Store {
  /** Any release may have written the value, so check its version and shape. */
  get(key: string): Promise<unknown>;
  /** Writes all the values or none. False where storage is blocked or full. */
  set(values: Record<string, unknown>): Promise<boolean>;
  remove(keys: string[]): Promise<void>;
  keys(): Promise<string[]>;
}

export function createStore(): Store {
  let database: UseStore | undefined;

  async function attempt<T>(task: (database: UseStore) => Promise<T>, otherwise: T): Promise<T> {
    try {
      database ??= openDatabase("quasipack", "values");
      const opened = database("readonly", () => true);
      const late = new Promise<false>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, false));
      return (await Promise.race([opened, late])) ? await task(database) : otherwise;
    } catch {
      return otherwise;
    }
  }

  return {
    get: (key) => attempt((database) => get<unknown>(key, database), undefined),
    set: (values) => attempt((database) => setMany(Object.entries(values), database).then(() => true), false),
    remove: (names) => attempt((database) => delMany(names, database), undefined),
    keys: () => attempt((database) => keys<string>(database), []),
  };
}
