import { isFormControl } from '../../ui/form-controls.js';
import { clamp } from '../../ui/geometry.js';
import type { Point } from '../../../helper/base/geometry.js';
import { panLimits, withinLimits, zoomAbout } from './camera.js';
import { CameraMotion, type ZoomSurface } from './camera-motion.js';
import { listenToMouse, listenToTouches } from './contact-input.js';
import { GestureRecognizer, type Drag } from './gesture-recognizer.js';
import { pull, pullZoom } from './physics.js';
import { Swipe } from './swipe.js';
import { listenToWheel } from './wheel-input.js';
import type { ZoomSettings } from './zoom-settings.js';

const KEY_STEP = 1.25;
/** A wheel has no end event, so a pause this long counts as the end. */
const WHEEL_QUIET_MS = 140;
/** Zooms this close count as equal, so that nothing moves when a host writes back a rounded value. */
const SAME_ZOOM = 0.006;

/**
 * Moves a surface's camera in response to pinches, drags, double taps, the wheel and keys. At the fitted size,
 * one-finger scrolling is left to the browser, which is smoothest and continues into the host page. Zoomed in, panning
 * is done here, because native scrolling locks to one axis and does not spring back in every browser.
 */
export class ZoomLayer {
  readonly #surface: ZoomSurface;
  readonly #motion: CameraMotion;
  #settings: ZoomSettings;
  #inputs = new AbortController();
  /** A gesture is moving the camera. */
  #isHeld = false;
  #zoomCentre: Point = { x: 0, y: 0 };
  /** The target of a zoom animation that a touch interrupted. The animation resumes on release, unless a pinch takes over. */
  #interruptedZoom: number | undefined;
  #wheelTimer: number | undefined;
  #swipe: Swipe | undefined;

  constructor(surface: ZoomSurface, settings: ZoomSettings) {
    this.#surface = surface;
    this.#motion = new CameraMotion(surface);
    this.#settings = settings;
    this.#listen();
  }

  /** The visible zoom, without any overshoot past the limits. */
  get zoom(): number {
    return clamp(this.#surface.camera.zoom, this.#settings.range);
  }

  /** Ignored during a gesture, so that a host that writes back an earlier zoom does not fight the user. */
  setZoom(zoom: number): void {
    if (this.#isHeld || !(zoom > 0) || Math.abs(zoom - this.zoom) < SAME_ZOOM) return;
    this.#jumpTo(zoom);
  }

  configure(settings: ZoomSettings): void {
    const hasNewInputs =
      settings.isEnabled !== this.#settings.isEnabled || settings.canSwipe !== this.#settings.canSwipe;
    this.#settings = settings;
    if (hasNewInputs) this.#listen();
    if (hasNewInputs) this.settle();
    if (this.zoom !== this.#surface.camera.zoom) this.#jumpTo(this.zoom);
  }

  /** Ends any movement where it is, so that something else can move the camera. */
  settle(): void {
    if (this.#isHeld || this.#motion.isRunning) this.#jumpTo(this.#motion.targetZoom);
  }

  destroy(): void {
    this.#inputs.abort();
    this.#stop();
  }

  #listen(): void {
    this.#inputs.abort();
    this.#inputs = new AbortController();
    const { element } = this.#surface;
    const { isEnabled, canSwipe } = this.#settings;
    element.classList.toggle('zoomable', isEnabled);
    element.classList.toggle('swipeable', canSwipe);
    if (!isEnabled && !canSwipe) return;

    const { signal } = this.#inputs;
    const recognizer = new GestureRecognizer({
      canPinch: isEnabled,
      press: () => this.#press(),
      drag: (change) => this.#drag(change),
      pinch: (from, to, factor) => this.#pinch(from, to, factor),
      release: (velocity) => this.#release(velocity),
      // In a form field, a double tap selects a word.
      doubleTap: (at) => isEnabled && !isFormControl(element.querySelector(':focus')) && this.#toggleZoom(at),
    });
    listenToTouches(element, recognizer, signal);
    listenToMouse(element, recognizer, signal);
    if (!isEnabled) return;
    listenToWheel(
      element,
      {
        zoomBy: (factor, at) => this.#wheelZoom(factor, at),
        scroll: () => this.settle(),
        isTouched: () => !recognizer.isIdle,
      },
      signal,
    );
    element.addEventListener(
      'keydown',
      (event) => element.contains(event.target as Node) && !isFormControl(event.target) && this.#onKey(event),
      { signal },
    );
  }

  #press(): Drag {
    const wasMoving = this.#isHeld || this.#motion.isRunning;
    const { targetZoom } = this.#motion;
    this.#stop();
    this.#isHeld = wasMoving;
    this.#interruptedZoom = clamp(targetZoom, this.#settings.range);
    const { camera, frame } = this.#surface;
    this.#swipe = this.#settings.canSwipe ? new Swipe(camera, frame) : undefined;
    if (wasMoving || this.zoom > 1) return 'freely';
    return this.#swipe ? 'across' : 'never';
  }

  #drag(change: Point): void {
    const { camera, frame } = this.#surface;
    const limits = panLimits(frame, camera.zoom);
    this.#isHeld = true;
    this.#surface.preview({
      zoom: camera.zoom,
      x: pull(camera.x, -change.x, this.#swipe?.dragRange(limits.x, frame) ?? limits.x),
      y: this.#swipe && camera.zoom <= 1 ? camera.y : pull(camera.y, -change.y, limits.y),
    });
  }

