import { rotateSize, type Rect, type Rotation, type Size } from '../../../helper/base/geometry.js';
import type { MountedPage } from '../../core/feature.js';
import type { PageAppearance } from '../../core/viewer.js';
import { bitmapToCanvas, hiddenHolder, releaseCanvas } from '../../ui/bitmap-canvas.js';
import { placedAt } from '../../ui/geometry.js';
import { contains, type Picture } from '../layout/pixel-budget.js';
import { rotatePoint } from '../layout/scroll-anchor.js';

/** A picture to draw. `page` is the page's size on screen, and `covers` is the part that the picture makes sharp. */
export interface CanvasLayer {
  name: 'whole' | 'closeUp';
  picture: Picture;
  page: Size;
  covers: Rect;
  lacksMargin?: boolean;
  appearance: PageAppearance;
}

/** One page in the viewport: a picture of all of it, and over that, a sharp close-up of the part in view. */
export class PageView implements MountedPage {
  readonly element = document.createElement('div');
  /** Whether the page was sharp and in view at the last paint. */
  isSharp = false;
  /** Nothing of the page can be drawn. */
  hasFailed = false;
  readonly layers = Object.assign(document.createElement('div'), { className: 'layers' });
  size: Size = { width: 1, height: 1 };
  rotation: Rotation = 0;
  text: MountedPage['text'];
  readonly slot = document.createElement('slot');
  #placed = '';
  #previewRoot: ShadowRoot | undefined;
  readonly #canvases = new Map<CanvasLayer['name'], CanvasLayer & { canvas: HTMLCanvasElement }>();

  /** `retire` receives the whole-page canvas when it is no longer needed, so that it can be reused. */
  constructor(
    readonly page: number,
    readonly retire: (canvas: HTMLCanvasElement) => void,
  ) {
    this.element.setAttribute('part', 'page');
    this.element.setAttribute('role', 'group');
    this.element.dataset.page = String(page);
    this.slot.name = `page-${page}`;
    this.element.append(this.layers, this.slot);
  }

  /** `box` is in CSS pixels. */
  place(box: Rect, size: Size, rotation: Rotation): void {
    const placed = JSON.stringify([box, size, rotation]);
    if (placed === this.#placed) return;
    if (rotation !== this.rotation) this.dropPictures();
    [this.#placed, this.size, this.rotation] = [placed, size, rotation];

    Object.assign(this.element.style, placedAt(box));
    const scale = box.width / rotateSize(size, rotation).width;
    const corner = rotatePoint({ x: 0, y: 0 }, rotation);
    Object.assign(this.layers.style, {
      width: `${size.width}px`,
      height: `${size.height}px`,
      transform: `translate(${corner.x * box.width}px, ${corner.y * box.height}px) rotate(${rotation}deg) scale(${scale})`,
    });
  }

  /** Whether all of the page is drawn, in any size and appearance. */
  get hasPicture(): boolean {
    return this.#canvases.has('whole');
  }

  /** Shows a preview until the page has a picture. Returns whether the preview changed. */
  showPreview(canvas: HTMLCanvasElement | undefined): boolean {
    if (canvas === this.#previewRoot?.firstChild) return false;
    this.#previewRoot?.replaceChildren();
    this.#previewRoot?.host.remove();
    this.#previewRoot = undefined;
    if (!canvas) return true;
    Object.assign(canvas.style, { display: 'block', width: '100%', height: '100%' });
    this.#previewRoot = hiddenHolder('preview', canvas);
    this.element.prepend(this.#previewRoot.host);
    return true;
  }

  has({ name, page, picture, covers, appearance }: CanvasLayer): boolean {
    const held = this.#canvases.get(name);
    if (held?.appearance !== appearance) return false;
    if (name === 'whole') return held.picture.pageWidth === picture.pageWidth;
    return held.page.width === page.width && contains(held.covers, covers);
  }

  /** Whether its close-up was drawn without a margin, to be faster. */
  get needsMargin(): boolean {
    return this.#canvases.get('closeUp')?.lacksMargin ?? false;
  }

  /** Takes ownership of the bitmap. The old picture stays until now, so the page never flashes blank. */
  show(layer: CanvasLayer, bitmap: ImageBitmap, spare?: HTMLCanvasElement): void {
    this.drop(layer.name);
    const canvas = bitmapToCanvas(bitmap, spare);
    canvas.setAttribute('aria-hidden', 'true');

    const { pageWidth, region } = layer.picture;
    if (layer.name === 'closeUp') {
      // Position it in percentages of the page, so that it stays in place after a zoom until it is redrawn.
      const pageHeight = (layer.page.height * pageWidth) / layer.page.width;
      Object.assign(canvas.style, {
        left: percent(region.x / pageWidth),
        top: percent(region.y / pageHeight),
        width: percent(region.width / pageWidth),
        height: percent(region.height / pageHeight),
      });
      const whole = this.#canvases.get('whole')?.canvas;
      this.element.insertBefore(
        canvas,
        (whole ?? this.#previewRoot?.host)?.nextSibling ?? this.element.firstChild,
      );
    } else {
      this.showPreview(undefined);
      this.element.prepend(canvas);
    }
    const isFullSize = pageWidth === layer.page.width;
    this.#canvases.set(layer.name, { ...layer, covers: isFullSize ? region : layer.covers, canvas });
  }

  drop(name: CanvasLayer['name']): void {
    const canvas = this.#canvases.get(name)?.canvas;
    if (canvas) (name === 'whole' ? this.retire : releaseCanvas)(canvas);
    this.#canvases.delete(name);
  }

  dropPictures(): void {
    this.drop('whole');
    this.drop('closeUp');
    this.showPreview(undefined);
    this.isSharp = false;
  }

  destroy(): void {
    this.dropPictures();
    this.layers.replaceChildren();
    this.element.remove();
  }
}

function percent(share: number): string {
  return `${share * 100}%`;
}
