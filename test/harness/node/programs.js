import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { findProgram } from '../../../scripts/browser.js';

export function requireProgram(names, debianPackage) {
  const path = findProgram(names);
  if (!path)
    throw new Error(`${names[0]} is not on PATH. On Debian, it comes with the package ${debianPackage}.`);
  return path;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The options that start a GTK program on an X display, if one is given. */
export function onScreen(screen) {
  return screen && { env: { ...process.env, DISPLAY: screen.display, GDK_SCALE: String(screen.pixelRatio) } };
}

/** Starts a program that will listen on a port. Resolves to a connection to it, and a way to end it and its children. */
export async function startListener(port, command, args, options) {
  const child = spawn(command, args, { detached: true, stdio: ['ignore', 'ignore', 'pipe'], ...options });
  let errors = '';
  child.stderr.on('data', (text) => (errors = (errors + text).slice(-2000)));
  const exited = once(child, 'exit');
  const stop = async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await exited;
    child.stderr.destroy();
  };
  // Nothing announces that a port has opened.
  for (; child.exitCode === null && child.signalCode === null; await setTimeout(100)) {
    const socket = connect(port, '127.0.0.1');
    if (await once(socket, 'connect').catch(() => false)) return { socket, stop };
  }
  throw new Error(`${command} ended before it listened: ${errors}`);
}
