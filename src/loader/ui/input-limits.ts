/** A press that strays further than this is a drag, and not a tap. */
export const TAP_SLOP_PX = 10;

/** Wheel events that are closer together than this belong to one flick, momentum included. */
export const FLICK_PAUSE_MS = 180;
