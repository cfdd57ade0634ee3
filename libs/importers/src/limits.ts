const MEBIBYTE = 1024 * 1024;

/** Text is streamed, so this bounds time and not memory. It holds some twenty million events. */
export const MAX_FILE_BYTES = 4096 * MEBIBYTE;

export const MAX_ROWS = 5_000_000;
export const MAX_COLUMNS = 1000;
export const MAX_ROW_BYTES = MEBIBYTE;

/** A workbook is held in memory. 100,000 loans of seven columns unpack to 43 MiB. */
export const MAX_WORKBOOK_BYTES = 64 * MEBIBYTE;
export const MAX_UNPACKED_BYTES = 160 * MEBIBYTE;
export const MAX_SHEET_CELLS = 10_000_000;

/** The NBM's daily file has 7 KiB. */
export const MAX_RATE_FILE_BYTES = MEBIBYTE;
export const MAX_MAPPING_BYTES = MEBIBYTE;

export function inMebibytes(bytes: number): string {
  return `${bytes / MEBIBYTE} MiB`;
}
