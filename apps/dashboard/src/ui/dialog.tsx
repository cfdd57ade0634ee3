import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useLocale } from '../text/locale';
import { Icon } from './icon';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly drawer?: boolean;
  readonly children: ReactNode;
}

/** The browser's own dialog holds the focus, closes on Escape, and gives the focus back. */
export function Dialog({ title, onClose, drawer, children }: Props): ReactNode {
  const { t } = useLocale();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={drawer ? 'drawer' : undefined}
      aria-labelledby={id}
      closedby="any"
      onClose={onClose}
    >
      <header>
        <h2 id={id}>{title}</h2>
        <button className="quiet" aria-label={t('dismiss')} onClick={() => dialog.current?.close()}>
          <Icon name="dismiss" />
        </button>
      </header>
      <div className="stack">{children}</div>
    </dialog>
  );
}
