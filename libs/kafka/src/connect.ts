import { Refusal } from '@veghe/values';
import { Broker } from './client/broker';
import { type KafkaSettings, type Log } from './settings';

export async function connectBroker(settings: KafkaSettings, log: Log): Promise<Broker> {
  const broker = new Broker(settings, log);
  try {
    await broker.connect();
    return broker;
  } catch (error) {
    await broker.disconnect();
    const { message } = error as Error;
    throw new Refusal(`No connection to Kafka at ${settings.brokers.join(', ')}. ${message}`);
  }
}
