import { diagnostic } from '../diagnostic.js';
import { brokenReferences } from './broken-ref.js';
import { unusedFindings } from './unused-component.js';
export function check(description, lint = {}) {
    const run = (level, find) => {
        if (level === 'off')
            return [];
        const severity = level === 'warn' ? 'warning' : level;
        return find(description).map(({ message, where }) => diagnostic(severity, message, where));
    };
    return [
        ...run(lint['broken-ref'] ?? 'warn', brokenReferences),
        ...run(lint['unused-component'] ?? 'off', unusedFindings),
    ];
}