  /** Only the zoom meets resistance. The position follows freely, so the page stays under the fingers. */
  #pinch(from: Point, to: Point, factor: number): void {
    const { camera } = this.#surface;
    this.#isHeld = true;
    this.#interruptedZoom = this.#swipe = undefined;
    this.#zoomCentre = to;
    this.#surface.preview(zoomAbout(camera, pullZoom(camera.zoom, factor, this.#settings.range), from, to));
  }

  #release(velocity: Point): void {
    if (!this.#isHeld) return;
    this.#isHeld = false;
    const { camera, frame } = this.#surface;
    const step = this.#swipe?.step(camera, frame, -velocity.x);
    if (step) {
      this.#surface.turnPage(step);
      return this.#motion.moveTo({ zoom: this.zoom, x: 0, y: 0 });
    }
    // Snap to the fitted zoom if the pinch ends very close to it.
    const wanted = this.#interruptedZoom ?? this.zoom;
    const zoom = Math.abs(wanted - 1) < SAME_ZOOM ? this.#fittedZoom : wanted;
    if (zoom === camera.zoom && !(this.#swipe && zoom <= 1))
      this.#motion.glide({ x: -velocity.x, y: -velocity.y });
    else this.#motion.moveTo(zoomAbout(camera, zoom, this.#zoomCentre));
  }

  #toggleZoom(at: Point): void {
    const isFitted = Math.abs(this.#motion.targetZoom - this.#fittedZoom) < SAME_ZOOM;
    this.#animateTo(isFitted ? this.#settings.doubleTapZoom : this.#fittedZoom, at);
  }

  #wheelZoom(factor: number, at: Point): void {
    this.#stop();
    this.#isHeld = true;
    const { camera, frame } = this.#surface;
    const zoom = clamp(camera.zoom * factor, this.#settings.range);
    this.#surface.preview(withinLimits(zoomAbout(camera, zoom, at), frame));
    this.#wheelTimer = setTimeout(() => this.settle(), WHEEL_QUIET_MS);
  }

  #onKey(event: KeyboardEvent): void {
    const current = this.#motion.targetZoom;
    const zooms: Record<string, number> = {
      '+': current * KEY_STEP,
      '=': current * KEY_STEP,
      '-': current / KEY_STEP,
      '0': 1,
    };
    const zoom = zooms[event.key];
    if (zoom === undefined || event.altKey) {
      if (/^(Arrow|Page|Home|End| )/.test(event.key)) this.settle();
      return;
    }
    event.preventDefault();
    this.#animateTo(zoom, this.#surface.focus);
  }

  #animateTo(zoom: number, at: Point): void {
    this.#stop();
    this.#zoomCentre = at;
    this.#motion.moveTo(zoomAbout(this.#surface.camera, clamp(zoom, this.#settings.range), at));
  }

  #jumpTo(zoom: number): void {
    this.#stop();
    this.#surface.commit(
      zoomAbout(this.#surface.camera, clamp(zoom, this.#settings.range), this.#surface.focus),
    );
  }

  #stop(): void {
    this.#isHeld = false;
    this.#interruptedZoom = undefined;
    this.#motion.stop();
    clearTimeout(this.#wheelTimer);
  }

  get #fittedZoom(): number {
    return clamp(1, this.#settings.range);
  }
}
