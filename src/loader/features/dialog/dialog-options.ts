import { property } from 'lit/decorators.js';
import { InterfaceOptions } from '../../interface-options.js';

/** The `dialog-*` attributes of `<secure-pdf>`. Text is shown as text, and a colour that is not one is ignored. */
export abstract class DialogOptions extends InterfaceOptions {
  /** The heading. By default, "Enter PDF Password". */
  @property({ attribute: 'dialog-title' }) dialogTitle: string | null = null;

  /** A line under the heading, such as how the password is made up. */
  @property({ attribute: 'dialog-hint' }) dialogHint: string | null = null;

  /** The field's label. By default, "Password". */
  @property({ attribute: 'dialog-input-label' }) dialogInputLabel: string | null = null;

  /** The field's `inputmode`: `numeric` brings up a phone's number pad. */
  @property({ attribute: 'dialog-input-mode' }) dialogInputMode: string | null = null;

  /** By default, "Submit". */
  @property({ attribute: 'dialog-submit-text' }) dialogSubmitText: string | null = null;

  /** By default, "Close". */
  @property({ attribute: 'dialog-close-text' }) dialogCloseText: string | null = null;

  /** Shown after a wrong password. By default, "Incorrect password". */
  @property({ attribute: 'dialog-error-text' }) dialogErrorText: string | null = null;

  /** The text colour of the submit button. */
  @property({ attribute: 'dialog-submit-color' }) dialogSubmitColor: string | null = null;

  /** The background colour of the submit button. */
  @property({ attribute: 'dialog-submit-background' }) dialogSubmitBackground: string | null = null;

  /** The text colour of the close button. */
  @property({ attribute: 'dialog-close-color' }) dialogCloseColor: string | null = null;

  /** The background colour of the close button. */
  @property({ attribute: 'dialog-close-background' }) dialogCloseBackground: string | null = null;

  /** The dialog's text colour. */
  @property({ attribute: 'dialog-color' }) dialogColor: string | null = null;

  /** The dialog's background colour. */
  @property({ attribute: 'dialog-background' }) dialogBackground: string | null = null;

  /** Shows the dialog over the whole page, which cannot be used until it is answered. */
  @property({ attribute: 'dialog-modal', type: Boolean }) dialogModal = false;
}
