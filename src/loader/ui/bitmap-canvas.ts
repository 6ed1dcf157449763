/** Takes over the bitmap's pixels, where drawing them would make a second copy. */
export function bitmapToCanvas(bitmap: ImageBitmap, spare?: HTMLCanvasElement): HTMLCanvasElement {
  const canvas =
    spare ?? Object.assign(document.createElement('canvas'), { width: bitmap.width, height: bitmap.height });
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
  return canvas;
}

/** Left to the garbage collector, released pages would add up to more than iOS allows. */
export function releaseCanvas(canvas: HTMLCanvasElement): void {
  // Emptying it makes a blank picture of the canvas's size.
  canvas.width = canvas.height = 1;
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(null);
  canvas.width = canvas.height = 0;
  canvas.remove();
}

/** Wraps a canvas in a closed tree, so that no script or screen reader takes it for a drawn page. */
export function hiddenHolder(className: string, canvas: HTMLCanvasElement): ShadowRoot {
  const holder = Object.assign(document.createElement('div'), { className, ariaHidden: 'true' });
  const root = holder.attachShadow({ mode: 'closed' });
  root.append(canvas);
  return root;
}
