import { OURS, row } from '../lab.js';

const CENTRE = { x: 195, y: 420, gestureSourceType: 'touch' };

const GESTURES = {
  async pinching(devtools) {
    for (const scaleFactor of [3, 1 / 3, 2, 1 / 2]) await devtools.send('Input.synthesizePinchGesture', { ...CENTRE, scaleFactor, relativeSpeed: 300 });
  },
  async 'flinging through 200 pages'(devtools, page) {
    while ((await page.locator('secure-pdf').evaluate((element) => element.page)) < 200)
      await devtools.send('Input.synthesizeScrollGesture', { ...CENTRE, y: 780, yDistance: -700, speed: 8000, preventFling: false });
  },
};

const frames = (gesture) => async (lab) => {
  const [share] = await lab.interleave([OURS], () =>
    lab.withPage(async (page) => {
      const devtools = await page.context().newCDPSession(page);
      await lab.call(page, 'watchFrames', { name: 'statement-200.aes256' });
      await GESTURES[gesture](devtools, page);
      return lab.call(page, 'slowFrames');
    }),
  );
  return row(`Frames over 33 ms, ${gesture}`, '', share, '%', 5, 0);
};

export const SMOOTHNESS = Object.fromEntries(Object.keys(GESTURES).map((gesture) => [`frames ${gesture}`, frames(gesture)]));
