import { type Figure, type Sheet } from '@veghe/figures';
import { EXPOSURE_CLASSES, type ExposureClass } from '@veghe/risk-weights';
import { CREDIT_REGULATION } from '@veghe/rulebook';
import { groupBy, sortedBy } from '@veghe/values';
import { type Cell } from '../book/cell';
import { type Treatment } from '../weighting/splitter';
import { type Breakdown, type Measure } from './breakdown';
import { CARRIED, type CreditMeasures, ORIGINAL } from './credit-measures';

type WeightedCell = Cell & { readonly treatment: Treatment };

interface Row {
  readonly exposure: Figure;
  readonly riskWeighted: Figure;
}

/** In whole percent. Weights such as a third share one row, as they do in the NBM's reports. */
function bandOf({ treatment: { weight } }: WeightedCell): string {
  const percent = weight.times(100);
  return percent.isInteger() ? percent.toString() : 'other';
}

/** Publishes `credit.*`: by class and weight, by class, by weight, and in all. */
export class CreditFigures {
  private readonly weighted: readonly WeightedCell[];
  private readonly rowsByBand: (readonly [band: string, row: Row])[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly cells: readonly Cell[],
    private readonly breakdown: Breakdown,
    private readonly measures: CreditMeasures,
  ) {
    this.weighted = cells.filter((cell): cell is WeightedCell => cell.treatment !== undefined);
  }

  publish(): void {
    this.publishSums(
      'credit',
      EXPOSURE_CLASSES.flatMap((each) => this.publishClass(each)),
    );
    for (const [band, rows] of groupBy(this.rowsByBand, ([each]) => each)) {
      this.publishSums(
        `credit.weight.${band}`,
        rows.map(([, row]) => row),
      );
    }
    const sme = this.weighted.filter(({ treatment }) => treatment.hasSmeFactor === true);
    this.publishIfAny('credit.sme.exposure', sme, this.measures.exposure);
    this.publishIfAny('credit.sme.relief', sme, this.measures.smeRelief);
    const ownFundsItems = this.cells.filter(({ isOwnFundsItem }) => isOwnFundsItem);
    this.publishIfAny('credit.ownFundsItems', ownFundsItems, CARRIED);
    for (const { treatment } of this.weighted) {
      for (const rule of treatment.assessment?.rules ?? []) {
        this.sheet.relyOn(rule, ['credit.riskWeighted']);
      }
    }
  }

  private publishClass(exposureClass: ExposureClass): Row[] {
    const { measures } = this;
    const prefix = `credit.class.${exposureClass}`;
    const original = this.weighted.filter(
      ({ treatment }) => (treatment.coveredIn ?? treatment.class) === exposureClass,
    );
    const final = this.weighted.filter(
      ({ treatment }) => treatment.class === exposureClass && treatment.isOffset !== true,
    );
    if (original.length === 0 && final.length === 0) return [];

    const isCovered = ({ treatment }: WeightedCell): boolean => treatment.coveredIn !== undefined;
    this.publishTotal(`${prefix}.original`, original, ORIGINAL);
    this.publishTotal(`${prefix}.adjustments`, original, measures.adjustments);
    this.publishIfAny(
      `${prefix}.offBalance`,
      original.filter((cell) => cell.offBalance),
      ORIGINAL,
    );
    this.publishIfAny(`${prefix}.outflow`, original.filter(isCovered), measures.net);
    this.publishIfAny(`${prefix}.inflow`, final.filter(isCovered), measures.net);
    const bands = sortedBy(groupBy(final, bandOf), ([band]) => band.padStart(5, '0'));
    const rows = bands.map(([band, cells]) => {
      const key = `${prefix}.weight.${band}`;
      const row = {
        exposure: this.publishTotal(`${key}.exposure`, cells, measures.exposure),
        riskWeighted: this.publishTotal(`${key}.riskWeighted`, cells, measures.riskWeighted),
      };
      this.rowsByBand.push([band, row]);
      return row;
    });
    return [this.publishSums(prefix, rows)];
  }

  private publishSums(prefix: string, rows: readonly Row[]): Row {
    const publish = (name: keyof Row, item: string): Figure => {
      const parts = rows.map((row) => row[name]);
      const rules = [CREDIT_REGULATION.cite(item)];
      return this.sheet.publish(this.breakdown.sum(`${prefix}.${name}`, parts, rules));
    };
    return { exposure: publish('exposure', '5'), riskWeighted: publish('riskWeighted', '15') };
  }

  private publishTotal(key: string, cells: readonly Cell[], measure: Measure): Figure {
    return this.sheet.publish(this.breakdown.total(key, cells, measure));
  }

  private publishIfAny(key: string, cells: readonly Cell[], measure: Measure): void {
    if (cells.length > 0) this.publishTotal(key, cells, measure);
  }
}
