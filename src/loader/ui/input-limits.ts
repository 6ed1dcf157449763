/** A press that strays further than this is a drag, and not a tap. */
export const TAP_SLOP_PX = 10;

/** One flick of a wheel or a trackpad, with its momentum, has no pause as long as this. */
export const FLICK_PAUSE_MS = 180;
