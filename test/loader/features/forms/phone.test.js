import { expect } from 'chai';
import { DISPUTE, form, text } from '../../../fixtures/forms.js';
import { FormViewer } from '../../../harness/forms.js';
import { centreOf, Hand, type } from '../../../harness/input.js';
import { until } from '../../../harness/viewer.js';

const KEYBOARD_TOP = 380;

/** No headless browser has an on-screen keyboard, so this does what one does: it shortens the visual viewport alone. */
function showKeyboard() {
  Object.defineProperty(visualViewport, 'height', { value: KEYBOARD_TOP, configurable: true });
  visualViewport.dispatchEvent(new Event('resize'));
}
afterEach(() => delete visualViewport.height);

const dispute = (options) => FormViewer.filling(DISPUTE.read(), { password: DISPUTE.password, ...options });
const barButton = (viewer, label) =>
  viewer
    .findAll('.form-bar button')
    .find((button) => (button.ariaLabel ?? button.textContent.trim()) === label);

/** The size of a control's text on the screen, in CSS pixels. */
const textSizeOf = (control) =>
  (parseFloat(getComputedStyle(control).fontSize) * control.getBoundingClientRect().height) /
  control.offsetHeight;

function untilInSight(viewer, label) {
  return until(() => {
    const [box, bar] = [viewer.control(label), viewer.part('form-bar')].map((each) =>
      each?.getBoundingClientRect(),
    );
    const view = viewer.element.getBoundingClientRect();
    const isAbove = bar && Math.abs(bar.bottom - KEYBOARD_TOP) <= 1 && box?.bottom <= bar.top;
    return (
      viewer.focused === label &&
      isAbove &&
      box.top >= view.top &&
      box.left >= view.left &&
      box.left < view.right
    );
  }, `${label} to be above the keyboard`);
}

describe('a form on a phone', () => {
  it('brings a tapped field above the keyboard at a legible size, and Done goes back', async () => {
    const viewer = await dispute();
    const hand = new Hand();
    const control = viewer.control('Tell us what happened');
    expect(textSizeOf(control)).to.be.below(8);
    await hand.tap(centreOf(control));
    await viewer.shown('.form-bar');
    showKeyboard();
    await until(() => textSizeOf(control) > 12.9);
    await untilInSight(viewer, 'Tell us what happened');
    expect(control.getBoundingClientRect().right).to.be.below(viewer.element.getBoundingClientRect().right);
    // Under 16px, iOS would zoom the host's page as well.
    expect(parseFloat(getComputedStyle(control).fontSize)).to.be.at.least(16);
    await hand.tap(centreOf(barButton(viewer, 'Done')));
    await until(() => !viewer.part('form-bar') && viewer.element.zoom === 1);
  });

  it('goes from field to field with Next, Previous and Enter, and the field keeps the keyboard', async () => {
    const viewer = await dispute();
    const hand = new Hand();
    await hand.tap(centreOf(viewer.control('Full name')));
    await viewer.shown('.form-bar');
    showKeyboard();
    await untilInSight(viewer, 'Full name');
    await until(() => textSizeOf(viewer.control('Full name')) > 15.9);
    expect(barButton(viewer, 'Previous field').ariaDisabled).to.equal('true');
    const blurred = [];
    viewer.element.shadowRoot.addEventListener(
      'focusin',
      ({ target }) => target.closest('.form-field') ?? blurred.push(target),
    );
    await type('Ann\n');
    await untilInSight(viewer, 'Town or city');
    for (const [button, label] of [
      ['Next field', 'Last four digits of the card'],
      ['Previous field', 'Town or city'],
    ]) {
      await hand.tap(centreOf(barButton(viewer, button)));
      await untilInSight(viewer, label);
    }
    expect(blurred).to.eql([]);
  });

  it('reaches a field at the very end of a long document', async () => {
    const fields = [text('first'), text('last', { page: 30, box: [20, 180, 100, 18] })];
    const viewer = await FormViewer.filling(form(fields, { pages: Array(30).fill({}) }));
    const hand = new Hand();
    await hand.tap(centreOf(viewer.control('first')));
    await viewer.shown('.form-bar');
    showKeyboard();
    await hand.tap(centreOf(barButton(viewer, 'Next field')));
    await untilInSight(viewer, 'last');
    expect([barButton(viewer, 'Next field').ariaDisabled, scrollY]).to.eql(['true', 0]);
  });

  it('ticks a box with one tap, although the page zooms', async () => {
    const viewer = await dispute();
    await new Hand().tap(centreOf(viewer.control('I have already contacted the seller')));
    await until(() => viewer.element.zoom > 1);
    expect((await viewer.values()).contacted).to.equal(true);
  });
});
