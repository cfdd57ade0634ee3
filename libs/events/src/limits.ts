export const MAX_EVENT_BYTES = 256 * 1024;
export const MAX_NESTING = 10;

/** The leu was introduced in November 1993. */
export const FIRST_EVENT_DAY = '1993-01-01';
export const LAST_EVENT_DAY = '2099-12-31';

/** A bank's id is also a Kafka key, a part of Redis keys and a segment of routes. */
export const BANK_ID_PATTERN = /^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$/;
