import { writeFileSync } from 'node:fs';
import { pinned, surface, SURFACE_FILE } from './surface';

// It only ever adds, so that running it cannot hide a broken promise.
writeFileSync(SURFACE_FILE, `${[...new Set([...pinned(), ...surface()])].sort().join('\n')}\n`);
