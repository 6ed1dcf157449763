import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { panLimits, withinLimits, zoomAbout } from '../../../../src/loader/view/zoom/camera.ts';
import { GestureRecognizer } from '../../../../src/loader/view/zoom/gesture-recognizer.ts';
import { glide, isAtRest, pull } from '../../../../src/loader/view/zoom/physics.ts';
import { Swipe } from '../../../../src/loader/view/zoom/swipe.ts';

const SEEDED = { seed: 1, numRuns: 100 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

/** Plays steps of `[time, ...points]`, and returns the calls that the listener got. */
function recognize(steps, { drag = 'freely', canPinch = true } = {}) {
  const calls = [];
  const note =
    (name) =>
    (...args) =>
      void calls.push([name, ...args]);
  const recognizer = new GestureRecognizer({
    press: () => drag,
    canPinch,
    drag: note('drag'),
    pinch: note('pinch'),
    release: note('release'),
    doubleTap: note('doubleTap'),
  });
  for (const [time, ...points] of steps)
    recognizer.update(
      points.map(([x, y], id) => ({ x, y, id })),
      time,
    );
  return (name) => calls.filter(([called]) => called === name).map(([, ...args]) => args);
}

describe('recognising gestures', () => {
  const twoTaps = (pause, x) =>
    recognize([[0, [50, 50]], [40], [40 + pause, [x, 50]], [80 + pause]])('doubleTap');

  it('takes two quick taps in one place for a double tap', () => {
    expect(twoTaps(100, 60)).to.eql([[{ x: 60, y: 50 }]]);
    expect([twoTaps(400, 60), twoTaps(100, 150)]).to.eql([[], []]);
  });

  it('ignores a wobble, and reports a drag from where the finger landed', () => {
    expect(
      recognize([
        [0, [0, 0]],
        [10, [4, 0]],
        [20, [30, 5]],
      ])('drag'),
    ).to.eql([[{ x: 30, y: 5 }]]);
  });

  it('leaves a vertical move to the browser where only a sideways drag is ours', () => {
    const drags = (to) =>
      recognize(
        [
          [0, [0, 0]],
          [10, to],
        ],
        { drag: 'across' },
      )('drag').length;
    expect([drags([30, 5]), drags([5, 30])]).to.eql([1, 0]);
  });

  it('gives a flick its speed, and none to a finger that rested first', () => {
    const moves = [
      [0, [0, 0]],
      [10, [20, 0]],
      [20, [40, 0]],
      [30, [60, 0]],
    ];
    expect(recognize([...moves, [35]])('release')).to.eql([[{ x: 2, y: 0 }]]);
    expect(recognize([...moves, [300]])('release')).to.eql([[{ x: 0, y: 0 }]]);
  });

  it('reports a pinch about the midpoint, unless pinching is off', () => {
    const steps = [
      [0, [0, 0], [100, 0]],
      [10, [0, 0], [200, 0]],
    ];
    expect(recognize(steps)('pinch')).to.eql([[{ x: 50, y: 0 }, { x: 100, y: 0 }, 2]]);
    expect(recognize(steps, { canPinch: false })('pinch')).to.eql([]);
  });
});

describe('the camera', () => {
  const frame = { view: { width: 400, height: 600 }, content: { width: 400, height: 300 }, axis: 'y' };

  it('keeps the point under the fingers as it zooms', () => {
    const property = fc.property(
      between(0.5, 8),
      between(0.5, 8),
      between(0, 400),
      between(0, 900),
      (from, to, at, x) => {
        const zoomed = zoomAbout({ zoom: from, x, y: 0 }, to, { x: at, y: 0 });
        expect((zoomed.x + at) / to).to.be.closeTo((x + at) / from, 1e-6);
      },
    );
    fc.assert(property, SEEDED);
  });

  it('centres content that is narrower than the view, and starts a short column at the top', () => {
    expect(withinLimits({ zoom: 0.5, x: 70, y: 70 }, frame)).to.eql({ zoom: 0.5, x: -100, y: 0 });
    expect(panLimits(frame, 3)).to.eql({ x: { min: 0, max: 800 }, y: { min: 0, max: 300 } });
  });

  it('resists past a limit, and returns to the same place when pulled back', () => {
    const range = { min: 0, max: 100 };
    expect(pull(40, 20, range)).to.equal(60);
    expect(pull(90, 110, range)).to.be.within(101, 150);
    expect(pull(pull(90, 110, range), -110, range)).to.be.closeTo(90, 1e-9);
  });

  it('comes to rest within its limits after any fling', () => {
    const range = { min: 0, max: 500 };
    const property = fc.property(between(-100, 600), between(-8, 8), (position, velocity) => {
      let state = { position, velocity };
      for (let time = 0; time < 5000; time += 16) state = glide(state, range, 16);
      return isAtRest(state, range);
    });
    fc.assert(property, SEEDED);
  });
});

describe('a swipe', () => {
  const view = { width: 400, height: 600 };
  const frame = { view, content: view, axis: 'x', turns: { back: false, on: true } };
  const step = (from, x, speed) => new Swipe(from, frame).step({ ...from, x }, frame, speed);
  const fitted = { zoom: 1, x: 0, y: 0 };

  it('turns the page after a long pull or a flick', () => {
    expect([step(fitted, 150, 0), step(fitted, 30, 1), step(fitted, 30, 0), step(fitted, 150, -1)]).to.eql([
      1, 1, 0, 0,
    ]);
  });

  it('does not turn before the first page, or when it began as a pan', () => {
    expect([step(fitted, -150, -1), step({ zoom: 2, x: 100, y: 0 }, 600, 1)]).to.eql([0, 0]);
  });
});
