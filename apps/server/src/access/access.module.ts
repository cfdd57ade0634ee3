import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { AccessStore } from '@veghe/access';
import { Settings } from '../base';
import { Authenticator } from './authenticator';

@Module({
  providers: [
    {
      provide: AccessStore,
      inject: [Settings],
      useFactory: ({ data }: Settings) => new AccessStore(data),
    },
    Authenticator,
  ],
  exports: [AccessStore, Authenticator],
})
export class AccessModule implements OnApplicationShutdown {
  constructor(private readonly store: AccessStore) {}

  onApplicationShutdown(): void {
    this.store.close();
  }
}
