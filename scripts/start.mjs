// Runs the demo. On a terminal it goes on to serve the dashboard; a script gets its output and an exit.
import { createRequire } from 'node:module';

// Trying the demo must not add a made-up bank to a real data folder.
delete process.env.VEGHE_DATA;

const given = process.argv.slice(2);
const serves = process.stdout.isTTY && given.length === 0;
process.argv.splice(2, given.length, 'demo', ...(serves ? ['--serve'] : given));
createRequire(import.meta.url)('../dist/veghe.js');
