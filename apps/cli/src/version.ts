import { readFileSync } from 'node:fs';

export function version(): string {
  const manifest = readFileSync(require.resolve('veghe/package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
