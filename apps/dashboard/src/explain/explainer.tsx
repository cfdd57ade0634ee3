import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useResource } from '../api/use-resource';
import type { FigureAddress } from '../figures/day-figures';
import { useBank } from '../state/bank';
import { useLocale } from '../text/locale';
import { Dialog } from '../ui/dialog';
import { Loaded } from '../ui/outcome';
import { Pager } from '../ui/pager';
import { ExplainContext } from './context';
import { type Step, Working } from './working';

const PAGE = 20;

/** A figure's explanation, and the trail of parts that were opened from it. */
function Trail({ figure }: { readonly figure: FigureAddress }): ReactNode {
  const { t, language, describe } = useLocale();
  const { api } = useBank();
  const [steps, setSteps] = useState<readonly Step[]>([
    { part: '', label: describe(figure.key).label },
  ]);
  const [offset, setOffset] = useState(0);
  const part = steps.at(-1)?.part;
  const explanation = useResource(
    api.explain({ ...figure, part, offset, limit: PAGE, depth: 0, language }),
  );

  // The button that opened a part is gone, and the focus would go with it.
  const trail = useRef<HTMLElement>(null);
  useEffect(() => trail.current?.focus(), [part, offset]);

  function walk(to: readonly Step[]): void {
    setSteps(to);
    setOffset(0);
  }

  return (
    <>
      <nav ref={trail} className="trail" aria-label={t('trail')} tabIndex={-1}>
        {steps.slice(0, -1).map((step, index) => (
          <button key={step.part} className="link" onClick={() => walk(steps.slice(0, index + 1))}>
            {step.label}
          </button>
        ))}
      </nav>
      <Loaded of={explanation}>
        {(answer) => (
          <>
            <Working of={answer} onOpen={(step) => walk([...steps, step])} />
            <Pager
              offset={offset}
              size={PAGE}
              hasMore={offset + PAGE < Math.max(answer.partCount, answer.eventCount)}
              onMove={setOffset}
            />
          </>
        )}
      </Loaded>
    </>
  );
}

/** Lets any value inside it open its explanation. */
export function Explainer({ children }: { readonly children: ReactNode }): ReactNode {
  const { t } = useLocale();
  const [figure, setFigure] = useState<FigureAddress>();
  return (
    <ExplainContext value={setFigure}>
      {children}
      {figure && (
        <Dialog title={t('explanation')} onClose={() => setFigure(undefined)} drawer>
          <Trail figure={figure} />
        </Dialog>
      )}
    </ExplainContext>
  );
}
