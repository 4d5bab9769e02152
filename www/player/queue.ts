export type Queue = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs tasks one after another, so that each builds on the one before. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task, task);
    last = result;
    return result;
  };
}
