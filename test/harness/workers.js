/** The workers that have been started and not ended, since this was imported. */
export const liveWorkers = new Set();

window.Worker = class extends Worker {
  constructor(...options) {
    super(...options);
    liveWorkers.add(this);
  }

  terminate() {
    liveWorkers.delete(this);
    super.terminate();
  }
};
