import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** A running server, in a container or as a process. */
export interface Service {
  /** Ends it without warning, and starts it again on the same ports and files. */
  restart(): Promise<void>;
  stop(): Promise<unknown>;
}

const SOCKETS = ['/var/run/docker.sock', join(homedir(), '.docker/run/docker.sock')];

export async function hasContainerEngine(): Promise<boolean> {
  if (!process.env['DOCKER_HOST'] && !SOCKETS.some((socket) => existsSync(socket))) return false;
  const { getContainerRuntimeClient } = await import('testcontainers');
  return getContainerRuntimeClient().then(
    () => true,
    () => false,
  );
}

export interface ContainerPlan {
  readonly image: string;
  readonly command: string[];
  /** Each is the same inside and outside, as a broker tells clients its own port. */
  readonly ports: readonly number[];
  /** Copied to the same path. */
  readonly folder: string;
  readonly env?: Record<string, string>;
  readonly readyAt: RegExp;
}

export async function startContainer(plan: ContainerPlan): Promise<Service> {
  const { GenericContainer, Wait } = await import('testcontainers');
  const container = await new GenericContainer(plan.image)
    .withUser('root')
    .withEntrypoint(plan.command)
    .withEnvironment(plan.env ?? {})
    .withCopyDirectoriesToContainer([{ source: plan.folder, target: plan.folder }])
    .withExposedPorts(...plan.ports.map((port) => ({ container: port, host: port })))
    .withWaitStrategy(Wait.forLogMessage(plan.readyAt))
    .start();
  return { restart: () => container.restart({ timeout: 0 }), stop: () => container.stop() };
}
