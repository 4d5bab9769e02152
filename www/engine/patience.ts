/** How long a worker may take over one answer. A worker that dies or hangs fires no event, so only time can tell. */
const PATIENCE_SECONDS = 30;

/** Rejects if `answer` takes too long. It counts ticks and not the clock, which runs on while a computer sleeps. */
export function inTime<Answer>(answer: Promise<Answer>, seconds = PATIENCE_SECONDS): Promise<Answer> {
  return new Promise((resolve, reject) => {
    let left = seconds;
    const ticking = setInterval(() => {
      if (--left > 0) return;
      clearInterval(ticking);
      reject(new Error("The worker does not answer"));
    }, 1000);
    answer.then(resolve, reject).finally(() => clearInterval(ticking));
  });
}
