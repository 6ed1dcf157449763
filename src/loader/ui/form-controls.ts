/** The controls of a form over the pages. They need their own keys, clicks and selection. */
export const FORM_CONTROLS = 'input, textarea, select';

export function isFormControl(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches(FORM_CONTROLS);
}
