import { type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { decimal } from '@veghe/values';
import { excess, lesser, ruleFigure, total } from '../arithmetic';
import { failureOf } from '../own-funds/instruments';
import { asReported, nameOf, type ReportedItems } from '../own-funds/reported-items';
import { amountAt, shortOf } from './ratios';

const { cite, at1Trigger } = OWN_FUNDS;

/** Items 73 to 77: which AT1 instruments are triggered, and the least that must be written down. */
export function reportAt1Trigger(sheet: Sheet, items: ReportedItems, rules: Rules): void {
  const triggered = items.of('at1').filter((report) => {
    if (failureOf(report, 'at1', sheet.day, rules)) return false;
    const { trigger } = report.data;
    const level = trigger === undefined ? rules.value(at1Trigger) : decimal(trigger);
    const short = shortOf(sheet, 'cet1', level, `trigger of ${nameOf(report)}`);
    if (short === undefined) return false;
    sheet.raise({
      kind: 'capital.trigger',
      subject: report.data.instrument ?? 'at1',
      severity: 'critical',
      message: `${short} Tell the NBM within 3 days and the holders at once, and write down or convert within a month (109/2018, item 77).`,
    });
    return true;
  });
  if (triggered.length === 0) return;
  const level = ruleFigure(at1Trigger.id, 'share', at1Trigger, rules);
  const needed = amountAt(
    'CET1 at the trigger',
    level,
    sheet.need('capital.totalExposure'),
    at1Trigger,
  );
  const lacking = excess('CET1 lacking', [needed], [sheet.need('ownFunds.cet1')], [cite('76(1)')]);
  const principal = total('principal triggered', triggered.map(asReported), [cite('76(2)')]);
  sheet.publish(lesser('capital.at1WriteDown', lacking, principal, [cite('76')]));
}
