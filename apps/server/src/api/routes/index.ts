import { type Route } from '../route';
import { alertRoutes } from './alerts';
import { figureRoutes } from './figures';
import { journalRoutes } from './journal';
import { replayRoutes } from './replay';
import { reportRoutes } from './reports';
import { sessionRoutes } from './session';
import { streamRoutes } from './stream';
import { tokenRoutes } from './tokens';

export const ROUTES: readonly Route[] = [
  ...sessionRoutes,
  ...tokenRoutes,
  ...journalRoutes,
  ...figureRoutes,
  ...replayRoutes,
  ...reportRoutes,
  ...alertRoutes,
  ...streamRoutes,
];
