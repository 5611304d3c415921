// Loaded before a measured Node process. When that exits, adds what it used to the file BENCH_USAGE_FILE.
const { appendFileSync, readFileSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

function peakKibibytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  // On Linux, `maxRSS` starts at the size of the parent process.
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

if (isMainThread) {
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    const usage = { cpuSeconds: (user + system) / 1e6, megabytes: (peakKibibytes() * 1024) / 1e6 };
    appendFileSync(String(process.env.BENCH_USAGE_FILE), `${JSON.stringify(usage)}\n`);
  });
}
