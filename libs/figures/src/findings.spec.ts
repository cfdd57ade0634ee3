import { Gap, MDL, parseDay, parseDecimal } from '@veghe/values';
import { figure } from './figure';
import { findingsOn, MAX_GAPS_OF_A_KIND } from './findings';
import { Sheet } from './sheet';

function findingsWith(...figures) {
  const sheet = new Sheet(parseDay('2026-06-01'));
  for (const [key, unit, value] of figures)
    sheet.publish(figure(key, unit, value, () => ({ formula: '' })));
  return findingsOn(sheet);
}

test('money has two places and shares six', () => {
  const value = parseDecimal('0.0431255');
  expect(findingsWith(['money', MDL, value], ['share', 'share', value]).figures).toEqual({
    money: '0.04',
    share: '0.043126',
  });
});

test('a blocked figure is absent and listed, and only a missing input alerts', () => {
  const rate = Gap.missing('rate:USD', 'No rate.');
  const findings = findingsWith(
    ['b', MDL, rate],
    ['a', MDL, rate],
    ['c', MDL, Gap.awaited('feed:x', 'Not yet.')],
  );
  expect(findings.figures).toEqual({});
  expect(findings.gaps).toEqual([
    { figures: ['c'], message: 'Not yet.' },
    { figures: ['a', 'b'], message: 'No rate.' },
  ]);
  expect(findings.alerts).toEqual([
    { kind: 'data.gap', subject: 'rate:USD', severity: 'warning', message: 'No rate.' },
  ]);
});

test('many gaps of a kind are cut short, but every blocked key is still listed', () => {
  const blocked = Array.from({ length: 50 }, (_, index) => [
    `k${index}`,
    MDL,
    Gap.missing(`party:${index}`, `No ${index}.`),
  ]);
  const { gaps } = findingsWith(...blocked);
  expect(gaps).toHaveLength(MAX_GAPS_OF_A_KIND + 1);
  expect(gaps.at(-1).message).toContain('30 more gaps');
  expect(gaps.flatMap(({ figures }) => figures)).toHaveLength(50);
});
