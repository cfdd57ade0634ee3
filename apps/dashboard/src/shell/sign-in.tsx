import type { Me } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { ApiError } from '../api/client';
import { signIn } from '../api/routes';
import { useAction } from '../api/use-action';
import { useLocale } from '../text/locale';
import { Callout } from '../ui/badge';
import { type Entered, Field, Form } from '../ui/form';
import { Failure } from '../ui/outcome';
import { Doorway } from './controls';

interface Props {
  readonly error?: Error;
  readonly onSignedIn: (me: Me) => void;
}

/** Anything else cannot be a token, and the browser would refuse it as a header. */
const TOKEN = /^[!-~]+$/;

export function SignIn({ error, onSignedIn }: Props): ReactNode {
  const { t } = useLocale();
  const action = useAction(async (entered: Entered) => {
    const token = entered.required('token');
    if (!TOKEN.test(token)) throw new Error(t('wrongToken'));
    try {
      onSignedIn(await signIn(token));
    } catch (cause) {
      const isRefused = cause instanceof ApiError && cause.problem?.status === 401;
      throw isRefused ? new Error(t('wrongToken'), { cause }) : cause;
    }
  });
  const hasLinkExpired = new URLSearchParams(location.search).get('link') === 'expired';
  return (
    <Doorway title={t('signIn')}>
      <p>{t('tagline')}</p>
      {hasLinkExpired && <Callout tone="warning">{t('linkExpired')}</Callout>}
      <Failure error={error} />
      <Form action={action} submit={t('signIn')}>
        <Field label={t('token')} name="token" type="password" required autoFocus />
      </Form>
      <p className="hint">
        {t('tokenHint')} <code>veghe token create --role write</code>
      </p>
    </Doorway>
  );
}
