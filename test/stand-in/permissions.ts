/** The least that each mode is documented to need. Every run gets no more, unless its test says so. */
export const LEAST_PERMISSIONS = {
  check: { contents: 'read' },
  write: { contents: 'read' },
  comment: { contents: 'read', 'pull-requests': 'write' },
  commit: { contents: 'write' },
  'pull-request': { contents: 'write', 'pull-requests': 'write' },
};
