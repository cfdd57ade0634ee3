import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@veghe/testing';
import { parse, parseAllDocuments } from 'yaml';
import { Settings } from '../../apps/server/src/base';
import { ClusterSettings } from '../../apps/server/src/cluster/cluster-settings';
import { Child } from './support/processes';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

function textIn(folder: string): string {
  const files = readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true });
  const paths = files
    .filter((file) => file.isFile())
    .map((file) => join(file.parentPath, file.name));
  return paths.map((path) => readFileSync(path, 'utf8')).join('\n');
}

test('the Prometheus rules pass their tests', async () => {
  const file = join(ROOT, 'deploy/prometheus/rules.test.yaml');
  expect(await new Child('promtool', ['test', 'rules', file]).succeeded()).toContain('SUCCESS');
});

test("every variable and metric that deploy/ and its pages name is one of the server's", () => {
  const source = textIn('apps/server/src');
  const text = textIn('deploy') + read('docs/cluster.md') + read('docs/operations.md');
  const names = [...text.matchAll(/\b(VEGHE_[A-Z_]+|veghe_[a-z_]+)/g)].map(([name]) =>
    name.replace(/_(sum|count)$/, ''),
  );
  expect(names).toContain('veghe_consumer_lag');
  expect(names.filter((name) => !source.includes(name) && !name.startsWith('VEGHE_TEST_'))).toEqual(
    [],
  );
});

test('the settings of the Compose file are valid', () => {
  const { environment } = parse(read('deploy/compose.yaml'), { merge: true }).services.veghe;
  expect(new Settings({ env: environment })).toMatchObject({ role: 'all', isCluster: true });
  expect(new ClusterSettings(environment).kafka.newTopics).toBeDefined();
});

test.each(['sequencer', 'engine', 'api'])('the manifest of the %s has valid settings', (role) => {
  const [workload] = parseAllDocuments(read(`deploy/kubernetes/${role}.yaml`)).map((each) =>
    each.toJS(),
  );
  const [container] = workload.spec.template.spec.containers;
  const env = Object.fromEntries([
    ...read('deploy/kubernetes/settings.env')
      .split('\n')
      .map((line) => line.split('=')),
    ...container.env.map(({ name, value }) => [name, value]),
    ['VEGHE_KAFKA_PASSWORD', 'from the secret'],
  ]);
  const settings = new Settings({ env });
  expect(settings.role).toBe(role);
  expect(container.ports.map(({ containerPort }) => containerPort)).toEqual([
    settings.port,
    settings.metricsPort,
  ]);
  expect(new ClusterSettings(env).kafka.tls).toBeDefined();
});
