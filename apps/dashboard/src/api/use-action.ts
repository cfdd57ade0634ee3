import { useState } from 'react';
import type { Resource } from './use-resource';

export interface Action<Input, Answer> extends Resource<Answer> {
  readonly isBusy: boolean;
  readonly run: (input: Input) => void;
}

/** A request that the user starts. Its last answer goes as soon as another is asked for. */
export function useAction<Input, Answer>(
  perform: (input: Input) => Promise<Answer>,
): Action<Input, Answer> {
  const [state, setState] = useState<Resource<Answer> & { isBusy: boolean }>({ isBusy: false });

  async function attempt(input: Input): Promise<void> {
    setState({ isBusy: true });
    try {
      setState({ isBusy: false, data: await perform(input) });
    } catch (error) {
      setState({ isBusy: false, error: error as Error });
    }
  }

  return { ...state, run: (input) => void (state.isBusy || attempt(input)) };
}
