import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type KafkaServer, startKafka } from './kafka';
import { Child } from './processes';
import { RedisServer } from './redis';

export interface Services {
  readonly folder: string;
  /** The certificate of both servers, which signs itself. */
  readonly caFile: string;
  readonly kafka: KafkaServer;
  readonly redis: RedisServer;
  stop(): Promise<void>;
}

async function makeCertificate(folder: string): Promise<string> {
  const [key, certificate] = [join(folder, 'key.pem'), join(folder, 'ca.pem')];
  await new Child('openssl', [
    ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '1', '-subj', '/CN=localhost'],
    ...['-addext', 'subjectAltName=DNS:localhost', '-keyout', key, '-out', certificate],
  ]).succeeded();
  writeFileSync(join(folder, 'identity.pem'), `${readFileSync(key)}${readFileSync(certificate)}`);
  return certificate;
}

/** Fails where neither a container engine nor the tools of .ci/cluster-tools are at hand. */
export async function startServices(): Promise<Services> {
  const folder = mkdtempSync(join(tmpdir(), 'veghe-cluster-'));
  let redis: RedisServer | undefined;
  try {
    const caFile = await makeCertificate(folder);
    redis = await RedisServer.start(folder);
    const kafka = await startKafka(folder);
    const stop = async () => {
      await Promise.all([kafka.stop(), redis?.stop()]);
      rmSync(folder, { recursive: true, force: true });
    };
    return { folder, caFile, kafka, redis, stop };
  } catch (cause) {
    await redis?.stop();
    rmSync(folder, { recursive: true, force: true });
    throw new Error(`Kafka and Redis did not start. On Debian, run .ci/cluster-tools. ${cause}`, {
      cause,
    });
  }
}
