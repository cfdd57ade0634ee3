import { writeFile } from 'node:fs/promises';
import { EVENT_TYPES, type EventType, isEventType } from '@veghe/events';
import { type Language } from '@veghe/file-forms';
import { writeTemplate } from '@veghe/importers';
import { didYouMean, quoted, Refusal } from '@veghe/values';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';

interface TemplateFlags extends CommonOptions {
  readonly language: Language;
  readonly type?: readonly string[];
}

function eventType(type: string): EventType {
  if (isEventType(type)) return type;
  const suggestion = didYouMean(type, Object.keys(EVENT_TYPES));
  throw new Refusal(`${quoted(type)} is not an event type.${suggestion}`);
}

export async function template(
  file: string,
  { language, type, json }: TemplateFlags,
): Promise<void> {
  const workbook = await writeTemplate(language, type && [...new Set(type)].map(eventType));
  try {
    await writeFile(file, workbook, { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    throw new Refusal(`${file} exists, and may have been filled in. Name another file.`);
  }
  if (json) printJson({ file });
  else print([`Wrote ${file}. Fill it in, and check it with: veghe ingest --dry-run ${file}`]);
}
