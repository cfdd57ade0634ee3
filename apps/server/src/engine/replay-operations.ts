import type { Engine } from '@veghe/engine';
import * as replay from '@veghe/replay';
import type { Day } from '@veghe/values';

type WhatIfRequest = Omit<replay.WhatIfRequest, 'shocks'> & {
  readonly shocks?: Readonly<Record<string, string>>;
};

export const REPLAY_OPERATIONS = {
  statusAsOf: (engine: Engine, bank: string, asOf: string, date?: Day) =>
    engine.read(bank, (loaded) => replay.statusAsOf(loaded, engine.today(), asOf, date)),

  explain: (engine: Engine, bank: string, request: replay.ExplainRequest) =>
    engine.read(bank, (loaded) => replay.explain(loaded, engine.today(), request)),

  diff: (engine: Engine, bank: string, a: replay.ViewpointRequest, b: replay.ViewpointRequest) =>
    engine.read(bank, (loaded) => replay.diff(loaded, engine.today(), a, b)),

  whatIf: (engine: Engine, bank: string, { shocks = {}, ...request }: WhatIfRequest) =>
    engine.read(bank, (loaded) =>
      replay.whatIf(loaded, engine.today(), { ...request, shocks: replay.parseShocks(shocks) }),
    ),

  headroom: (engine: Engine, bank: string, request: replay.HeadroomRequest) =>
    engine.read(bank, (loaded) => replay.headroom(loaded, engine.today(), request)),

  backtest: (
    engine: Engine,
    bank: string,
    request: replay.BacktestRequest,
    figures?: readonly string[],
  ) =>
    engine.read(bank, (loaded) =>
      replay.compareBacktest(replay.backtest(loaded, engine.today(), request), figures),
    ),
};
