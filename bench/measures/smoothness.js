import { setTimeout as sleep } from 'node:timers/promises';
import { OURS, row } from '../lab.js';

const CENTRE = { x: 195, y: 420, gestureSourceType: 'touch' };

const GESTURES = {
  async pinching(devtools) {
    for (const scaleFactor of [3, 1 / 3, 2, 1 / 2]) {
      await devtools.send('Input.synthesizePinchGesture', { ...CENTRE, scaleFactor, relativeSpeed: 300 });
      await sleep(700);
    }
  },
  async 'flinging through 200 pages'(devtools, page) {
    const touch = (type, y, time) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: y ? [{ x: 195, y }] : [],
        timestamp: time / 1000,
      });
    for (
      let flings = 0;
      (await page.locator('secure-pdf').evaluate((element) => element.page)) < 200;
      flings++
    ) {
      if (flings > 60) throw new Error('The flings get nowhere.');
      // 8,000 pixels a second, which is a hard flick.
      const start = Date.now() - 100;
      await touch('touchStart', 780, start);
      for (let step = 1; step <= 5; step++) await touch('touchMove', 780 - 128 * step, start + 16 * step);
      await touch('touchEnd', 0, start + 82);
      await sleep(400);
    }
  },
};

const frames = (gesture) => async (lab) => {
  const [share] = await lab.interleave([OURS], () =>
    lab.withPage(async (page) => {
      const devtools = await page.context().newCDPSession(page);
      await lab.call(page, 'watchFrames', {
        name: 'statement-200.aes256',
        isWhileTouched: gesture === 'pinching',
      });
      await GESTURES[gesture](devtools, page);
      return lab.call(page, 'slowFrames');
    }),
  );
  return row(`Frames over 33 ms, ${gesture}`, '', share, '%', 5, 0);
};

export const SMOOTHNESS = Object.fromEntries(
  Object.keys(GESTURES).map((gesture) => [`frames ${gesture}`, frames(gesture)]),
);
