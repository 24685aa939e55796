import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { MESSY, scratch, TIDY } from '../support/scratch.js';

const WORKFLOW = '.github/workflows/oasfmt.yml';
const IN_SPECIFICATION_ORDER = `${TIDY}paths:
  /loans:
    get:
      tags: [loans]
      summary: List loans
      operationId: listLoans
      responses: {}
`;

test.concurrent('--init picks the preset that changes least, so a tidy project is green at once', async ({
  expect,
}) => {
  const project = scratch({ 'api.yaml': IN_SPECIFICATION_ORDER });
  expect((await project.oasfmt('--check')).exit).toBe(1);
  expect((await project.oasfmt('--init')).exit).toBe(0);
  expect(project.read('.openapiformatrc')).toContain('preset: spec\n');
  expect((await project.oasfmt('--check')).exit).toBe(0);
  // The workflows in the docs are validated, so this one is too.
  expect(readFileSync('docs/workflows.md', 'utf8')).toContain(project.read(WORKFLOW));
});

test.concurrent('--init in a subfolder points the workflow at it', async ({ expect }) => {
  const project = scratch({ '.git/HEAD': '', 'shop/api.yaml': MESSY });
  await project.oasfmt('--init api.yaml', { cwd: 'shop' });
  expect(project.read('shop/.openapiformatrc')).toContain('files: ["api.yaml"]\npreset: openapi-format\n');
  expect(project.read(WORKFLOW)).toContain('working-directory: "shop"');
});

test.concurrent('--init overwrites nothing', async ({ expect }) => {
  const files = { 'api.yaml': MESSY, '.openapiformatrc': 'indent: 4', [WORKFLOW]: 'name: Mine' };
  const project = scratch(files);
  expect([(await project.oasfmt('--init')).exit, project.all()]).toEqual([0, files]);
});

test.concurrent('--init writes nothing where there is no description', async ({ expect }) => {
  const project = scratch();
  expect([(await project.oasfmt('--init')).exit, project.all()]).toEqual([2, {}]);
});
