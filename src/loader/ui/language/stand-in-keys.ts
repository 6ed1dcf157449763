import type { StandIn } from '../../../helper/document/paged-document.js';
import type { StringKey } from './tables/en.js';

export const STAND_IN_KEYS: Record<StandIn, StringKey> = { 'xfa-form': 'xfaForm', portfolio: 'portfolio' };
