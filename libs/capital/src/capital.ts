import { type CreditRisk } from '@veghe/credit-risk';
import { type Entry } from '@veghe/events';
import { figure, type Sheet } from '@veghe/figures';
import { type Ledger } from '@veghe/ledger';
import { type Reference } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { type Projection } from '@veghe/state';
import { MDL } from '@veghe/values';
import { net, total } from './arithmetic';
import { NO_OWN_FUNDS, ReportedItems } from './own-funds/reported-items';

export class Capital implements Projection {
  private readonly items: ReportedItems;

  constructor(reference: Reference, _ledger: Ledger, _credit: CreditRisk) {
    this.items = new ReportedItems(reference.store);
  }

  apply(entry: Entry): void {
    if (entry.type === 'own-funds.reported') this.items.apply(entry);
  }

  reportDeductions(_sheet: Sheet): void {}

  reportOwnFunds(sheet: Sheet): void {
    const { items } = this;
    const { cite } = OWN_FUNDS;
    const cet1 = net(
      'ownFunds.cet1',
      items.parts('capital', 'share-premium', 'retained-earnings', 'other-reserves'),
      items.parts('current-loss', 'intangibles'),
      [cite('7')],
    );
    const at1 = total('ownFunds.at1', items.parts('at1'), [cite('8')]);
    const t2 = total('ownFunds.t2', items.parts('t2'), [cite('9')]);
    const tier1 = total('ownFunds.tier1', [cet1, at1], [cite('6')]);
    const all = total('ownFunds.total', [tier1, t2], [cite('5')]);
    for (const each of [cet1, at1, t2, tier1, all]) {
      sheet.publish(items.wereSent ? each : figure(each.key, MDL, NO_OWN_FUNDS, each.working));
    }
  }

  reportTotal(_sheet: Sheet): void {}
}
