/** A heading or code as it is compared: `Data scadenței` and `DATA_SCADENTEI` fold alike. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Looks words up whatever their case, diacritics and punctuation. */
export function glossary<Meaning>(
  entries: Iterable<readonly [meaning: Meaning, words: readonly string[]]>,
): ReadonlyMap<string, Meaning> {
  const meanings = new Map<string, Meaning>();
  for (const [meaning, words] of entries) {
    for (const word of words) if (!meanings.has(fold(word))) meanings.set(fold(word), meaning);
  }
  return meanings;
}

/** The words of a vocabulary's entry, which reads `English; Romanian; Russian`, each a list. */
export function wordsOf(entry: string | undefined): string[] {
  return (entry ?? '').split(/[;,]/).flatMap((word) => word.trim() || []);
}
