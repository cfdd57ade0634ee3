export type CodePage = 'windows-1250' | 'windows-1251';

const CENTRAL_EUROPEAN = new TextDecoder('windows-1250');
const CYRILLIC = new TextDecoder('windows-1251');

/** Russian words are runs of high bytes. Romanian has its five letters among Latin ones. */
const RUSSIAN_WORD = /(?<!\p{L})[а-яё]{3,}(?!\p{L})/giu;
const ROMANIAN_LETTER = /[a-z][ăâîşţ]|[ăâîşţ][a-z]/giu;

/** How much stronger one language's signs must be than the other's. */
const MARGIN = 4;

function count(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

/** The code page in which the bytes spell Romanian or Russian words, if only one does. */
export function codePageOf(bytes: Buffer): CodePage | undefined {
  const romanian = count(ROMANIAN_LETTER, CENTRAL_EUROPEAN.decode(bytes));
  const russian = count(RUSSIAN_WORD, CYRILLIC.decode(bytes));
  if (romanian > russian * MARGIN) return 'windows-1250';
  return russian > romanian * MARGIN ? 'windows-1251' : undefined;
}

export function decodeAs(page: CodePage, bytes: Buffer): string {
  return (page === 'windows-1250' ? CENTRAL_EUROPEAN : CYRILLIC).decode(bytes);
}

/** No-break spaces, dashes and curly quotes are the same in both, and need no decision. */
export function readsAlike(bytes: Buffer): boolean {
  return CENTRAL_EUROPEAN.decode(bytes) === CYRILLIC.decode(bytes);
}
