import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Engine } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { carryErrorsWhole } from '../portable-errors';
import { EngineHost } from './engine-host';

const port = parentPort as MessagePort;
const journal = Journal.open(workerData as string);
carryErrorsWhole();
expose(new EngineHost(new Engine(journal), journal), nodeEndpoint(port));
port.postMessage('ready');
