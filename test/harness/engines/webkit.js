// WebKitGTK, which is Safari's engine with another platform's graphics, under a virtual screen.
import { freePort, onScreen, requireProgram, startListener } from '../node/programs.js';
import { WebDriverWindow } from './webdriver.js';

const ROUTES = {
  Navigate: 'url',
  ExecuteAsyncScript: 'execute/async',
  PerformActions: 'actions',
  SetWindowRect: 'window/rect',
};

/** With no GPU, WebKitGTK draws through Mesa's software OpenGL driver, which sometimes crashes the page. */
const WITHOUT_GL = {
  ...process.env,
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  WEBKIT_DISABLE_DMABUF_RENDERER: '1',
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
};

/** `screen` gives an X display to use, and its pixel ratio. */
export async function launchWebKit(screen) {
  const driver = requireProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  const port = await freePort();
  const ownScreen = () => [
    requireProgram(['xvfb-run'], 'xvfb'),
    '--auto-servernum',
    '--server-args=-screen 0 1280x1024x24',
  ];
  const [command, ...args] = [...(screen ? [] : ownScreen()), driver, `--port=${port}`];
  const { socket, stop } = await startListener(port, command, args, onScreen(screen) ?? { env: WITHOUT_GL });
  socket.destroy();
  const request = async (path, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}/${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    const { sessionId, capabilities } = await request('session', {
      capabilities: { alwaysMatch: { timeouts: { script: 60_000 } } },
    });
    const send = (name, parameters) =>
      name === 'TakeScreenshot'
        ? request(`session/${sessionId}/screenshot`)
        : request(`session/${sessionId}/${ROUTES[name]}`, parameters);
    await send('SetWindowRect', screen?.window ?? { width: 900, height: 900 });
    return new WebDriverWindow(send, { version: capabilities.browserVersion, close: stop });
  } catch (error) {
    await stop();
    throw error;
  }
}
