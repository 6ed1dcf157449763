/** The entry of `forms.js`, which the worker imports when a form is first read. */
export { STAMP } from 'built:stamp';
export { FormWriter } from './acroform/form-writer.js';
export { StoredForm } from './acroform/stored-form.js';
