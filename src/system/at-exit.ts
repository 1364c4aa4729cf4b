const pending = new Set<() => void>();

function runPending(): void {
  // Newest first: a process is ended before the folder that it works in is removed.
  for (const cleanUp of [...pending].reverse()) {
    try {
      cleanUp();
    } catch {
      // The process is ending, and one failed step must not keep the others from running.
    }
  }
}

/** Runs a synchronous clean-up if the process exits first. Returns the function that withdraws it. */
export function atExit(cleanUp: () => void): () => void {
  if (pending.size === 0) process.on('exit', runPending);
  pending.add(cleanUp);
  return () => {
    if (pending.delete(cleanUp) && pending.size === 0) process.off('exit', runPending);
  };
}
