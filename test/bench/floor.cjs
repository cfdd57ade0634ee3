const { createReadStream } = require('node:fs');
const { createInterface } = require('node:readline');

const started = performance.now();
createInterface({ input: createReadStream(process.argv[2]) })
  .on('line', (line) => JSON.parse(line))
  .on('close', () => console.log((performance.now() - started) / 1000));
