import { Button, type ButtonInterface } from '../builtin/button/button.ts';
import { defineComponent, type Container, type OptionsOf } from '../builtin/define.ts';
import { columnAttributes, linearLayout, linearOptions } from '../builtin/linear/linear.ts';
import { Y } from '../layout/constraint.ts';
import { attribute, CONTENT, event, type PropsOf } from '../node/attribute.ts';
import { nodeOfChain, type Chain } from '../node/chain.ts';
import { Controller, controllerOption } from '../node/controller.ts';
import { renderFrame } from '../node/frame.ts';
import { UNSET } from '../node/initial.ts';
import { setAttribute } from '../node/input/semantics.ts';
import { ArkNode } from '../node/node.ts';
import { walk } from '../node/screen.ts';
import { HorizontalAlign } from '../values/enums/layout.ts';
import { parseText } from '../values/parse.ts';
import { message, reportError, warn } from '../values/report.ts';
import { oneOf } from '../values/takes.ts';
import type { ComponentMethods } from '../view/common.ts';
import { ofTheWeb } from './define.ts';
import { FieldNode } from './field.ts';

/** Submits a Form from outside it, such as from a title bar. */
export class FormController extends Controller<FormNode> {
  /** Does what the form's SubmitButton does, so the fields are checked first. */
  submit(): void {
    this.node?.submit();
  }
}

function parseAction(input: string | undefined): string | undefined {
  const text = parseText(input);
  if (text === undefined || /^https?:$/.test(URL.parse(text, document.baseURI)?.protocol ?? '')) return text;
  warn(
    message('form_action', `${JSON.stringify(text)} is not a web address.`, 'The form is not sent.'),
    'Form()',
  );
  return undefined;
}

const options = {
  ...linearOptions,
  /** Submits it from elsewhere. */
  controller: controllerOption<FormController>(),
  /** The address that the browser sends the form to, if there is no `onSubmit`. */
  action: attribute(parseAction, UNSET, CONTENT),
  /** How it is sent there. */
  method: attribute(oneOf('get', 'post'), 'get', CONTENT),
};

const attributes = {
  ...columnAttributes,
  /** It was submitted, and all its fields are valid. Until a promise that this returns settles, it cannot be again. */
  onSubmit: event<(data: FormData) => unknown>(),
};

const nowhereToGo = /* @__PURE__ */ message(
  'form_unhandled',
  'The Form was submitted, but has nowhere to go.',
  'Give it onSubmit, or an action.',
);

class FormNode extends ArkNode<PropsOf<typeof options & typeof attributes>> {
  private isBusy = false;

  private get fields(): FieldNode[] {
    const found: FieldNode[] = [];
    walk(this, (node) => node instanceof FieldNode && found.push(node));
    return found;
  }

  // Through the prototype, since a field of the same name would hide a form's method.
  submit(): void {
    if (this.element?.isConnected) HTMLFormElement.prototype.requestSubmit.call(this.element);
  }

  /** Shows what is wrong with each field, and takes the user to the first. */
  private validate(form: HTMLFormElement): boolean {
    // The controls must hold what state was given just now.
    renderFrame();
    const { fields } = this;
    for (const field of fields) field.touch();
    renderFrame();
    const first = Element.prototype.querySelector.call(
      form,
      ':is(input,select,textarea,button):invalid',
    ) as HTMLInputElement | null;
    const field = first && fields.findLast((each) => each.contains(first));
    if (field) field.showFault(first);
    // What is in no FormField, as in an Html node, has the browser's own message.
    return !field && HTMLFormElement.prototype.reportValidity.call(form);
  }

  private submitted(form: HTMLFormElement, event: SubmitEvent): void {
    const { onSubmit, action } = this.props;
    if (this.isBusy || !this.validate(form)) return event.preventDefault();
    if (!onSubmit && action !== undefined) return;
    event.preventDefault();
    if (!onSubmit) return warn(nowhereToGo, this.path);
    // An app that clears its fields now has not made them wrong.
    for (const field of this.fields) field.untouch();
    const result = this.emit('onSubmit', new FormData(form, event.submitter));
    if (!(result instanceof Promise)) return;
    this.setBusy(true);
    void result.catch((error) => reportError(error, 'onSubmit', this.path)).then(() => this.setBusy(false));
  }

  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    setAttribute(this.element, 'aria-busy', isBusy || undefined);
  }

  override createElement(): HTMLElement {
    // The fields show their own messages, in place of the browser's bubble.
    const form = Object.assign(document.createElement('form'), { noValidate: true });
    form.addEventListener('submit', (event) => event.target === form && this.submitted(form, event));
    form.addEventListener('reset', (event) => {
      event.preventDefault();
      warn(
        message('form_reset', 'A Form cannot be reset.', 'Set the state that its fields show.'),
        this.path,
      );
    });
    return form;
  }

  override paintContent(element: HTMLElement): void {
    setAttribute(element, 'action', this.props.action);
    setAttribute(element, 'method', this.props.method);
  }
}

export interface FormAttribute extends ComponentMethods<typeof attributes, FormAttribute> {}

type Signature = Container<OptionsOf<typeof options>, FormAttribute>;

const component = defineComponent<Signature>({
  name: 'Form',
  options,
  attributes,
  initials: { alignItems: HorizontalAlign.Start },
  layout: /* @__PURE__ */ linearLayout(Y),
  node: FormNode,
  children: true,
});

/** An HTML form that lays its children out as a Column does. Each FormField in it has a name and rules. */
export const Form = ofTheWeb<Signature>(component);

/** A Button that submits the Form that it is in. With one, Enter in a field does so too. */
export const SubmitButton = ((...args: Parameters<ButtonInterface>) => {
  const chain = Button(...args);
  const node = nodeOfChain(chain as unknown as Chain);
  node.withElement((element) => setAttribute(element, 'type', 'submit'));
  return chain;
}) as ButtonInterface;
