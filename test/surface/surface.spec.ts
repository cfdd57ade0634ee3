import { pinned, surface } from './surface';

const [promised, offered] = [new Set(pinned()), new Set(surface())];

test('everything that was promised is still offered', () => {
  expect([...promised].filter((line) => !offered.has(line))).toEqual([]);
});

test('everything that is offered has been pinned, by npm run surface', () => {
  expect([...offered].filter((line) => !promised.has(line))).toEqual([]);
});
