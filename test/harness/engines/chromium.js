import { launchBrowser } from '../../../scripts/browser.js';
import { waitFor } from '../wait.js';

/** Playwright's page, with the methods of a `WebDriverWindow`. */
export async function launchChromium() {
  const browser = await launchBrowser({ isLean: false });
  const page = await browser.newPage({ viewport: { width: 900, height: 800 } });
  return {
    version: browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (use, argument) => waitFor(`the result of ${use}`, page.evaluate(use, argument)),
    type: (text) => page.keyboard.type(text),
    pressWithControl: (key) => page.keyboard.press(`Control+${key}`),
    pressTab: (isBack) => page.keyboard.press(isBack ? 'Shift+Tab' : 'Tab'),
    pressDown: () => page.keyboard.press('ArrowDown'),
    pressEscape: () => page.keyboard.press('Escape'),
    async drag(first, ...rest) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
