import type { Me } from '@veghe/api-contract';
import { type ReactNode, useEffect, useState } from 'react';
import { type ApiError, session } from '../api/client';
import { ME, read } from '../api/routes';
import { Explainer } from '../explain/explainer';
import { BankProvider } from '../state/bank';
import { usePlace } from '../state/place';
import { NoBank } from './no-bank';
import { SignIn } from './sign-in';
import { Workspace } from './workspace';

type Visitor = { readonly me: Me } | { readonly me?: undefined; readonly error?: Error };

export function App(): ReactNode {
  const place = usePlace();
  const [visitor, setVisitor] = useState<Visitor>();

  function identify(): void {
    read(ME).then(
      (me) => setVisitor({ me }),
      (error: ApiError) => setVisitor(error.problem?.status === 401 ? {} : { error }),
    );
  }

  useEffect(() => {
    const forget = (): void => setVisitor({});
    session.addEventListener('ended', forget);
    identify();
    return () => session.removeEventListener('ended', forget);
  }, []);

  if (visitor === undefined) return null;
  if (visitor.me === undefined)
    return <SignIn error={visitor.error} onSignedIn={(me) => setVisitor({ me })} />;

  const { me } = visitor;
  const bank = place.bank ?? me.banks[0]?.bank;
  if (bank === undefined || !me.banks.some((each) => each.bank === bank))
    return <NoBank me={me} wanted={bank} onCreated={identify} />;
  return (
    <BankProvider key={bank} bank={bank} me={me}>
      <Explainer>
        <Workspace />
      </Explainer>
    </BankProvider>
  );
}
