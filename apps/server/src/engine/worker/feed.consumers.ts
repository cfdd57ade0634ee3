import { Controller, UseFilters } from '@nestjs/common';
import { Ctx, EventPattern, Payload } from '@nestjs/microservices';
import { type Candidate } from '@veghe/events';
import { type Feed } from '@veghe/fields';
import { PassErrorsOn } from '../../base/transport';
import { type Delivery } from './delivery';

function take(feed: Feed, run: readonly Candidate[], delivery: Delivery): void {
  delivery.admit(run);
  const { events } = delivery.activity;
  events[feed] = (events[feed] ?? 0) + run.length;
}

/** The engine's consumers. Every event that the server appends comes through one, in either mode. */
@Controller()
@UseFilters(PassErrorsOn)
export class FeedConsumers {
  @EventPattern<Feed>('trades')
  trades(@Payload() run: Candidate[], @Ctx() delivery: Delivery): void {
    take('trades', run, delivery);
  }

  @EventPattern<Feed>('balances')
  balances(@Payload() run: Candidate[], @Ctx() delivery: Delivery): void {
    take('balances', run, delivery);
  }

  @EventPattern<Feed>('fx-rates')
  fxRates(@Payload() run: Candidate[], @Ctx() delivery: Delivery): void {
    take('fx-rates', run, delivery);
  }

  @EventPattern<Feed>('reference')
  reference(@Payload() run: Candidate[], @Ctx() delivery: Delivery): void {
    take('reference', run, delivery);
  }

  @EventPattern<Feed>('control')
  control(@Payload() run: Candidate[], @Ctx() delivery: Delivery): void {
    for (const candidate of run) {
      const start = performance.now();
      take('control', [candidate], delivery);
      if (candidate.event?.type !== 'day.closed') continue;
      delivery.activity.closeSeconds.push((performance.now() - start) / 1000);
    }
  }
}
