import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { readEnvironment, Settings, variable } from '../base';

export const MEBIBYTE = 1024 * 1024;

const schema = z.object({
  VEGHE_MAX_BODY_MIB: variable.wholeNumber(1, 1024).default(64),
  VEGHE_REQUESTS_PER_MINUTE: variable.wholeNumber(1, 10_000_000).default(30_000),
  VEGHE_ANONYMOUS_REQUESTS_PER_MINUTE: variable.wholeNumber(1, 10_000_000).default(600),
  VEGHE_STREAMS_PER_CALLER: variable.wholeNumber(1, 10_000).default(100),
});

@Injectable()
export class ApiLimits {
  readonly bodyBytes: number;
  readonly requestsPerMinute: number;
  readonly anonymousRequestsPerMinute: number;
  readonly streamsPerCaller: number;

  constructor({ env }: Settings) {
    const values = readEnvironment(schema, env);
    this.bodyBytes = values.VEGHE_MAX_BODY_MIB * MEBIBYTE;
    this.requestsPerMinute = values.VEGHE_REQUESTS_PER_MINUTE;
    this.anonymousRequestsPerMinute = values.VEGHE_ANONYMOUS_REQUESTS_PER_MINUTE;
    this.streamsPerCaller = values.VEGHE_STREAMS_PER_CALLER;
  }
}
