// Loaded before the command, to print its peak memory in kB as it ends.
import { readFileSync } from 'node:fs';

process.on('exit', () => {
  // On Linux, `maxRSS` starts at the size of the parent, which here has run other jobs.
  const peakKb =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
  console.error(`peak ${peakKb}`);
});
