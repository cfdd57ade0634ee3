import { type DecimalMark } from '@veghe/file-forms';
import { Decimal, quoted } from '@veghe/values';
import { BadCell } from './cell';
import { type Evidence } from './convention';

const LONGEST_NUMBER = 80;
const WHOLE = /^-?\d+$/;

/** `(5)`, `-5`, `5-` and `+5`, with any dash for the minus. */
const SIGNED =
  /^(?:\((?<bracketed>.*)\)|[-−–](?<leading>.*)|(?<trailing>.*)[-−–]|\+?(?<plain>.*))$/s;

/** Groups are of three digits exactly, so that `12,34,5` or `1 23` is no number. */
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(\d*|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[\s'’]\d{3})+))(?:\.(\d+))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[\s'’]\d{3})+))(?:,(\d+))?$/,
};

const POWER = /^\d(?:[.,](\d+))?e([-+]?\d\d?)$/i;

/** `1.25E+11` is what a narrow column shows of a longer number. `1.250E+03` has all its digits. */
function readPower(body: string): string | undefined {
  const [, fraction = '', exponent] = POWER.exec(body) ?? [];
  if (exponent === undefined || Number(exponent) > fraction.length) return undefined;
  return new Decimal(body.replace(',', '.')).toString();
}

function readAs(mark: DecimalMark, body: string): string | undefined {
  const [, whole, fraction] = FORMS[mark].exec(body) ?? [];
  if (whole === undefined || body === '') return undefined;
  const digits = whole.replace(/\D/g, '') || '0';
  return fraction === undefined ? digits : `${digits}.${fraction}`;
}

function notANumber(text: string, body: string): BadCell {
  if (POWER.test(body)) {
    return new BadCell(
      `${quoted(text)} was shortened by a spreadsheet, and may have lost digits. Export it in full`,
    );
  }
  const advice = body === '' ? '. Write 0 for zero, or leave the cell empty' : '';
  return new BadCell(`${quoted(text)} is not a number${advice}`);
}

function readUnsigned(
  text: string,
  body: string,
  marks: Evidence<DecimalMark>,
  isRatio: boolean,
): string | BadCell {
  const readings = { point: readAs('point', body), comma: readAs('comma', body) };
  const { point, comma } = readings;
  if (point === comma) return point ?? readPower(body) ?? notANumber(text, body);

  if (point !== undefined && comma !== undefined) {
    // No ratio runs into the thousands.
    if (isRatio) return body.replace(',', '.');
    const mark = marks.settle();
    if (mark !== undefined) return mark === 'point' ? point : comma;
    return new BadCell(
      `${quoted(text)} is ${point} with --decimal point, and ${comma} with --decimal comma. Add one of them`,
    );
  }
  const mark = point === undefined ? 'comma' : 'point';
  if (marks.observe(mark)) return readings[mark] ?? notANumber(text, body);
  const other = marks.given ? `--decimal ${marks.given} says` : 'the rows above do';
  return new BadCell(`${quoted(text)} does not use the decimal mark that ${other}`);
}

/** A number as people write it, as plain digits with a point. It never passes through a float. */
export function readNumber(
  text: string,
  marks: Evidence<DecimalMark>,
  isRatio = false,
): string | BadCell {
  if (WHOLE.test(text)) return text;
  if (text.length > LONGEST_NUMBER) return notANumber(text, text);
  const { bracketed, leading, trailing, plain } = SIGNED.exec(text)?.groups ?? {};
  const body = (bracketed ?? leading ?? trailing ?? plain ?? '').trim();
  const digits = readUnsigned(text, body, marks, isRatio);
  return digits instanceof BadCell || plain !== undefined ? digits : `-${digits}`;
}
