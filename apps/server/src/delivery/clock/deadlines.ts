import { z } from 'zod';
import { type Environment, readEnvironment } from '../../base';
import { type Deadlines } from './conditions';

const OFF = 'off';

/** A day and a quarter: a daily file may be some hours late. */
const hours = z
  .string()
  .regex(/^([1-9]\d{0,3}|off)$/, 'must be a whole number of hours, or off')
  .default('30')
  .transform((text) => (text === OFF ? undefined : Number(text)));

const schema = z.object({
  VEGHE_BALANCES_SILENCE_HOURS: hours,
  VEGHE_FX_RATES_SILENCE_HOURS: hours,
  VEGHE_TRADES_SILENCE_HOURS: hours,
  VEGHE_CLOSE_DUE: z
    .string()
    .regex(/^(([01]\d|2[0-3]):[0-5]\d|off)$/, 'must be a time such as 12:00, or off')
    .default('12:00'),
});

export function readDeadlines(env: Environment): Deadlines {
  const values = readEnvironment(schema, env);
  return {
    silenceHours: {
      balances: values.VEGHE_BALANCES_SILENCE_HOURS,
      'fx-rates': values.VEGHE_FX_RATES_SILENCE_HOURS,
      trades: values.VEGHE_TRADES_SILENCE_HOURS,
    },
    closeDue: values.VEGHE_CLOSE_DUE === OFF ? undefined : values.VEGHE_CLOSE_DUE,
  };
}
