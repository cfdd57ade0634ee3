import { describeFault } from '@veghe/values';
import { Settings } from '../base';
import { ClusterSettings } from './cluster-settings';

const BROKERS = { VEGHE_KAFKA_BROKERS: 'one:9092, two:9092' };

function faultsOf(read: () => unknown): string[] {
  try {
    read();
    return [];
  } catch (error) {
    return error.faults.map(describeFault);
  }
}

test('brokers are all that a cluster needs, and an empty variable is not set', () => {
  const { kafka, redis } = new ClusterSettings({ ...BROKERS, VEGHE_REDIS_URL: '' });
  expect(kafka).toMatchObject({
    brokers: ['one:9092', 'two:9092'],
    prefix: 'veghe',
    newTopics: undefined,
  });
  expect(redis).toBeUndefined();
});

test('every wrong variable is named, and no value is repeated', () => {
  const env = {
    VEGHE_KAFKA_TLS: 'maybe',
    VEGHE_KAFKA_CA_FILE: '/no/such/file',
    VEGHE_KAFKA_PARTITIONS: '0',
    VEGHE_REDIS_URL: 'http://:hunter2@redis',
  };
  expect(faultsOf(() => new ClusterSettings(env))).toEqual([
    'VEGHE_KAFKA_BROKERS: is not set. It must list brokers as host:port,host:port',
    'VEGHE_KAFKA_TLS: must be true or false',
    'VEGHE_KAFKA_CA_FILE: must name a file that can be read',
    'VEGHE_KAFKA_PARTITIONS: must be a whole number from 1 to 1000',
    'VEGHE_REDIS_URL: must be a redis:// or rediss:// URL',
  ]);
});

test('a setting that would be ignored is refused', () => {
  expect(faultsOf(() => new ClusterSettings({ ...BROKERS, VEGHE_KAFKA_PASSWORD: 'x' }))).toEqual([
    'VEGHE_KAFKA_PASSWORD: needs VEGHE_KAFKA_SASL',
  ]);
  expect(faultsOf(() => new Settings({ env: { VEGHE_ROLE: 'engine' } }))).toEqual([
    'VEGHE_ROLE: needs VEGHE_KAFKA_BROKERS',
  ]);
});
