/** The entry of `forms.js`, which the worker imports when a form is first read. */
export { STAMP } from 'built:stamp';
export { FormWriter } from './pdf/form-writer.js';
export { StoredForm } from './pdf/stored-form.js';
