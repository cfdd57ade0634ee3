import { chmodSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
run(process.execPath, ['node_modules/@nestjs/cli/bin/nest.js', 'build']);
chmodSync(join(ROOT, 'dist/apps/cli/src/main.js'), 0o755);
if (existsSync(join(ROOT, 'apps/dashboard/vite.config.mts'))) {
  run(process.execPath, [
    'node_modules/vite/bin/vite.js',
    'build',
    'apps/dashboard',
    '--logLevel',
    'warn',
  ]);
}
