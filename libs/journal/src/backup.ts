import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { JournalPosition } from '@veghe/figures';
import { Refusal } from '@veghe/values';
import Database from 'better-sqlite3';
import { Journal } from './journal';

export interface Backup {
  readonly folder: string;
  readonly files: readonly string[];
  /** The last entry of each bank in the copy. Kept elsewhere, it shows a rewritten history. */
  readonly banks: Readonly<Record<string, JournalPosition>>;
}

/** One read transaction, so the copy is of one moment and no writer has to wait. */
function copyDatabase(from: string, to: string): void {
  const source = new Database(from, { fileMustExist: true });
  try {
    source.pragma('synchronous = FULL');
    source.prepare('VACUUM INTO ?').run(to);
    chmodSync(to, 0o600);
  } finally {
    source.close();
  }
}

function checkedHeads(folder: string): Backup['banks'] {
  const journal = Journal.open(folder);
  try {
    const heads = journal.banks().map((bank): [string, JournalPosition] => {
      const { entries } = journal.bank(bank);
      const broken = entries.findBreak();
      if (broken)
        throw new Refusal(`No backup was made: entry ${broken.seq} of ${bank} ${broken.cause}.`);
      return [bank, entries.head()];
    });
    return Object.fromEntries(heads);
  } finally {
    journal.close();
  }
}

/** Copies a data folder's databases into a new data folder, which appears only when it is checked. */
export function backUp(data: string, target: string): Backup {
  Journal.open(data).close();
  if (existsSync(target) && readdirSync(target).length > 0) {
    throw new Refusal(`${target} is not empty. A backup goes into a new folder.`);
  }
  const folder = resolve(target);
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    const files = readdirSync(data).filter((name) => name.endsWith('.sqlite'));
    for (const name of files) copyDatabase(join(data, name), join(partial, name));
    const banks = checkedHeads(partial);
    renameSync(partial, folder);
    return { folder, files, banks };
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}
