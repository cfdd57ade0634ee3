import { type EventType } from '@veghe/events';
import { type Language } from '@veghe/file-forms';

/** A workbook to fill in. Without types, it has those that most banks need. */
export async function writeTemplate(
  language: Language,
  types?: readonly EventType[],
): Promise<Buffer> {
  return (await import('./workbooks/template')).templateWorkbook(language, types);
}
