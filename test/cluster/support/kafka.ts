import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasContainerEngine, type Service, startContainer } from './containers';
import { Child, freePorts } from './processes';

const POM = join(__dirname, 'pom.xml');
const VERSION = /kafka_2\.13<\/artifactId>\s*<version>(.+?)</.exec(readFileSync(POM, 'utf8'))?.[1];
const JARS = resolve(__dirname, `../../../.cache/kafka-${VERSION}`);
const CLUSTER_ID = 'VmVnaGVUZXN0Q2x1c3RlcQ';
const STARTED = /Kafka Server started/;
const HEAP = '-Xmx384m';

export const KAFKA_USER = { name: 'veghe', password: 'kafka-test-password' };

export interface KafkaServer extends Service {
  readonly address: string;
  /** Takes only TLS with SASL. */
  readonly secureAddress: string;
}

function propertiesOf(folder: string, host: string, [open, secure, controller]: number[]): string {
  const login = `org.apache.kafka.common.security.plain.PlainLoginModule required user_${KAFKA_USER.name}="${KAFKA_USER.password}";`;
  return `
    process.roles=broker,controller
    node.id=1
    log.dirs=${folder}/kafka
    controller.quorum.voters=1@127.0.0.1:${controller}
    controller.listener.names=CONTROLLER
    listeners=PLAINTEXT://${host}:${open},SASL_SSL://${host}:${secure},CONTROLLER://127.0.0.1:${controller}
    advertised.listeners=PLAINTEXT://127.0.0.1:${open},SASL_SSL://localhost:${secure}
    listener.security.protocol.map=PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
    sasl.enabled.mechanisms=PLAIN
    listener.name.sasl_ssl.plain.sasl.jaas.config=${login}
    ssl.keystore.type=PEM
    ssl.keystore.location=${folder}/identity.pem
    auto.create.topics.enable=false
    offsets.topic.replication.factor=1
    offsets.topic.num.partitions=1
    transaction.state.log.replication.factor=1
    transaction.state.log.min.isr=1
    transaction.state.log.num.partitions=1
    group.initial.rebalance.delay.ms=0
    group.min.session.timeout.ms=1000
    log.cleaner.dedupe.buffer.size=4194304
    log.index.size.max.bytes=262144
  `.replace(/^ +/gm, '');
}

export async function fetchJars(): Promise<void> {
  const stamp = join(JARS, 'complete');
  if (existsSync(stamp)) return;
  const goal = [
    'dependency:copy-dependencies',
    '-DincludeScope=runtime',
    `-DoutputDirectory=${JARS}`,
  ];
  await new Child('mvn', ['-B', '-q', '-f', POM, ...goal], process.env).succeeded();
  writeFileSync(stamp, '');
}

async function startProcess(format: string[], file: string): Promise<Service> {
  await fetchJars();
  const java = (...args: string[]) =>
    new Child('java', [
      HEAP,
      '-XX:+UseSerialGC',
      '-XX:TieredStopAtLevel=1',
      '-cp',
      `${JARS}/*`,
      ...args,
    ]);
  await java('kafka.tools.StorageTool', ...format).succeeded();
  let child: Child;
  const start = async () => void (await (child = java('kafka.Kafka', file)).printed(STARTED));
  const stop = () => child.end('SIGKILL');
  await start();
  return { stop, restart: () => stop().then(start) };
}

/** A real Apache Kafka in KRaft mode. `folder` holds its certificate, and takes its files. */
export async function startKafka(folder: string): Promise<KafkaServer> {
  const inContainer = await hasContainerEngine();
  const ports = await freePorts(3);
  const file = join(folder, 'server.properties');
  writeFileSync(file, propertiesOf(folder, inContainer ? '0.0.0.0' : '127.0.0.1', ports));
  const format = ['format', '--ignore-formatted', '-t', CLUSTER_ID, '-c', file];
  const script =
    '/opt/kafka/bin/kafka-storage.sh "$@" && exec /opt/kafka/bin/kafka-server-start.sh "$0"';
  const service = inContainer
    ? await startContainer({
        image: `apache/kafka:${VERSION}`,
        command: ['sh', '-c', script, file, ...format],
        ports: ports.slice(0, 2),
        folder,
        env: { KAFKA_HEAP_OPTS: HEAP },
        readyAt: STARTED,
      })
    : await startProcess(format, file);
  return { ...service, address: `127.0.0.1:${ports[0]}`, secureAddress: `localhost:${ports[1]}` };
}
