import { Global, Module } from '@nestjs/common';
import { Holdings } from './holdings';
import { EmbeddedSubmissions, Submissions } from './submissions';

/** With no brokers, events go straight to the journal in the data folder. */
@Global()
@Module({
  providers: [Holdings, { provide: Submissions, useClass: EmbeddedSubmissions }],
  exports: [Holdings, Submissions],
})
export class EmbeddedModule {}
