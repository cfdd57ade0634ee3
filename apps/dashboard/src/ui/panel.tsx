import { type ReactNode, useId } from 'react';

interface Props {
  readonly title: string;
  readonly hint?: ReactNode;
  readonly aside?: ReactNode;
  /** Takes the whole row. */
  readonly wide?: boolean;
  readonly children: ReactNode;
}

export function Panel({ title, hint, aside, wide, children }: Props): ReactNode {
  const id = useId();
  return (
    <section className={wide ? 'panel wide' : 'panel'} aria-labelledby={id}>
      <header>
        <div>
          <h2 id={id}>{title}</h2>
          {hint && <p className="hint">{hint}</p>}
        </div>
        {aside}
      </header>
      {children}
    </section>
  );
}

export function Empty({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

/** The engine writes in English. A screen reader has to know, on a Romanian page. */
export function English({ children }: { readonly children: ReactNode }): ReactNode {
  return <span lang="en">{children}</span>;
}

export function Messages({ of }: { readonly of: readonly string[] }): ReactNode {
  if (of.length === 0) return null;
  return (
    <ul className="messages" lang="en">
      {of.map((message, index) => (
        <li key={index}>{message}</li>
      ))}
    </ul>
  );
}
