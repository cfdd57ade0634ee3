const ADVICE: readonly (readonly [codePrefix: string, advice: string])[] = [
  [
    'SQLITE_BUSY',
    'Another process is still writing to the data folder. Nothing was changed; try again.',
  ],
  ['SQLITE_FULL', 'The disk is full. Nothing was changed; free some space and try again.'],
  ['ENOSPC', 'The disk is full. Free some space and try again.'],
  ['SQLITE_IOERR', 'The disk failed or is full. Nothing was changed; check it and try again.'],
  ['SQLITE_CORRUPT', 'The journal file is damaged. Restore the data folder from a backup.'],
  ['SQLITE_NOTADB', 'The journal file is damaged, or is no journal. Restore it from a backup.'],
  ['SQLITE_READONLY', 'The data folder cannot be written. Check its permissions.'],
  [
    'SQLITE_CANTOPEN',
    'The journal file cannot be opened. Check the data folder and its permissions.',
  ],
];

/** What to tell the user about a failure of storage, if that is what this error is. */
export function describeStorageError(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  if (typeof code !== 'string') return undefined;
  const advice = ADVICE.find(([prefix]) => code.startsWith(prefix))?.[1];
  return advice && `${advice} (${code})`;
}
