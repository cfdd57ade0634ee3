// Installs and builds what is missing or out of date, so that a fresh clone needs only Node.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP, ROOT, run } from './run.mjs';

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return (
      existsSync(join(ROOT, manifest)) && readJson(manifest).version === packages[folder].version
    );
  });
}

function isBuilt() {
  if (!existsSync(BUILD_STAMP)) return false;
  const builtAt = statSync(BUILD_STAMP).mtimeMs;
  return ['apps', 'libs'].every((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).every(
      (path) => statSync(join(ROOT, folder, path)).mtimeMs <= builtAt,
    ),
  );
}

if (!isInstalled()) {
  console.error('Installing the dependencies. This happens once, and can take a few minutes.');
  run('npm', ['ci', '--include=dev']);
}
if (!isBuilt()) run(process.execPath, ['scripts/build.mjs']);
