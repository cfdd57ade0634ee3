import { type LoggerService } from '@nestjs/common';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

/** The injection token of the `Logger`. */
export const LOG = Symbol('log');

export type { Logger };

const SECRET_FIELDS = ['password', 'token', 'secret', 'authorization', 'cookie'];

/** Clients hang their options and commands on their errors, with the passwords in them. */
function withoutAttachments(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return { name, message, code, stack };
}

/** One JSON object a line, on standard error. Pass an error as the field `err`. */
export function createLog(level: string): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: withoutAttachments },
      redact: SECRET_FIELDS.flatMap((field) => [field, `*.${field}`]),
    },
    destination({ fd: 2, sync: true }),
  );
}

/** Nest reports every module and route that it loads, which is of use only when debugging. */
export function nestLogger(log: Logger): LoggerService {
  const at =
    (level: 'debug' | 'warn' | 'error') =>
    (message: unknown): void =>
      message instanceof Error
        ? log[level]({ err: message }, message.message)
        : log[level](message);
  return { log: at('debug'), warn: at('warn'), error: at('error') };
}
