/**
 * Notes each picture of a page that the engine finishes from now on, even one that is not shown. It runs in a page, and uses
 * nothing outside itself.
 */
export function notePictures() {
  const { createImageBitmap } = window;
  const waiting = [];
  window.pictures = { count: 0, next: () => new Promise((resolve) => waiting.push(resolve)) };
  window.createImageBitmap = async (source, ...rest) => {
    // The warm-up's pages are smaller, and the spare canvas is filled from an OffscreenCanvas.
    const isPage = source instanceof HTMLCanvasElement && source.width > 300;
    const bitmap = await createImageBitmap(source, ...rest);
    if (isPage) window.pictures.count++;
    if (isPage) for (const resolve of waiting.splice(0)) resolve();
    return bitmap;
  };
}
