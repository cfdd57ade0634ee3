import 'reflect-metadata';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Engine } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { carryErrorsWhole } from '../portable-errors';
import { EngineHost } from './engine-host';
import { FeedTransport } from './feed-transport';
import { FeedConsumers } from './feed.consumers';
import { TopicFollower } from './topic-follower';

const strategy = new FeedTransport();

/** The engine as a microservice, in the thread that alone writes to the journal. */
@Module({
  controllers: [FeedConsumers],
  providers: [
    { provide: Journal, useFactory: () => Journal.open(workerData as string) },
    { provide: Engine, inject: [Journal], useFactory: (journal: Journal) => new Engine(journal) },
    { provide: FeedTransport, useValue: strategy },
    TopicFollower,
    EngineHost,
  ],
})
class WorkerModule {}

async function start(port: MessagePort): Promise<void> {
  const options = { strategy, logger: false, abortOnError: false } as const;
  const service = await NestFactory.createMicroservice(WorkerModule, options);
  await service.listen();
  carryErrorsWhole();
  expose(service.get(EngineHost), nodeEndpoint(port));
  port.postMessage('ready');
}

void start(parentPort as MessagePort);
