// Loaded into each measured process. It hands the peak resident memory, in kilobytes, to the benchmark.
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (isMainThread && !process.send) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
