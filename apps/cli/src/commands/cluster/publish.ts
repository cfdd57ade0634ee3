import { Engine } from '@veghe/engine';
import { FEEDS } from '@veghe/fields';
import { Journal } from '@veghe/journal';
import * as kafka from '@veghe/kafka';
import { rehearse } from '@veghe/topics';
import { counted } from '@veghe/values';
import { ClusterSettings } from '../../../../server/src/cluster/cluster-settings';
import { commandActor, using } from '../../data-folder';
import { print, printJson, tell } from '../../output';
import { type Progress, withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { readFiles } from '../files/read-files';
import { type ReadingFlags } from '../files/reading-flags';
import { Spool } from './spool';

type Options = CommonOptions & ReadingFlags;

interface Checked {
  /** How many events each bank has. */
  readonly counts: Map<string, number>;
  isOrdered: boolean;
}

const quiet = (): void => undefined;
const NO_LOG: kafka.Log = { debug: quiet, info: quiet, warn: quiet, error: quiet };

async function check(
  files: string[],
  options: Options,
  spool: Spool,
  { onRead }: Progress,
): Promise<Checked> {
  const checked: Checked = { counts: new Map(), isOrdered: false };
  await using(Journal.temporary(), (journal) => {
    const stage = { engine: new Engine(journal), journal };
    return rehearse(
      stage,
      readFiles(files, options),
      { actor: commandActor(), onRead },
      (event) => {
        spool.add(event);
        checked.counts.set(event.bank, (checked.counts.get(event.bank) ?? 0) + 1);
        checked.isOrdered ||= kafka.needsOrder(event);
      },
    );
  });
  return checked;
}

async function send(
  broker: kafka.Broker,
  spool: Spool,
  { isOrdered }: Checked,
  { show }: Progress,
): Promise<void> {
  let sent = 0;
  try {
    for (const part of spool.parts()) {
      await kafka.publish(broker, part, { actor: commandActor(), isOrdered });
      sent += part.length;
      show(`Sent ${counted(sent, 'event')}`);
    }
  } catch (error) {
    tell(kafka.PUBLISH_AGAIN);
    throw error;
  }
}

function report({ counts, isOrdered }: Checked, control: string, { json }: Options): void {
  if (counts.size === 0) tell('There were no events to publish.');
  const route = isOrdered ? `, in order through ${control}` : '';
  for (const [bank, published] of counts) {
    if (json) printJson({ bank, published });
    else print([`${bank}: ${counted(published, 'event')} published${route}.`]);
  }
}

export async function publish(files: string[], options: Options): Promise<void> {
  const broker = await kafka.connectBroker(new ClusterSettings(process.env).kafka, NO_LOG);
  const spool = new Spool();
  try {
    await kafka.findTopics(broker, FEEDS);
    const checked = await withProgress((progress) => check(files, options, spool, progress));
    await withProgress((progress) => send(broker, spool, checked, progress));
    report(checked, broker.topics.control, options);
  } finally {
    spool.remove();
    await broker.disconnect();
  }
}
