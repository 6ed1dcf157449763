/** A canvas across the screen for a page of this shape. As in the element, only the last three are kept. */
export function addCanvas(pageWidth, pageHeight) {
  const width = document.body.clientWidth * devicePixelRatio;
  const canvas = Object.assign(document.createElement('canvas'), {
    width,
    height: (width * pageHeight) / pageWidth,
  });
  canvas.style.width = '100%';
  document.body.prepend(canvas);
  for (const old of [...document.querySelectorAll('canvas')].slice(3))
    Object.assign(old, { width: 0, height: 0 }).remove();
  return canvas;
}
