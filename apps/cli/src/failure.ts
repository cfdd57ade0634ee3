import { describeStorageError } from '@veghe/journal';
import { describeFault, Refusal } from '@veghe/values';
import { tell } from './output';

const PATH_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'it, or its folder, does not exist',
  ENOTDIR: 'a part of that path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder, and a file is needed',
  EACCES: 'this user has no permission for it',
  EROFS: 'its disk is read-only',
};

function describePathError(error: unknown): string | undefined {
  const { code = '', path } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  const problem = PATH_PROBLEMS[code];
  return problem && path && `${path} cannot be used: ${problem}.`;
}

export function reportFailure(error: unknown): void {
  if (error instanceof Refusal) {
    tell(error.message);
    for (const fault of error.faults) tell(`  ${describeFault(fault)}`);
    return;
  }
  const message = error instanceof Error ? error.message : String(error);
  tell(describeStorageError(error) ?? describePathError(error) ?? `Failed: ${message}`);
  if (process.env['VEGHE_DEBUG'] !== undefined) console.error(error);
}
