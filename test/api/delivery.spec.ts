import { createHmac } from 'node:crypto';
import { Courier, Outbox, readDeliverySettings } from '@veghe/delivery';
import { Journal } from '@veghe/journal';
import { scratchFolders } from '@veghe/testing';
import { addDays, businessDayAt, type Day } from '@veghe/values';
import { pino } from 'pino';
import {
  BANK,
  event,
  holding,
  HttpReceiver,
  ingest,
  limit,
  MailReceiver,
  opening,
  SECRET,
  setChannels,
  until,
  webhook,
} from './support';

const TODAY = businessDayAt(new Date());
const LIMITS = { kinds: ['limit.*'] };

const scratch = scratchFolders();
let http: HttpReceiver;
let mail: MailReceiver;
let stop: () => Promise<void>;

beforeEach(async () => {
  [http, mail] = await Promise.all([new HttpReceiver().start(), new MailReceiver().start()]);
});
afterEach(async () => {
  await stop();
  http.stop();
  await mail.stop();
});

function deliverTo(channels: object[]) {
  const folder = setChannels(scratch(), channels);
  const [journal, outbox] = [Journal.openOrCreate(folder), new Outbox(folder)];
  const courier = new Courier(
    journal,
    outbox,
    readDeliverySettings(folder, {}),
    pino({ enabled: false }),
  );
  stop = async () => {
    await courier.stop();
    outbox.close();
    journal.close();
  };
  const isRouted = () => (outbox.position()?.number ?? 0) === journal.changes.lastNumber();
  const send = async (events: object[], now?: Date) => {
    await ingest(folder, events, now);
    courier.wake();
    await until(isRouted);
  };
  return {
    send,
    deliveries: () => outbox.deliveries(BANK, { offset: 0, limit: 100 }),
    drained: () => until(() => outbox.backlog().size === 0),
  };
}

const told = (path?: string) =>
  http.bodies(path).map(({ change, alert }) => `${change} ${alert.subject} ${alert.severity}`);

test('one signed message goes out when an alert opens, worsens and clears', async () => {
  const { send, drained } = deliverTo([webhook('all', http.url, LIMITS)]);
  await send([...opening(TODAY), limit(TODAY, 'size', '1')]);
  await send([limit(TODAY, 'size', '2')]);
  await send([
    event('alert.acknowledged', TODAY, { kind: 'limit.breach', subject: 'size', by: 'Ana' }),
  ]);
  await send([limit(TODAY, 'size', '2', 'critical')]);
  await send([event('day.closed', TODAY)]);
  await send([limit(TODAY, 'size')]);
  await drained();
  expect(told()).toEqual([
    'opened size warning',
    'worsened size critical',
    'cleared size critical',
  ]);

  for (const { headers, body } of http.accepted) {
    const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
    const signature = createHmac('sha256', SECRET).update(signed).digest('base64');
    expect(headers['webhook-signature']).toBe(`v1,${signature}`);
  }
});

test('a channel gets its kinds, severities and banks, and the end of whatever it was told', async () => {
  const { send, drained } = deliverTo([
    webhook('critical', http.url, { ...LIMITS, minSeverity: 'critical' }),
    webhook('other-kind', http.url, { kinds: ['fx.limit'] }),
    webhook('other-bank', http.url, { banks: ['beta'] }),
  ]);
  await send([
    ...opening(TODAY),
    limit(TODAY, 'mild', '1'),
    limit(TODAY, 'grave', '1', 'critical'),
  ]);
  await send([limit(TODAY, 'grave', '1')]);
  await send([limit(TODAY, 'grave'), limit(TODAY, 'mild')]);
  await drained();
  expect(told('/critical')).toEqual(['opened grave critical', 'cleared grave warning']);
  expect(http.seen).toHaveLength(2);
});

test('loading old history pages nobody, and the next breach does', async () => {
  const { send, drained } = deliverTo([webhook('all', http.url)]);
  const day = (number: number) => addDays(TODAY, number - 20);
  await send([
    ...opening(day(0)),
    holding(day(1), 70),
    holding(day(3), 10),
    event('day.closed', day(19)),
  ]);
  await send([holding(TODAY, 65)]);
  await drained();
  const breaches = http.bodies().filter(({ alert }) => alert.kind === 'trading-book.breach');
  expect(breaches).toMatchObject([{ change: 'opened', date: TODAY }]);
  expect(http.bodies().filter(({ date }) => date < day(15))).toEqual([]);
  expect(breaches[0].notice.text).toContain('ponderea maximă în cursul zilei: 6,5000 %');
});

test('a breach that a correction uncovers is news, if its day was closed in its own time', async () => {
  const { send, drained } = deliverTo([webhook('all', http.url, { kinds: ['trading-book.*'] })]);
  const then = new Date(Date.now() - 20 * 86_400_000);
  const [loaded, live] = [addDays(businessDayAt(then), -10), businessDayAt(then)];
  await send([...opening(loaded), event('day.closed', live)], then);
  await send([event('day.closed', TODAY)]);
  const spell = (day: Day) => [holding(day, 70), holding(day, 1)];
  await send([...spell(addDays(loaded, 1)), ...spell(live), event('day.closed', TODAY)]);
  await drained();
  expect(http.bodies()).toMatchObject([
    { change: 'opened', date: live, notice: { text: expect.stringContaining('revizia 2') } },
    { change: 'cleared', date: addDays(live, 1) },
  ]);
});

