import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const LIBS = fileURLToPath(new URL('../../libs', import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^@veghe\/(.+)$/, replacement: `${LIBS}/$1/src/index.ts` }] },
  build: { outDir: '../../dist/dashboard', emptyOutDir: true, chunkSizeWarningLimit: 1000 },
});
