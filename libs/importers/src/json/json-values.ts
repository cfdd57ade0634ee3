import { type Candidate, MAX_EVENT_BYTES, OVERSIZED_EVENT, readEvent } from '@veghe/events';
import { quoted } from '@veghe/values';
import { Unreadable } from '../unreadable';

/** Where the splitter stands between two events. */
type Place = 'outside' | 'opened' | 'after-event' | 'after-comma';

const MOVES: Readonly<Record<Place, Readonly<Record<string, Place>>>> = {
  outside: { '[': 'opened', '{': 'outside' },
  opened: { '{': 'after-event', ']': 'outside' },
  'after-event': { ',': 'after-comma', ']': 'outside' },
  'after-comma': { '{': 'after-event' },
};

/** Finds where each event begins and ends. `readEvent` does the parsing, digit for digit. */
class Splitter {
  private place: Place = 'outside';
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  private line = 1;
  private firstLine = 1;
  private pending = '';

  constructor(private readonly file: string) {}

  split(chunk: string): Candidate[] {
    const batch: Candidate[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at += 1) {
      const character = chunk.charAt(at);
      if (character === '\n') this.line += 1;
      if (this.depth === 0) {
        this.stepBetween(character);
        start = at;
      } else if (this.endsEvent(character)) {
        const json = this.pending + chunk.slice(start, at + 1);
        batch.push({ ...readEvent(json), file: this.file, line: this.firstLine });
        this.pending = '';
      }
    }
    if (this.depth > 0) this.pending += chunk.slice(start);
    if (this.pending.length > MAX_EVENT_BYTES) {
      throw new Unreadable(OVERSIZED_EVENT, this.firstLine);
    }
    return batch;
  }

  end(): void {
    if (this.depth > 0 || this.place !== 'outside') {
      throw new Unreadable('the JSON ends too early. The file may be cut short', this.line);
    }
  }

  private stepBetween(character: string): void {
    if (character.trim() === '') return;
    const moves = MOVES[this.place];
    const next = moves[character];
    if (next === undefined) {
      const expected = Object.keys(moves).map(quoted).join(' or ');
      const cause = `cannot be read as JSON events: expected ${expected}, not ${quoted(character)}`;
      throw new Unreadable(cause, this.line);
    }
    this.place = next;
    this.depth = character === '{' ? 1 : 0;
    this.firstLine = this.line;
  }

  private endsEvent(character: string): boolean {
    if (this.isEscaped) this.isEscaped = false;
    else if (character === '"') this.isInString = !this.isInString;
    else if (this.isInString) this.isEscaped = character === '\\';
    else if (character === '{') this.depth += 1;
    else if (character === '}') this.depth -= 1;
    return this.depth === 0;
  }
}

/** Streams a JSON array of events, or events that each take several lines. */
export async function* readJsonValues(
  text: AsyncIterable<string>,
  file: string,
): AsyncGenerator<Candidate[]> {
  const splitter = new Splitter(file);
  for await (const chunk of text) yield splitter.split(chunk);
  splitter.end();
}
