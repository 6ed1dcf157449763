/** Overscroll resistance, momentum and spring-back for the camera. Times are milliseconds. */
import { clamp, type Range } from '../../ui/geometry.js';

/** The fraction of a finger's travel that still counts past a limit. */
const GIVE = 0.35;
/** Coasting speed falls to 1/e in this time. */
const COAST_MS = 400;
/** Natural frequency of the critically damped spring, in radians a millisecond. */
const SPRING_RATE = 0.018;
const REST_SPEED = 0.02;
const REST_DISTANCE = 0.5;

/** Moves `value` by `change`, with resistance on the part of the way that is out of range. */
export function pull(value: number, change: number, range: Range): number {
  const edge = clamp(value, range);
  const unresisted = edge + (value - edge) / GIVE + change;
  const nextEdge = clamp(unresisted, range);
  return nextEdge + (unresisted - nextEdge) * GIVE;
}

/** Like `pull`, for a zoom, which changes by a factor. */
export function pullZoom(zoom: number, factor: number, { min, max }: Range): number {
  return Math.exp(pull(Math.log(zoom), Math.log(factor), { min: Math.log(min), max: Math.log(max) }));
}

export interface Glide {
  position: number;
  velocity: number;
}

/** Advances one axis by `elapsed`. It coasts while in range, and springs back while out of range. */
export function glide({ position, velocity }: Glide, range: Range, elapsed: number): Glide {
  const edge = clamp(position, range);
  const overshoot = position - edge;
  if (Math.abs(overshoot) < REST_DISTANCE && Math.abs(velocity) < REST_SPEED)
    return { position: edge, velocity: 0 };
  if (overshoot === 0) {
    const decay = Math.exp(-elapsed / COAST_MS);
    return { position: position + velocity * COAST_MS * (1 - decay), velocity: velocity * decay };
  }
  const decay = Math.exp(-SPRING_RATE * elapsed);
  const drift = (velocity + SPRING_RATE * overshoot) * elapsed;
  return { position: edge + (overshoot + drift) * decay, velocity: (velocity - SPRING_RATE * drift) * decay };
}

export function isAtRest({ position, velocity }: Glide, range: Range): boolean {
  return velocity === 0 && position === clamp(position, range);
}
