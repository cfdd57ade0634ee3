// Installs the package as a user would, from `npm pack` and from a git URL, and uses it there.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { ROOT } from './run.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'veghe-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const output = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function pack() {
  const [{ filename, files }] = JSON.parse(
    output(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch),
  );
  const stray = files.filter(
    ({ path }) =>
      !/^(dist\/|package\.json$|README\.md$)/.test(path) || /\.spec\.|\.map$/.test(path),
  );
  assert.deepEqual(stray, [], 'The package holds only what runs');
  return join(scratch, filename);
}

async function checkDashboard(folder, bin) {
  const server = spawn(bin, ['serve', '--port', '0', '--json'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const { url } = JSON.parse(line);
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text())?.[1];
    assert.equal((await fetch(new URL(script, url))).status, 200);
    const token = output(folder, bin, 'token', 'create', '--role', 'read').trim();
    const explained = await fetch(
      `${url}/v1/banks/demo/explain?key=capital.surplus&date=2026-03-04`,
      {
        headers: { authorization: `Bearer ${token}` },
      },
    );
    assert.equal(explained.status, 200);
  } finally {
    server.kill();
  }
}

function checkLibrary(folder) {
  copyFileSync(join(ROOT, 'examples/in-process.mjs'), join(folder, 'example.mjs'));
  assert.match(output(folder, process.execPath, 'example.mjs'), /Required: 180000000\.00/);
  const wrong = `import type { VegheEvent } from 'veghe';
// @ts-expect-error an amount is text
export const data: VegheEvent<'balance.moved'>['data'] = { account: '1', currency: 'MDL', amount: 1 };`;
  writeFileSync(join(folder, 'wrong.mts'), wrong);
  const options =
    '--noEmit --strict --allowJs --skipLibCheck --module nodenext --target es2022'.split(' ');
  output(
    folder,
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    ...options,
    'example.mjs',
    'wrong.mts',
  );
}

async function checkInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  output(folder, 'npm', 'install', '--no-audit', source);
  const bin = join(folder, 'node_modules/.bin/veghe');

  assert.match(
    output(folder, bin, 'demo', '--months', '2', '--data', 'veghe-data'),
    /Required reserves/,
  );
  output(folder, bin, 'report', 'summary', '--out', 'summary.xlsx');
  assert.equal(readFileSync(join(folder, 'summary.xlsx'), 'latin1').slice(0, 2), 'PK');
  await checkDashboard(folder, bin);
  checkLibrary(folder);
  console.log(`The install from ${name} works.`);
}

assert.doesNotMatch(
  readFileSync(join(ROOT, 'package-lock.json'), 'utf8'),
  /"resolved":/,
  'The lockfile names no registry',
);
await checkInstall('pack', pack());
if (process.argv.includes('--git')) await checkInstall('git', `git+${pathToFileURL(ROOT).href}`);
