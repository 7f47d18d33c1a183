/** Progress on standard error: one line that rewrites itself in a terminal, an occasional line in a log. */
const TERMINAL_INTERVAL = 200;
const LOG_INTERVAL = 5000;
const CLEAR_LINE = '\r\u001b[K';

export function progressLine(): { show(line: string): void; clear(): void } {
  const { stderr } = process;
  let last = performance.now();
  return {
    show(line) {
      if (performance.now() - last < (stderr.isTTY ? TERMINAL_INTERVAL : LOG_INTERVAL)) return;
      last = performance.now();
      stderr.write(stderr.isTTY ? CLEAR_LINE + line : `${line}\n`);
    },
    clear() {
      if (stderr.isTTY) stderr.write(CLEAR_LINE);
    },
  };
}
