import { regulation } from '../rule';

export const MITIGATION_REGULATION = regulation('112/2018', { from: '2018-07-30' });
