import type { StandIn } from '../../helper/document/paged-document.js';
import type { StringKey } from './strings.js';

export const STAND_IN_KEYS: Record<StandIn, StringKey> = { 'xfa-form': 'xfaForm', portfolio: 'portfolio' };
