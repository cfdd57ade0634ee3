// What `import … from 'veghe'` gives. Everything here is promised to later releases.
export type { AlertRecord, BankReceipt } from '@veghe/engine';
export { eventJsonSchema, type EventType } from '@veghe/events';
export type { Alert, Snapshot, Status } from '@veghe/figures';
export type { Explanation, WhatIf } from '@veghe/replay';
export { type Fault, Refusal } from '@veghe/values';
export { checkEvent, type VegheEvent } from './event-input';
export { Veghe } from './veghe';
