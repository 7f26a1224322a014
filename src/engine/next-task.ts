/** Yields to the event loop, so that clicks, messages and aborts can arrive during a long job. */
export function nextTask(): Promise<void> {
  return new Promise((resume) => setTimeout(resume));
}
