import { periodOf } from '@veghe/mitigation';
import { MDL } from '@veghe/values';
import { type Assessment, type Case, fullyAdjusted, securityOf } from './assessment';
import { derivativeExposure } from './derivative-exposure';
import { secure } from './secured';
import { totalOf } from './sums';

export function assessDerivatives(of: Case): Assessment {
  const { pool, reference, lookup } = of;
  const { currency = MDL, dailyMargin = false } = of.agreement?.data ?? {};
  const dealing = {
    kind: 'derivative',
    period: periodOf(dailyMargin),
    isPreferred: dailyMargin,
  } as const;
  const security = securityOf(of, { currency, dealing });
  const gross = derivativeExposure(pool, 'all', reference, lookup);
  const secured = secure(gross, security, lookup);
  if (pool.inCvaScope.contracts === 0) return secured;

  const isWhole = pool.outsideCvaScope.contracts === 0;
  const inScope = isWhole ? gross : derivativeExposure(pool, 'cva', reference, lookup);
  const cva = {
    exposure: secure(inScope, fullyAdjusted(security), lookup).exposure,
    weighted: (isWhole ? secured : secure(inScope, security, lookup)).weighted,
    notional: totalOf('notional', [pool.inCvaScope], lookup),
    notionalDays: totalOf('notionalDays', [pool.inCvaScope], lookup),
  };
  return { ...secured, cva };
}
