// `npm run bench` prints the tables of docs/performance.md. `npm run bench -- JSON` keeps to the jobs with that
// word in their names, `npm run bench -- growth` to the last table, and ROUNDS sets how often each job runs.
import { cpus, totalmem } from 'node:os';

const rounds = Number(process.env.ROUNDS ?? 5);
const [word = ''] = process.argv.slice(2);
const isWanted = (job) => job.includes(word);

const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`Node ${process.versions.node}, ${machine}. Medians of ${rounds} runs.`);
if (!word.startsWith('growth')) {
  const { comparePeers, measureAlone } = await import('./peers.js');
  comparePeers(rounds, isWanted);
  measureAlone(rounds, isWanted);
}
