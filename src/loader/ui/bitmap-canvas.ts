/** Takes over the bitmap's pixels, where drawing them would make a second copy. */
export function bitmapToCanvas(bitmap: ImageBitmap, spare?: HTMLCanvasElement): HTMLCanvasElement {
  const canvas =
    spare ?? Object.assign(document.createElement('canvas'), { width: bitmap.width, height: bitmap.height });
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
  return canvas;
}

/** Frees a canvas's memory now. Canvases that wait for garbage collection can exceed iOS's limit. */
export function releaseCanvas(canvas: HTMLCanvasElement): void {
  // Transferring `null` allocates a blank picture of the canvas's size, so shrink it first.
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
