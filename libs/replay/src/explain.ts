import { describeFigure, type Language } from '@veghe/catalogue';
import { type BankEngine } from '@veghe/engine';
import { type Figure, publishedText, type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { type Citation, describeCitation, type Rule } from '@veghe/rulebook';
import {
  compareText,
  type Day,
  didYouMean,
  isGap,
  MAX_LISTED_FAULTS,
  quoted,
  Refusal,
} from '@veghe/values';
import {
  type CitedRule,
  type ExplainedPart,
  type Explanation,
  type PartSummary,
} from './explanation';
import { inspectKnown, resolveViewpoint, type ViewpointRequest } from './viewpoint';

export interface ExplainRequest extends ViewpointRequest {
  readonly key: string;
  /** A part's place, as an earlier answer gave it. */
  readonly part?: string;
  /** How many levels of parts get a working of their own. */
  readonly depth?: number;
  readonly offset?: number;
  readonly limit?: number;
  readonly language?: Language;
}

export const DEFAULT_PAGE = 10;

/** Up to this many parts keep the order of their formula. More are ranked by size. */
const UNRANKED_PARTS = 16;

function byContribution(a: Figure, b: Figure): number {
  if (isGap(a.value) || isGap(b.value)) {
    return Number(isGap(b.value)) - Number(isGap(a.value)) || compareText(a.key, b.key);
  }
  return (
    b.value.abs().cmp(a.value.abs()) || compareText(`${a.key} ${a.date}`, `${b.key} ${b.date}`)
  );
}

function ordered(parts: readonly Figure[] = []): readonly Figure[] {
  return parts.length > UNRANKED_PARTS ? [...parts].sort(byContribution) : parts;
}

function cite(source: Citation | Rule, rules: Rules): CitedRule {
  const citation = describeCitation(source);
  if (!('id' in source)) return { citation };
  const mark = rules.overrides.has(source.id) ? 'overridden' : source.mark;
  return { citation, id: source.id, value: rules.value(source).toString(), mark };
}

function published(sheet: Sheet, key: string): Figure {
  const found = sheet.figures.get(key);
  if (found !== undefined) return found;
  const hint = describeFigure(key) ? '' : didYouMean(key, [...sheet.figures.keys()]);
  throw new Refusal(`There is no figure ${quoted(key)} on ${sheet.day}.${hint}`);
}

/** A figure of another day, and the steps still to take from it. */
interface Detour {
  readonly date: Day;
  readonly key: string;
  readonly steps: readonly number[];
}

class Explainer {
  constructor(
    private readonly engine: BankEngine,
    private readonly known: number,
    private readonly request: ExplainRequest,
  ) {}

  explain(start: Detour): ExplainedPart {
    const { part = '', depth = 0, offset = 0 } = this.request;
    const reached = inspectKnown(this.engine, { date: start.date, known: this.known }, (sheet) => {
      const found = this.descend(published(sheet, start.key), start.steps);
      return 'steps' in found ? found : this.expand(found, sheet.day, part, { depth, offset });
    });
    return 'steps' in reached ? this.explain(reached) : reached;
  }

  private descend(figure: Figure, [step, ...steps]: readonly number[]): Figure | Detour {
    if (step === undefined) return figure;
    const part = ordered(figure.working().parts)[step - 1];
    if (part === undefined)
      throw new Refusal(`${this.request.key} has no part ${this.request.part}.`);
    return part.date === undefined
      ? this.descend(part, steps)
      : { date: part.date, key: part.key, steps };
  }

  private expand(
    figure: Figure,
    day: Day,
    part: string,
    { depth, offset }: { depth: number; offset: number },
  ): ExplainedPart {
    const { formula, rules = [], entries = [], parts } = figure.working();
    const end = offset + (this.request.limit ?? DEFAULT_PAGE);
    const seqs = [...new Set(entries)].sort((a, b) => a - b);
    const { reference } = this.engine.timelineFor(day, this.known).model;
    const all = ordered(parts);
    return {
      ...this.summarise(figure, day, part),
      formula,
      rules: rules.map((rule) => cite(rule, reference.rules)),
      events: [...this.engine.records.entries.entriesAt(seqs.slice(offset, end))].map(
        ({ seq, id, type, date, data }) => ({ seq, id, type, date, data }),
      ),
      eventCount: seqs.length,
      parts: all.slice(offset, end).map((each, index) => {
        const place = [part, offset + index + 1].filter(Boolean).join('.');
        // Another day's working can be read only while the projections stand on that day.
        const isOpened = depth > 0 && each.date === undefined;
        return isOpened
          ? this.expand(each, day, place, { depth: depth - 1, offset: 0 })
          : this.summarise(each, day, place);
      }),
      partCount: all.length,
    };
  }

  private summarise({ key, unit, value, date }: Figure, day: Day, part: string): PartSummary {
    const causes = isGap(value) ? value.causes.map(({ message }) => message).sort() : [];
    return {
      part,
      key,
      label: describeFigure(key, this.request.language)?.label ?? key,
      date: date ?? day,
      unit,
      value: isGap(value) ? undefined : publishedText(value, unit),
      gaps: causes.slice(0, MAX_LISTED_FAULTS),
    };
  }
}

/** A figure's formula, rules, parts and events, from the same code that made its snapshot. */
export function explain(engine: BankEngine, today: Day, request: ExplainRequest): Explanation {
  const { key, part = '', offset = 0 } = request;
  if (!/^([1-9]\d*(\.[1-9]\d*)*)?$/.test(part))
    throw new Refusal(`${quoted(part)} is not a part such as 2.1.`);
  const { date, known, snapshot } = resolveViewpoint(engine, today, request);
  const steps = part === '' ? [] : part.split('.').map(Number);
  const explained = new Explainer(engine, known, request).explain({ date, key, steps });
  const stored = part === '' ? snapshot?.figures[key] : undefined;
  return {
    bank: engine.records.bank,
    revision: snapshot?.revision ?? 0,
    known,
    offset,
    ...explained,
    storedValue: stored === explained.value ? undefined : stored,
  };
}
