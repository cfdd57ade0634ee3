import { counted, type Day, daysBetween, eachDay, Refusal, dotted } from '@veghe/values';
import { type Source, streamSource } from '../source';
import { download, type DownloadOptions } from './download';

export interface FetchOptions extends DownloadOptions {
  /** Where the NBM's English pages are, or a mirror of them. */
  readonly site: string;
  readonly from: Day;
  readonly to: Day;
  readonly withMetals: boolean;
  readonly onDay?: (day: Day) => void;
}

export interface FetchedRates {
  /** For `readSources`. */
  readonly sources: Source[];
  /** The days for which the site has no prices of metals. */
  readonly withoutMetals: Day[];
}

/** Ten years. A mistyped year must not send the NBM a flood of requests. */
export const MAX_FETCHED_DAYS = 3660;

function addressOf(site: string, page: string, day: Day): URL {
  return new URL(`${site.replace(/\/+$/, '')}/${page}?get_xml=1&date=${dotted(day)}`);
}

/** Whether the reply is an honest "nothing for that day". The reader refuses any other oddity. */
function hasNoRates(reply: Buffer, day: Day): boolean {
  const xml = reply.toString();
  const date = /<(?:ValCurs|MetalPrice)\b[^<>]*\bDate="([^"]*)"/.exec(xml)?.[1];
  if (date === undefined || date === '00.00.0000') return xml.trim() === '';
  return date !== dotted(day) || !xml.includes('<CharCode');
}

async function fetchPage(
  page: string,
  day: Day,
  options: FetchOptions,
): Promise<Source | undefined> {
  const url = addressOf(options.site, page, day);
  const reply = await download(url, options);
  return reply === undefined || hasNoRates(reply, day)
    ? undefined
    : streamSource(url.href, [reply]);
}

/** Downloads each day's official rates, one request at a time, before anything is written. */
export async function fetchRates(options: FetchOptions): Promise<FetchedRates> {
  const { site, from, to } = options;
  if (to < from) throw new Refusal(`--to, ${to}, is before --from, ${from}.`);
  if (daysBetween(from, to) >= MAX_FETCHED_DAYS) {
    throw new Refusal(`At most ${counted(MAX_FETCHED_DAYS, 'day')} are fetched at once.`);
  }
  const fetched: FetchedRates = { sources: [], withoutMetals: [] };
  for (const day of eachDay(from, to)) {
    options.onDay?.(day);
    const rates = await fetchPage('official_exchange_rates', day, options);
    if (rates === undefined) {
      throw new Refusal(`${site} has no rates for ${day}. Nothing was changed.`);
    }
    fetched.sources.push(rates);
    if (!options.withMetals) continue;
    const metals = await fetchPage('official_metal_rates', day, options);
    if (metals === undefined) fetched.withoutMetals.push(day);
    else fetched.sources.push(metals);
  }
  return fetched;
}
