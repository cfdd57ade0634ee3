import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP, ROOT, run } from './run.mjs';

const tool = (path, ...args) => run(process.execPath, [`node_modules/${path}`, ...args]);

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
tool('@nestjs/cli/bin/nest.js', 'build');
chmodSync(join(ROOT, 'dist/apps/cli/src/main.js'), 0o755);
if (existsSync(join(ROOT, 'apps/dashboard/vite.config.mts'))) {
  tool('vite/bin/vite.js', 'build', 'apps/dashboard', '--logLevel', 'warn');
}

// Only the package needs the library's declarations, and they take longer than all the rest.
if (process.argv.includes('--types')) {
  tool('typescript/bin/tsc', '-p', 'tsconfig.library.json');
  tool('tsc-alias/dist/bin/index.js', '-p', 'tsconfig.library.json');
}
writeFileSync(BUILD_STAMP, '');
