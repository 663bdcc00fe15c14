// Serve an R adapter from webR, which is R compiled to WebAssembly. The command line names
// answering.R, then the adapter's files. The package is found from the current folder.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const readline = require('node:readline');
const load = require('node:module').createRequire(path.join(process.cwd(), 'index.js'));

// webR has no JSON package. These two stand in for it, and pass numbers without rounding them.
function toR(value) {
  if (value === null) return { type: 'null' };
  if (typeof value !== 'object') {
    const type = { number: 'double', string: 'character', boolean: 'logical' }[typeof value];
    return { type, names: null, values: [value] };
  }
  if (!Array.isArray(value)) return { type: 'list', names: Object.keys(value), values: Object.values(value).map(toR) };
  if (value.some(Array.isArray)) return { type: 'list', names: null, values: value.map(toR) };
  return { type: 'double', names: null, values: value };
}

// R cannot tell one value from a list of one, so the keys that always hold a list are named.
function fromR(value, key, parent) {
  if (value.type === 'null') return null;
  if (value.type !== 'list') {
    const isList = ['values', 'warnings'].includes(key) || parent === 'procedures' || value.values.length > 1;
    return isList ? value.values : value.values[0];
  }
  if (!value.names) return value.values.map((item) => fromR(item));
  return Object.fromEntries(value.names.map((name, place) => [name, fromR(value.values[place], name, key)]));
}

async function evaluate(webR, code, variables = {}) {
  try {
    const env = await new webR.REnvironment(variables);
    return fromR(await (await webR.evalR(code, { env })).toJs());
  } finally {
    await webR.globalShelter.purge();
  }
}

async function start() {
  load.resolve('ws'); // webR needs it under Node, but does not install it
  const webR = new (load('webr').WebR)({ interactive: false });
  await webR.init();
  for (const file of process.argv.slice(2)) await webR.evalRVoid(fs.readFileSync(file, 'utf8'));
  return webR;
}

const say = (message) => console.log(JSON.stringify(message));
const revive = (key, value) => (['NaN', 'Infinity', '-Infinity'].includes(value) ? Number(value) : value);

async function serve() {
  let webR;
  try {
    webR = await start();
  } catch (error) {
    say({ protocol: 1, error: error.message.split('\n')[0] });
    return;
  }
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const request = JSON.parse(line, revive);
    if ('protocol' in request) {
      say({ ...(await evaluate(webR, 'handshake()')), name: 'R (webR)' });
    } else {
      const given = request.at ? { ...request.arguments, at: request.at } : request.arguments;
      const variables = { procedure: toR(request.procedure), arguments: toR(given) };
      say({ id: request.id, ...(await evaluate(webR, 'answer(procedure, arguments)', variables)) });
    }
  }
  webR.close();
}

serve();
