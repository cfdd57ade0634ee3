import { type BankEngine, Engine } from '@veghe/engine';
import { type Day } from '@veghe/values';
import { withBank } from './data-folder';
import { type CommonOptions } from './subcommand';

/** Asks the chosen bank's projections something. Nothing is written. */
export function withEngine<Result>(
  options: CommonOptions,
  ask: (bank: BankEngine, today: Day) => Result,
): Promise<Result> {
  return withBank(options, ({ bank }, journal) => {
    const engine = new Engine(journal);
    return engine.read(bank, (loaded) => ask(loaded, engine.today()));
  });
}