test('a breach on a day with no stored figures still has its notice', async () => {
  const { send, drained } = deliverTo([
    webhook('all', http.url, { kinds: ['trading-book.breach'] }),
  ]);
  const yesterday = addDays(TODAY, -1);
  await send([...opening(yesterday), holding(yesterday, 70), holding(TODAY, 71)]);
  await drained();
  const text = expect.stringContaining('punctului 136: [de completat]');
  expect(http.bodies()).toMatchObject([{ notice: { date: yesterday, text } }]);
});

test('a receiver that hangs, or a full mailbox, holds up no other', async () => {
  const dead = await new HttpReceiver().start();
  dead.mood = 'hang';
  mail.fullMailboxes.add('full@bank.example');
  const { send, deliveries } = deliverTo([
    webhook('dead', dead.url, { ...LIMITS, timeoutSeconds: 120 }),
    webhook('alive', http.url, LIMITS),
    { ...mail.channel(['full@bank.example', 'ana@bank.example']), ...LIMITS },
  ]);
  await send([...opening(TODAY), limit(TODAY, 'size', '1')]);
  await until(
    () => deliveries().filter(({ deliveredAt, failure }) => deliveredAt ?? failure).length === 3,
  );
  expect(Object.fromEntries(deliveries().map((each) => [each.destination, each]))).toMatchObject({
    dead: { attempts: 1, nextAttemptAt: expect.any(String) },
    alive: { deliveredAt: expect.any(String) },
    'mail/ana@bank.example': { deliveredAt: expect.any(String) },
    'mail/full@bank.example': { failure: expect.stringContaining('The mailbox is full') },
  });
  dead.stop();
});

test('an attempt with no answer times out, and is made again', async () => {
  http.mood = mail.mood = 'hang';
  const hasty = { ...LIMITS, timeoutSeconds: 0.8 };
  const { send, deliveries, drained } = deliverTo([
    webhook('hook', http.url, hasty),
    { ...mail.channel(), ...hasty },
  ]);
  await send([...opening(TODAY), limit(TODAY, 'size', '1')]);
  await until(() =>
    deliveries().every(({ failure }) => failure === 'no answer within 0.8 seconds'),
  );
  http.mood = mail.mood = 'accept';
  await drained();
  expect(told()[0]).toBe('opened size warning');
  expect(mail.accepted[0].text).toContain("above the bank's own limit");
});

test('mail is not sent in the clear where STARTTLS is not offered', async () => {
  const { send, deliveries } = deliverTo([{ ...mail.channel(), ...LIMITS, security: undefined }]);
  await send([...opening(TODAY), limit(TODAY, 'size', '1')]);
  expect(await until(() => deliveries()[0].failure)).toContain('STARTTLS');
  expect(mail.seen).toBe(0);
});

test('hostile names stay text in e-mail and in every chat', async () => {
  const image = '<img src=x onerror=alert(1)> <!channel> [pay](http://x.example) *b*';
  const { send, drained } = deliverTo([
    mail.channel(),
    { name: 'slack', type: 'slack', url: `${http.url}/slack` },
    { name: 'teams', type: 'teams', url: `${http.url}/teams` },
    { name: 'telegram', type: 'telegram', apiUrl: http.url, botToken: '1:x', chatId: -7 },
  ]);
  const loan = {
    exposure: 'loan',
    kind: 'loan',
    counterparty: image,
    currency: 'MDL',
    amount: '1',
  };
  await send([
    ...opening(TODAY, BANK, 'Alpha\r\nBcc: thief@x.example\r\n\r\nForged'),
    event('exposure.reported', TODAY, loan),
    limit(TODAY, image, '1'),
    holding(TODAY, 70),
  ]);
  await drained();

  for (const { to, headers, text } of mail.accepted) {
    expect(to).toEqual(['treasury@bank.example']);
    expect(headers).toMatch(/^Content-Type: text\/plain/m);
    expect(`${headers}\n${text}`).not.toMatch(/^(Bcc|Forged)/m);
  }
  const mailed = mail.accepted.map(({ text }) => text).join();
  expect(mailed).toContain(image);
  expect(mailed).toContain('În temeiul punctului 137');

  const slack = http.bodies('/slack');
  expect(JSON.stringify(slack)).toContain('&lt;img src=x onerror=alert(1)&gt; &lt;!channel&gt;');
  expect(JSON.stringify(slack)).not.toMatch(/<|\\n(Bcc|Forged)/);
  const slackTypes = slack.flatMap(({ blocks }) => blocks.map(({ text }) => text.type));
  expect(new Set(slackTypes)).toEqual(new Set(['plain_text']));

  const runs = http
    .bodies('/teams')
    .flatMap(({ attachments }) => attachments[0].content.body.flatMap(({ inlines }) => inlines));
  expect(runs).toContainEqual(expect.objectContaining({ text: expect.stringContaining(image) }));
  for (const run of runs)
    expect(run).toMatchObject({
      type: 'TextRun',
      text: expect.not.stringMatching(/^(Bcc|Forged)/),
    });

  const telegram = http.bodies('/bot1:x/sendMessage');
  expect(telegram.map(({ text }) => text).join()).toContain(image);
  for (const { text, parse_mode, entities } of telegram) {
    expect([parse_mode, entities]).toEqual([
      undefined,
      [{ type: 'pre', offset: 0, length: text.length }],
    ]);
    expect(text).not.toMatch(/^(Bcc|Forged)/m);
  }
});
