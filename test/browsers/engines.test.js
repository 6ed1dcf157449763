/* global boxOf, faults, inViewer, pixelsOf, take, viewer */
// The main job in each engine: as it is, and without all that it has gained since the oldest version that we support.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { OLDEST_BROWSERS, OLDEST_TO_BE_TOLD } from '../../scripts/oldest-browsers.js';
import { DISPUTE } from '../fixtures/forms.js';
import { JPX_PAGES, QUARTERS, REFERENCE_WIDTH } from '../fixtures/jpx.js';
import { ledger } from '../fixtures/ledger.js';
import {
  BAND_HEIGHT,
  bandColor,
  CJK_TEXT,
  FINE_LINES,
  MARKER,
  pageText,
  USER_PASSWORD,
} from '../fixtures/target.js';
import { CHOSEN_ENGINES } from '../harness/engines/chosen.js';
import { readScreen, serveEngineSite } from '../harness/engines/engine-site.js';
import { FIRST_OBJECT, handmade, stream, withImage } from '../harness/pdf/handmade.js';
import { SWAPPED_RGB, withProfile } from '../harness/pdf/icc-profiles.js';
import { newerApis, removalScript } from '../harness/node/newer-apis.js';
import { fixture } from '../harness/node/site.js';

const isNear = (actual, expected) =>
  expected.every((value, channel) => Math.abs(actual[channel] - value) < 12);
const assertColor = (actual, expected) =>
  assert.ok(isNear(actual, expected), `${actual} against ${expected}`);
const middleOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

