import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from '@veghe/engine';
import { validateEvent } from '@veghe/events';
import { Journal } from '@veghe/journal';

export const SECRET = 'a secret that both sides know';

export function webhook(name: string, url: string, routing: object = {}) {
  return { name, type: 'webhook', url: `${url}/${name}`, secret: SECRET, ...routing };
}

export function setChannels(folder: string, channels: object[]): string {
  writeFileSync(join(folder, 'delivery.json'), JSON.stringify({ channels }));
  return folder;
}

/** Appends events as the command would, at that instant. */
export async function ingest(folder: string, events: object[], now = new Date()): Promise<void> {
  const journal = Journal.openOrCreate(folder);
  try {
    await new Engine(journal, () => now).ingest([events.map(validateEvent)], { actor: 'test' });
  } finally {
    journal.close();
  }
}
