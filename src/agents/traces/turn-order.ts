/** Lets turns overlap only while `mayOverlap` says so, and otherwise runs them one after the other. */
export function turnOrder(mayOverlap: () => boolean): <T>(work: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  function admit(): void {
    while (waiting.length > 0 && (running === 0 || mayOverlap())) {
      running++;
      waiting.shift()?.();
    }
  }
  return async (work) => {
    await new Promise<void>((resolve) => {
      waiting.push(resolve);
      admit();
    });
    try {
      return await work();
    } finally {
      running--;
      admit();
    }
  };
}
