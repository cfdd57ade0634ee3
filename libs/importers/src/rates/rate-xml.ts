import { type Candidate } from '@veghe/events';
import { type Day, isDay, quoted } from '@veghe/values';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { z } from 'zod';
import { inMebibytes, MAX_RATE_FILE_BYTES } from '../limits';
import { type Reading } from '../reading';
import { Unreadable } from '../unreadable';
import { rateDraft } from './rate-draft';

const quote = z.object({ CharCode: z.string(), Nominal: z.string(), Value: z.string() });
const root = z.object({
  Date: z.string(),
  name: z.string().optional(),
  Valute: z.array(quote).default([]),
  Metal: z.array(quote).default([]),
});
type Root = z.infer<typeof root>;

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  processEntities: false,
  ignoreDeclaration: true,
  isArray: (name) => name === 'Valute' || name === 'Metal',
});

function parse(xml: string): Readonly<Record<string, unknown>> {
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) {
    throw new Unreadable(`is not well-formed XML: ${verdict.err.msg}`, verdict.err.line);
  }
  try {
    return parser.parse(xml) as Record<string, unknown>;
  } catch (error) {
    throw new Unreadable(`cannot be read as XML: ${(error as Error).message}`);
  }
}

function rootOf(xml: string): Root {
  const { ValCurs, MetalPrice } = parse(xml);
  if (ValCurs === undefined && MetalPrice === undefined) {
    throw new Unreadable("is XML, but not the NBM's rates, whose root is ValCurs or MetalPrice");
  }
  const { data, error } = root.safeParse(ValCurs ?? MetalPrice);
  if (data !== undefined) return data;
  const place = error.issues[0]?.path.join('.') || 'the root';
  throw new Unreadable(`is not laid out as the NBM's rates are: look at ${place}`);
}

function dayOf({ Date: written }: Root): Day {
  if (written === '00.00.0000') {
    throw new Unreadable(
      "is the NBM's error reply to a bad request, and holds no rates. Ask again with date=DD.MM.YYYY",
    );
  }
  const day = written.split('.').reverse().join('-');
  if (!isDay(day)) throw new Unreadable(`its Date, ${quoted(written)}, is not a day as DD.MM.YYYY`);
  return day;
}

/** The Bank of Russia uses the same elements. It quotes the leu, which the NBM never does. */
function isInRoubles({ name, Valute }: Root): boolean {
  return (
    /foreign currency market/i.test(name ?? '') || Valute.some(({ CharCode }) => CharCode === 'MDL')
  );
}

/** The NBM's daily rates, or its prices of metals, in any language. */
export async function readRateXml(
  text: AsyncIterable<string>,
  reading: Reading,
): Promise<Candidate[]> {
  let xml = '';
  for await (const chunk of text) {
    xml += chunk;
    if (xml.length > MAX_RATE_FILE_BYTES) {
      throw new Unreadable(`is XML of more than ${inMebibytes(MAX_RATE_FILE_BYTES)}: no rate file`);
    }
  }
  const file = rootOf(xml.trimStart());
  if (isInRoubles(file)) {
    throw new Unreadable(
      "is the Russian central bank's file, whose rates are in roubles. Use the NBM's, in MDL",
    );
  }
  const date = dayOf(file);
  const quotes = [...file.Valute, ...file.Metal];
  if (quotes.length === 0) throw new Unreadable(`holds no rates for ${date}`);
  reading.explain(`The NBM's rates for ${date}, as XML.`);
  let from = 0;
  let line = 1;
  return quotes.map(({ CharCode, Nominal, Value }) => {
    const at = xml.indexOf('<CharCode', from) + 1;
    line += xml.slice(from, at).split('\n').length - 1;
    from = at;
    return reading.rows.candidate(rateDraft(date, CharCode, Value, Nominal), line);
  });
}