for (const [name, launch] of Object.entries(CHOSEN_ENGINES)) {
  describe(name, () => {
    let browser;
    const sites = {};
    before(async () => {
      const asOf = (version) => serveEngineSite(removalScript(newerApis(name, version)));
      sites.current = await serveEngineSite();
      sites.oldest = await asOf(OLDEST_BROWSERS[name]);
      sites.tooOld = await asOf(OLDEST_TO_BE_TOLD[name]);
      browser = await launch();
      console.log(`${name}: version ${browser.version}`);
    });
    after(() => Promise.all([browser, ...Object.values(sites)].map((each) => each?.close())));

    const next = async (wanted) => {
      const event = await browser.evaluate((type) => take([type, 'pdf-error']), wanted);
      assert.equal(event.type, wanted, event.message);
      return event;
    };
    const visit = (age, attributes) =>
      browser.goto(`${sites[age].origin}/?${new URLSearchParams(attributes)}`);
    const submit = async (password) => {
      await browser.drag(middleOf(await browser.evaluate(() => boxOf('[part=password-input]'))));
      await browser.type(`${password}\n`);
    };
    const open = async (age, file, attributes) => {
      await visit(age, { src: `/files/${file}.pdf`, ...attributes });
      await next('pdf-password');
      await submit(USER_PASSWORD);
      await next('pdf-page-render');
    };
    /** From shares of the page's width. */
    const pointOn = async (page, { x, y }) => {
      const box = await browser.evaluate((page) => boxOf(`[data-page="${page}"]`), page);
      return { x: box.x + x * box.width, y: box.y + y * box.width };
    };
    const colorOn = async (page, spot) => {
      const point = await pointOn(page, spot);
      return (await readScreen(browser))(point);
    };
    const BAND = { x: 0.5, y: BAND_HEIGHT / 2 };

    for (const age of ['current', 'oldest']) {
      describe(age === 'current' ? 'as it is' : `with only what ${OLDEST_BROWSERS[name]} had`, () => {
        afterEach(async () => assert.deepEqual(await browser.evaluate(() => faults), []));

        it('refuses a wrong password, and unlocks RC4, AES-128 and AES-256 to the right pixels and text', async () => {
          for (const file of ['qpdf-r3', 'qpdf-r4-aes', 'qpdf-r6']) {
            await visit(age, { src: `/files/${file}.pdf` });
            await next('pdf-password');
            await submit('wrong');
            await next('pdf-password-error');
            await submit(USER_PASSWORD);
            await next('pdf-page-render');
            assertColor(await colorOn(1, BAND), bandColor(1));
            assertColor(await colorOn(1, MARKER), MARKER.color);
            assert.equal(await browser.evaluate(() => viewer().getText(2)), pageText(2));
          }
        });

        it('checks signatures of each family of algorithms, and shows the line', async () => {
          await visit(age, { src: '/files/plain.pdf' });
          await next('pdf-page-render');
          const sound = [
            'pss',
            'p-256',
            'p-521',
            'brainpool',
            'ed25519',
            'ed448',
            'sha3',
            'bare-sha256',
            'aes-256',
          ];
          const verdicts = await browser.evaluate(
            async ([names, password]) => {
              viewer().trustedRoots = [await (await fetch('/signed/root.pem')).text()];
              const all = [];
              for (const name of names) {
                viewer().src = `/signed/${name}.pdf`;
                await viewer().unlock(password);
                const [{ integrity, identity, changesAfter }] = await viewer().getSignatures();
                all.push(`${integrity} ${identity} ${changesAfter}`);
              }
              await inViewer('[data-tone=good] [part=signature-line]');
              return all;
            },
            [['altered-and-signed', ...sound], USER_PASSWORD],
          );
          assert.deepEqual(verdicts, ['intact trusted content', ...sound.map(() => 'intact trusted none')]);
        });

        it('draws each kind of JPEG 2000 image as MuPDF does', async () => {
          await open(age, 'jpx');
          for (const [index, kind] of JPX_PAGES.entries()) {
            const difference = await browser.evaluate(
              async ([page, width]) => {
                const theirs = pixelsOf(
                  await createImageBitmap(await (await fetch(`/files/jpx-${page}.png`)).blob()),
                );
                const ours = pixelsOf(await viewer().renderPage(page, { width }));
                return theirs.reduce((sum, value, at) => sum + Math.abs(value - ours[at]), 0) / theirs.length;
              },
              [index + 1, REFERENCE_WIDTH],
            );
            assert.ok(difference < 6, `${kind}: ${difference}`);
          }
        });

        it('draws a large JPEG small, with its thin lines, and a thumbnail of it', async () => {
          await visit(age, { src: '/files/plain.pdf' });
          await next('pdf-page-render');
          const jpeg = await browser.evaluate(() => {
            const canvas = Object.assign(document.createElement('canvas'), { width: 1600, height: 1600 });
            const context = Object.assign(canvas.getContext('2d'), { fillStyle: '#ffff00' });
            context.fillRect(0, 0, 1600, 1600);
            context.fillStyle = '#000';
            for (let x = 0; x < 1600; x += 8) context.fillRect(x, 800, 2, 800);
            return canvas.toDataURL('image/jpeg', 0.95).split(',')[1];
          });
          const entries = '/Width 1600/Height 1600/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode';
          const { page, objects } = withImage(entries, atob(jpeg));
          const reds = await browser.evaluate(
            async (base64) => {
              Object.assign(viewer(), { base64, sidebar: 'thumbnails' });
              const list = await inViewer('secure-pdf-thumbnails');
              let thumbnail;
              while (!(thumbnail = list.shadowRoot?.querySelector('canvas')))
                await new Promise(requestAnimationFrame);
              return [await viewer().renderPage(1, { width: 200 }), thumbnail].flatMap((picture) =>
                [0.25, 0.75].map(
                  (down) => pixelsOf(picture)[4 * (Math.floor(down * picture.height) * picture.width + 50)],
                ),
              );
            },
            Buffer.from(handmade([page], { objects })).toString('base64'),
          );
          // A quarter of the lower half is black.
          reds.forEach((red, index) => assert.ok(Math.abs(red - (index % 2 ? 191 : 255)) < 20, String(reds)));
        });

        it('converts the colours of a JPEG with a profile once', async () => {
          await visit(age, {});
          const jpeg = await browser.evaluate(() => {
            const context = document.createElement('canvas').getContext('2d');
            Object.assign(context, { fillStyle: 'rgb(200 60 130)' }).fillRect(0, 0, 300, 150);
            return context.canvas.toDataURL('image/jpeg').split(',')[1];
          });
          const { page, objects } = withImage(
            `/Width 300/Height 150/ColorSpace[/ICCBased ${FIRST_OBJECT + 1} 0 R]/BitsPerComponent 8/Filter/DCTDecode`,
            withProfile(atob(jpeg), SWAPPED_RGB),
          );
          const pdf = handmade([page], { objects: [...objects, stream(SWAPPED_RGB, '/N 3')] });
          await browser.evaluate(
            (base64) => void (viewer().base64 = base64),
            Buffer.from(pdf).toString('base64'),
          );
          await next('pdf-page-render');
          assertColor(await colorOn(1, { x: 0.5, y: 0.75 }), [60, 200, 130]);
        });

        it('zooms by key, and draws the fine lines sharp', async () => {
          await open(age, 'qpdf-r6');
          const middle = { x: FINE_LINES.x + FINE_LINES.side / 2, y: FINE_LINES.y + FINE_LINES.side / 2 };
          const contrast = async () => {
            const [{ x, y }, at] = [await pointOn(1, middle), await readScreen(browser)];
            const greens = Array.from({ length: 16 }, (_, step) => at({ x: x + step, y })[1]);
            return Math.max(...greens) - Math.min(...greens);
          };
          const fitted = await contrast();
          await browser.evaluate(() => viewer().focus());
          await browser.type('+');
          assert.ok((await next('pdf-zoom-change')).zoom > 1);
          await next('pdf-page-render');
          await browser.evaluate(() => void (viewer().zoom = 5));
          await next('pdf-page-render');
          const zoomed = await contrast();
          assert.ok(zoomed > 200 && zoomed > fitted, `${fitted}, then ${zoomed}`);
        });

        it('selects with the mouse, copies plain text, and highlights it', async () => {
          await open(age, 'qpdf-r6');
          const run = await browser.evaluate(() => boxOf('.run'));
          const { x, y } = middleOf(run);
          await browser.drag({ x: run.left + 2, y }, { x, y }, { x: run.right - 2, y });
          await browser.pressWithControl('c');
          await browser.evaluate(() => document.querySelector('textarea').focus());
          await browser.pressWithControl('v');
          const pasted = await browser.evaluate(async () => {
            const field = document.querySelector('textarea');
            if (!field.value) await new Promise((resolve) => (field.oninput = resolve));
            return field.value;
          });
          assert.equal(pasted, pageText(1));

          // Before version 17, Safari tells a page nothing of what is selected inside a shadow root.
          if (name === 'safari' && age === 'oldest') return;
          await browser.drag({ x: run.left + 2, y }, { x, y }, { x: run.right - 2, y });
          const [{ box }] = await browser.evaluate(() => viewer().highlightSelection());
          assert.ok(
            Math.abs(
              box.width / 595 - run.width / (await browser.evaluate(() => boxOf('[part=page]'))).width,
            ) < 0.02,
          );
        });

        it('searches from the search bar, and marks the match on its page', async () => {
          await open(age, 'qpdf-r6', { toolbar: '' });
          await browser.evaluate(() => viewer().focus());
          await browser.pressWithControl('f');
          await browser.evaluate(() => inViewer('[part=search-bar] input:focus').then(Boolean));
          await browser.type('PAGE 3');
          const match = await browser.evaluate(async () => {
            while ((await inViewer('[data-page="3"] [part~=current-match]')).textContent !== 'page 3');
            return boxOf('[part~=current-match]');
          });
          assert.ok(match.top > 40 && match.bottom < 640, 'It is in view.');
          assert.ok(
            !isNear((await readScreen(browser))({ x: match.left + 1, y: match.top + 2 }), [255, 255, 255]),
          );
          assert.equal(await browser.evaluate(() => viewer().searchProgress.count), 1);
        });

        it('reads Japanese, reflows, recolours, copies and locks', async () => {
          await open(age, 'cjk', { 'page-theme': 'dark', sidebar: 'thumbnails' });
          assert.ok(Math.max(...(await colorOn(1, { x: 0.97, y: 0.03 }))) < 60);
          const seen = await browser.evaluate(async () => {
            const copy = await viewer().getUnlockedCopy();
            viewer().mode = 'reader';
            const { textContent } = await inViewer('.flow :is(p, h1, h2, h3)');
            viewer().lock();
            return [textContent, (await copy.text()).includes('/Encrypt'), viewer().status];
          });
          assert.deepEqual(seen, [CJK_TEXT, false, 'locked']);
        });

        it('sets transactions as compact rows in the reader mode', async () => {
          await visit(age, { mode: 'reader' });
          const seen = await browser.evaluate(async (base64) => {
            Object.assign(viewer(), { base64 }).style.width = '360px';
            const { cells } = (await inViewer('.ledger tbody')).rows[2];
            const [date, , description, , credit] = [...cells].map((cell) => cell.getBoundingClientRect());
            const label = getComputedStyle(cells[4], '::before').content;
            return [
              date.top >= description.bottom,
              credit.left > description.right,
              /Credit|data-label/.test(label),
            ];
          }, Buffer.from(ledger()).toString('base64'));
          assert.deepEqual(seen, [true, true, true]);
        });

        it('shows images and text', async () => {
          await visit(age, {});
          await browser.evaluate(async () => {
            const { createRegistry, imageRenderer, textRenderer } = await import('/viewer/helper.js');
            viewer().registry = createRegistry([imageRenderer, textRenderer]);
          });
          for (const file of ['jpx-1.png', 'picture.jp2']) {
            await browser.evaluate((file) => void (viewer().src = `/files/${file}`), file);
            await next('pdf-load');
            await next('pdf-page-render');
            assertColor(await colorOn(1, { x: 0.8, y: 0.2 }), QUARTERS[1]);
          }
          await browser.evaluate(() => void (viewer().base64 = btoa('Paid 12.50')));
          await next('pdf-page-render');
          assert.equal(
            await browser.evaluate(async () => (await inViewer('.run')).textContent),
            'Paid 12.50',
          );
        });
      });
    }

    it('draws an image that pages share after it has let go of one of them', async () => {
      await visit('current', {});
      const corners = await browser.evaluate(async (password) => {
        const { openDocument } = await import('/viewer/helper.js');
        const pdf = await openDocument(new URL('/files/jpx.pdf', location), { password });
        const corners = [];
        // Pages 1, 10 and 11 share their image, and only the last two pages that were drawn stay prepared.
        for (const page of [1, 6, 7, 10, 11])
          corners.push([
            ...pixelsOf(await pdf.renderPage(page, { width: 128 })).subarray(4 * 1300, 4 * 1301),
          ]);
        pdf.close();
        return corners;
      }, USER_PASSWORD);
      for (const corner of corners) assertColor(corner, QUARTERS[0]);
    });

    for (const style of ['zoom: 1.5', 'scale: 1.5; transform-origin: 0 0']) {
      it(`is sharp under ${style}, and its taps and its menu are in the right place`, async () => {
        await visit('current', { toolbar: '' });
        await browser.evaluate((style) => {
          document.body.style.cssText += style;
          viewer().style.cssText = 'width: 400px; height: 400px';
          viewer().addEventListener('pdf-page-tap', ({ detail }) => (window.tap = detail));
          viewer().src = '/files/plain.pdf';
        }, style);
        await next('pdf-page-render');
        const { pixels, width, left, top } = await browser.evaluate(async () => {
          const page = await inViewer('[data-page="1"]');
          const [own, outer] = [page, viewer()].map((each) => each.getBoundingClientRect());
          // Some engines leave the zoom out of rectangles.
          const scale = 600 / outer.width;
          const pixels = page.querySelector('canvas').width / devicePixelRatio;
          return { pixels, width: own.width * scale, left: own.x * scale, top: own.y * scale };
        });
        assert.ok(Math.abs(pixels - width) < 3, `${pixels} pixels over ${width}`);
        await browser.drag({ x: left + width / 2, y: top + width / 2 });
        const tap = await browser.evaluate(() => window.tap);
        assert.ok(Math.hypot(tap.x - 297.6, tap.y - 297.6) < 4, JSON.stringify(tap));

        const gap = await browser.evaluate(async () => {
          const toolbar = (await inViewer('[part=toolbar]')).shadowRoot;
          while (!toolbar.querySelector('dialog')) await new Promise(requestAnimationFrame);
          const [button, menu] = ['[data-command=more]', 'dialog'].map((each) => toolbar.querySelector(each));
          button.click();
          const [from, to] = [button, menu].map((each) => each.getBoundingClientRect());
          return Math.hypot(to.right - from.right, to.top - from.bottom);
        });
        assert.ok(gap < 3, `The menu is ${gap} pixels from its button.`);
      });
    }

    it('takes Tab in and out with no stop on the element itself, and Escape in its search bar', async () => {
      await open('current', 'qpdf-r6', {});
      const focused = () =>
        browser.evaluate(
          () => viewer().shadowRoot.activeElement?.getAttribute('part') ?? document.activeElement.localName,
        );
      await browser.evaluate(() => {
        viewer().before(document.createElement('input'));
        document.querySelector('input').focus();
        document.addEventListener('keydown', ({ key }) => key === 'Escape' && faults.push(key), true);
      });
      const stops = [];
      for (const isBack of [false, false, true, true]) {
        await browser.pressTab(isBack);
        stops.push(await focused());
      }
      assert.deepEqual(stops, ['viewport', 'textarea', 'viewport', 'input']);
      await browser.pressTab(false);
      await browser.pressWithControl('f');
      await browser.evaluate(async () => void (await inViewer('[type=search]:focus')));
      await browser.pressEscape();
      assert.deepEqual(await browser.evaluate(() => [viewer().searchBar, faults]), [false, []]);
    });

    for (const age of ['current', 'oldest'])
      it(`fills in a locked form with real keys, keeps it through a lock, and saves it: ${age}`, async () => {
        await visit(age, { src: '/samples/dispute.pdf', 'fill-forms': '', layout: 'paged' });
        await next('pdf-password');
        await submit(DISPUTE.password);
        await browser.drag(middleOf(await browser.evaluate(() => boxOf('[aria-label="Full name"]'))));
        const entries = [
          'Ann Lee',
          'Gdynia',
          '482199',
          '+48 0-1',
          'Grocer',
          '',
          '12.50',
          'PLN',
          ' ',
          'One\nTwo',
          ' ',
          'down',
          'By l',
          ' ',
        ];
        for (const entry of entries) {
          await (entry === 'down' ? browser.pressDown() : browser.type(entry));
          await browser.pressTab();
        }
        await browser.pressWithControl('a');
        await browser.type('Ann Li');
        const { typed, restored, text, ink } = await browser.evaluate(async (password) => {
          const element = viewer();
          const read = async () => (await element.getFormFields()).map(({ value }) => value).slice(1);
          const typed = await read();
          element.lock();
          await element.unlock(password);
          const restored = await read();
          await element.setFormValues({ town: 'Łódź ₹' });
          const field = { width: 595, intent: 'print', region: { x: 310, y: 170, width: 100, height: 16 } };
          const inkOf = async () =>
            pixelsOf(await element.renderPage(1, field)).filter((value) => value < 128).length;
          const ink = [await inkOf()];
          element.source = await element.getFilledCopy();
          element.markSaved();
          await element.unlock(password);
          return { typed, restored, text: await element.getText(1), ink: [...ink, await inkOf()] };
        }, DISPUTE.password);
        assert.deepEqual(typed, [
          ...[
            'Ann Li',
            'Gdynia',
            '4821',
            '+48 0-1',
            'Grocer',
            '',
            '12.50',
            'PLN',
            'I did not make this payment',
          ],
          ...['One\nTwo', true, ['Receipt'], 'By letter', true],
        ]);
        assert.deepEqual(restored, typed);
        assert.match(text, /Ann Li\s+Łódź ₹/);
        assert.ok(Math.min(...ink) > 60, `The printout and the copy have ${ink} of ink.`);
        assert.deepEqual(await browser.evaluate(() => faults), []);
      });

    it('draws the same glyphs without the newer APIs', async () => {
      // Where pdf.js fails to prepare one of these fonts, the device's stand-in for it looks different.
      const fonts = ['Times-Roman', 'Courier', 'ZapfDingbats', 'Helvetica'];
      const pdf = handmade([
        {
          resources: `/Font<<${fonts.map((font) => `/${font}<</Subtype/Type1/BaseFont/${font}>>`).join('')}>>`,
          content: fonts
            .map((font, row) => `BT /${font} 24 Tf 9 ${20 + 30 * row} Td (Paid 1,234.56) Tj ET`)
            .join(' '),
        },
      ]);
      const pictures = [];
      for (const age of ['current', 'oldest']) {
        await visit(age, { base64: Buffer.from(pdf).toString('base64') });
        await next('pdf-page-render');
        const read = async () =>
          [...pixelsOf(await viewer().renderPage(1, { width: 400 }))].filter((_, at) => at % 4 === 1);
        pictures.push(Buffer.from(await browser.evaluate(read)));
      }
      assert.ok(pictures[0].filter((green) => green < 200).length > 2000, 'The page has ink.');
      // Each font's line lies in its own band of 60 pixel rows, counted from the bottom.
      const bandOf = (at) => fonts[Math.floor((374 - Math.floor(at / 400)) / 60)] ?? 'the margin';
      const differences = {};
      pictures[0].forEach((green, at) => {
        if (green === pictures[1][at]) return;
        const band = (differences[bandOf(at)] ??= { pixels: 0, inkLost: 0 });
        band.pixels++;
        band.inkLost += pictures[1][at] - green;
      });
      assert.equal(pictures[1].length, pictures[0].length);
      assert.equal(JSON.stringify(differences), '{}');
    });

    it(`offers the original file with only what ${OLDEST_TO_BE_TOLD[name]} had`, async () => {
      await visit('tooOld', { src: '/files/qpdf-r6.pdf' });
      assert.equal((await next('pdf-error')).code, 'unsupported-browser');
      const saved = await browser.evaluate(async () => {
        const clicked = new Promise((resolve) => {
          HTMLAnchorElement.prototype.click = function () {
            resolve(this);
          };
        });
        (await inViewer('[part=download-button]')).click();
        const { href, download } = await clicked;
        return [download, [...new Uint8Array(await (await fetch(href)).arrayBuffer())]];
      });
      assert.deepEqual(saved, ['qpdf-r6.pdf', [...fixture('qpdf-r6')]]);
    });
  });
}
