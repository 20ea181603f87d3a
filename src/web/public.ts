export { FormField, type FormFieldAttribute } from './field.ts';
export { Form, FormController, SubmitButton, type FormAttribute } from './form.ts';
export { Html, type HtmlAttribute } from './html.ts';
