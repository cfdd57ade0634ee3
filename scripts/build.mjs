import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { build } from 'rolldown';
import { BUILD_STAMP, ROOT, run } from './run.mjs';

const [COMPILED, DIST] = [join(ROOT, '.cache/compiled'), join(ROOT, 'dist')];
const tool = (path, ...args) => run(process.execPath, [`node_modules/${path}`, ...args]);

for (const folder of [COMPILED, DIST]) rmSync(folder, { recursive: true, force: true });
tool('@nestjs/cli/bin/nest.js', 'build');

// Bundled, the command loads a few files instead of hundreds, which halves its start.
await build({
  input: {
    veghe: join(COMPILED, 'apps/cli/src/main.js'),
    'engine-worker': join(COMPILED, 'apps/server/src/engine/worker/main.js'),
    'lines-worker': join(COMPILED, 'libs/importers/src/json/lines-worker.js'),
    library: join(COMPILED, 'libs/library/src/index.js'),
  },
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  output: { dir: DIST, format: 'cjs', dynamicImportInCjs: false },
});
chmodSync(join(DIST, 'veghe.js'), 0o755);

tool('vite/bin/vite.js', 'build', 'apps/dashboard', '--logLevel', 'warn');

// Only the package needs the library's declarations, and they take longer than all the rest.
if (process.argv.includes('--types')) {
  tool('typescript/bin/tsc', '-p', 'tsconfig.library.json');
  tool('tsc-alias/dist/bin/index.js', '-p', 'tsconfig.library.json');
}
writeFileSync(BUILD_STAMP, '');
