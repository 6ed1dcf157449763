/** Opens a dialog in its place, or over the page, or changes it from one to the other. Safe to repeat. */
export function presentDialog(dialog: HTMLDialogElement, field: HTMLElement, wantsModal: boolean): void {
  if (!dialog.isConnected) return;
  // A modal dialog in a hidden element would block the page with nothing to answer.
  const isModal = wantsModal && dialog.parentElement?.getClientRects().length !== 0;
  if (dialog.open && dialog.matches(':modal') === isModal) return;

  if (dialog.open) dialog.close();
  if (isModal) dialog.showModal();
  // `show()` would take focus from wherever the person is typing.
  else dialog.open = true;
  if (isModal || !isTypingElsewhere()) field.focus({ preventScroll: true });
}

function isTypingElsewhere(): boolean {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return (
    focused?.matches(':read-write, select, iframe, input:is([type=radio], [type=color], [type=range])') ??
    false
  );
}
