import { type ComponentProps, type ReactNode, useId } from 'react';
import type { Action } from '../api/use-action';
import { useLocale } from '../text/locale';
import { Failure } from './outcome';

/** What was entered in a form. */
export class Entered {
  constructor(private readonly data: FormData) {}

  /** Absent where the field was left empty. */
  text(name: string): string | undefined {
    return this.texts(name)[0] || undefined;
  }

  texts(name: string): string[] {
    return this.data.getAll(name).map((value) => (typeof value === 'string' ? value.trim() : ''));
  }

  /** Of a field that the browser does not let through empty. */
  required(name: string): string {
    return this.text(name) ?? '';
  }

  file(name: string): File {
    return this.data.get(name) as File;
  }
}

interface FormProps {
  readonly action: Action<Entered, unknown>;
  readonly submit: string;
  readonly children: ReactNode;
}

export function Form({ action, submit, children }: FormProps): ReactNode {
  const { t } = useLocale();
  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        action.run(new Entered(new FormData(event.currentTarget)));
      }}
    >
      {children}
      <div className="buttons">
        {/* A button that is really disabled would drop the keyboard's focus. */}
        <button className="primary" aria-disabled={action.isBusy}>
          {submit}
        </button>
        <span className="hint" role="status">
          {action.isBusy && t('working')}
        </span>
      </div>
      <Failure error={action.error} />
    </form>
  );
}

interface Labelled {
  readonly label: string;
}

export function Field({ label, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <label className={input.type === 'checkbox' ? 'check' : 'field'}>
      <span>{label}</span>
      <input autoComplete="off" {...input} />
    </label>
  );
}

interface ChoiceProps extends Labelled, ComponentProps<'select'> {
  readonly options: readonly (readonly [value: string, label: string])[];
}

export function Choice({ label, options, ...select }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...select}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Fields({ legend, children }: { legend?: string; children: ReactNode }): ReactNode {
  return (
    <fieldset>
      {legend && <legend>{legend}</legend>}
      <div className="fields">{children}</div>
    </fieldset>
  );
}
