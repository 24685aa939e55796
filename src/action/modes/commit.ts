import { branchTip, moveBranch } from '../../github/branch.js';
import { createCommit } from '../../github/commit.js';
import { formattedTree } from '../formatted-tree.js';
import { inspect, READ_FILES } from '../inspect.js';
import { type Job, type Result, required } from '../job.js';
import { log } from '../log.js';
import { checkInstead } from './check.js';

const MOST_TRIES = 3;

/** Formats the branch's tip and commits on top of it. If someone pushes meanwhile, it starts again from their commit. */
export async function commit(job: Job): Promise<Result> {
  if ('missing' in job.trigger.branch) return checkInstead(job, job.trigger.branch.missing);
  const branch = job.trigger.branch.name;
  for (let tries = 1; ; tries++) {
    const tip = await required(READ_FILES, () => branchTip(job.github(), branch));
    if (tip === undefined) return checkInstead(job, `"${branch}" no longer exists`);
    const report = await inspect(job, tip);
    if (report.files.length === 0) return { report };

    const made = await job.attempt({ name: `commit to "${branch}"`, permission: 'contents: write' }, async () => {
      const sha = await createCommit(
        job.github(),
        tip,
        await formattedTree(job, tip, report),
        job.settings.commitMessage,
      );
      return { sha, isOnBranch: await moveBranch(job.github(), { branch, from: tip, to: sha }) };
    });
    if (!made) return { report };
    if (made.isOnBranch) {
      return { report: { ...report, fix: { kind: 'committed', sha: made.sha, branch } }, commitSha: made.sha };
    }
    if (tries === MOST_TRIES) {
      job.note('warning', `"${branch}" kept moving, so nothing was committed. The run for its last push will do that.`);
      return { report };
    }
    log(`"${branch}" has moved on. Starting again from its new tip.`);
  }
}
