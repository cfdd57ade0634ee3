export * from './engine-thread';
export * from './holdings';
export * from './journal-watch';
export { type Input, type Submission, Submissions, type Submitted } from './submissions';
