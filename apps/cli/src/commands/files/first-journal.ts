import {
  closeSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type BankReceipt, Engine } from '@veghe/engine';
import { type Candidate, readEvent } from '@veghe/events';
import { Journal, JOURNAL_FILE } from '@veghe/journal';
import { commandActor, using } from '../../data-folder';

type Write = (journal: Journal) => Promise<BankReceipt[]>;

/** False where another writer was first, or the file system has no links. */
function moveIntoPlace(draft: string, folder: string): boolean {
  try {
    linkSync(join(draft, JOURNAL_FILE), join(folder, JOURNAL_FILE));
  } catch {
    return false;
  }
  // Windows cannot open a folder, and needs no such step for the new name to last.
  if (process.platform === 'win32') return true;
  const descriptor = openSync(folder, 'r');
  fsyncSync(descriptor);
  closeSync(descriptor);
  return true;
}

function* eventsOf(journal: Journal): Generator<Candidate[]> {
  for (const bank of journal.banks()) {
    for (const { body } of journal.bank(bank).entries.all()) yield [readEvent(body)];
  }
}

function copyEvents(draft: string, folder: string): Promise<BankReceipt[]> {
  return using(Journal.open(draft), (from) =>
    using(Journal.openOrCreate(folder), (to) =>
      new Engine(to).ingest(eventsOf(from), { actor: commandActor() }),
    ),
  );
}

/** Removes `folder` and its parents up to `top`, as far as they are empty. */
function removeEmpty(folder: string, top: string): void {
  try {
    for (let each = folder; each.startsWith(top); each = dirname(each)) rmdirSync(each);
  } catch {
    // It holds a journal, or another writer's draft of one.
  }
}

/**
 * Writes to the folder's journal. A first one is drafted aside and appears only with its events, as
 * deleting it after a refusal could take with it what a second writer has just been promised.
 */
export async function writeJournal(data: string, write: Write): Promise<BankReceipt[]> {
  if (Journal.exists(data)) return using(Journal.open(data), write);
  const folder = resolve(data);
  const made = mkdirSync(folder, { recursive: true, mode: 0o700 });
  const draft = mkdtempSync(join(folder, 'draft-'));
  try {
    const receipts = await using(Journal.openOrCreate(draft), write);
    if (receipts.length === 0 || moveIntoPlace(draft, folder)) return receipts;
    return await copyEvents(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
    if (made !== undefined) removeEmpty(folder, made);
  }
}
