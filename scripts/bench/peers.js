// oasfmt beside the tools that it replaces.
import { fullConfig, largeJson, largeYaml, overlay, smallYaml } from './inputs.js';
import { formatted, printHeader, printRow, shown, sideBySide } from './measure.js';

const yaml = () => ({ 'api.yaml': largeYaml });
const json = () => ({ 'api.json': largeJson });

/** `files` gives a tool's input, and `lines` has each tool's arguments. A short job varies more, so it is repeated. */
const JOBS = {
  'large YAML to an output': {
    files: yaml,
    lines: {
      oasfmt: 'api.yaml -o out.yaml',
      'openapi-format': 'api.yaml -o out.yaml',
      redocly: 'bundle api.yaml -o out.yaml',
    },
  },
  'large YAML in place': {
    files: yaml,
    lines: { oasfmt: '--write api.yaml', 'openapi-format': 'api.yaml -o api.yaml --no-bundle', oxfmt: 'api.yaml' },
  },
  'large YAML, a clean `--check`': {
    files: (tool) => ({ 'api.yaml': formatted(largeYaml, tool) }),
    lines: { oasfmt: '--check api.yaml', oxfmt: '--check api.yaml' },
  },
  'large YAML, full config': {
    files: () => ({ ...yaml(), '.openapiformatrc': fullConfig, 'overlay.yaml': overlay }),
    lines: { oasfmt: 'api.yaml', 'openapi-format': 'api.yaml' },
  },
  'large JSON to an output': {
    files: json,
    lines: { oasfmt: 'api.json -o out.json', 'openapi-format': 'api.json -o out.json' },
  },
  'large JSON in place': {
    files: json,
    lines: { oasfmt: '--write api.json', 'openapi-format': 'api.json -o api.json --no-bundle' },
    repeats: 5,
  },
  'a 700-line file': {
    files: () => ({ 'api.yaml': smallYaml }),
    lines: { oasfmt: 'api.yaml -o out.yaml', 'openapi-format': 'api.yaml -o out.yaml' },
    repeats: 5,
  },
};

export function comparePeers(rounds, isWanted) {
  const jobs = Object.entries(JOBS).filter(([job]) => isWanted(job));
  if (jobs.length === 0) return;
  printHeader('job', 'oasfmt', 'peer', 'the peer takes', 'times as fast', 'share of its memory');
  for (const [job, { files, lines, repeats = 1 }] of jobs) {
    const commands = Object.entries(lines).map(([tool, line]) => ({
      tool,
      args: line.split(' '),
      files: files(tool),
    }));
    const [ours, ...theirs] = sideBySide(commands, rounds * repeats);
    for (const [index, result] of theirs.entries()) {
      const speed = (result.seconds / ours.seconds).toFixed(2);
      const memory = `${Math.round((100 * ours.megabytes) / result.megabytes)}%`;
      printRow(job, shown(ours), commands[index + 1].tool, shown(result), speed, memory);
    }
  }
}
