const LEVELS = ['error', 'warning', 'notice'];

const unescaped = (text: string) => text.replace(/%(25|0D|0A|3A|2C)/g, (code) => decodeURIComponent(code));

/** Reads a step's log as the runner does. A command that is no annotation is a fault, and so is a broken limit. */
export function readLog(log: string) {
  const annotations = [];
  const faults: string[] = [];
  let resumeAt: string | undefined;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const [, name, properties = '', message] =
      /^\s*::([^\s:]+)(?: (.*?))?::(.*)/s.exec(line) ?? /##\[([^\s\]]+)(?: (.*?))?\](.*)/s.exec(line) ?? [];
    if (name === undefined) continue;
    if (resumeAt) resumeAt = name === resumeAt ? undefined : resumeAt;
    else if (name === 'stop-commands') resumeAt = message;
    else if (LEVELS.includes(name)) {
      const pairs = properties.split(',').map((pair) => pair.split(/=(.*)/s, 2).map(unescaped));
      annotations.push({ ...Object.fromEntries(pairs), level: name, message: unescaped(message) });
    } else faults.push(`The runner would obey: ${line}`);
  }
  if (resumeAt) faults.push('Commands were left switched off');
  if (annotations.some(({ message }) => message.length > 4096)) faults.push('An annotation is too long');
  for (const level of LEVELS) {
    if (annotations.filter((one) => one.level === level).length > 10) faults.push(`Over 10 annotations: ${level}`);
  }
  return { annotations, faults };
}
