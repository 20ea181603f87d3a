import * as ark from 'ararat';
import { expect } from 'chai';
import { calm } from '../support/markup.js';
import { byId, click, press, rect, show, takeProblems, type } from '../support/page.js';

const {
  Checkbox,
  Form,
  FormField,
  If,
  InputType,
  Radio,
  Row,
  Select,
  settled,
  signal,
  SubmitButton,
  TextInput,
  twoWay,
} = ark;

const input = (id) => byId(id).querySelector('input,select,textarea') ?? byId(id);
const errors = () =>
  [...document.querySelectorAll('[part=error-text]')].map((each) => each.textContent).filter(Boolean);
const textOf = (id, relation) =>
  input(id)
    .getAttribute(relation)
    .split(' ')
    .map((each) => document.getElementById(each).textContent);
const nativeMessage = (attributes) =>
  Object.assign(document.createElement('input'), attributes).validationMessage;

async function showForm(fields, onSubmit) {
  const sent = [];
  await show(() => {
    Form({ space: 8 }, () => {
      fields();
      SubmitButton('Send').id('send');
    }).onSubmit((data) => {
      sent.push([...data]);
      return onSubmit?.();
    });
  });
  return sent;
}

describe('Form', () => {
  it('submits each kind of control under its name', async () => {
    const sent = await showForm(() => {
      FormField({ name: 'submit' }, () => TextInput().id('text'));
      FormField({ name: 'note' }, () => ark.TextArea({ text: 'a\nb' }));
      FormField({ name: 'city' }, () => Select([{ value: 'Van' }, { value: 'Ani' }]).selected(1));
      FormField({ name: 'terms', label: 'I agree' }, () => Checkbox().id('terms'));
      FormField({ name: 'off' }, () => ark.Toggle({ type: ark.ToggleType.Switch }));
      FormField({ name: 'size' }, () =>
        Row(() => ['s', 'm'].forEach((value) => Radio({ value, group: 'g' }).id(value))),
      );
      FormField({ name: 'tag' }, () =>
        Row(() => ['x', 'y'].forEach((name) => Checkbox({ name }).select(true))),
      );
      FormField({ name: 'volume' }, () => ark.Slider({ value: 30 }));
      FormField({ name: 'stars' }, () => ark.Rating({ rating: 4 }));
      FormField({ name: 'disabled', required: true }, () => Checkbox().enabled(false));
    });
    await click(document.querySelector('[part=label][data-beside]:not(:empty)'));
    await click('m');
    await click('text');
    await type('hi');
    await press('Enter');
    expect(sent.map((entries) => entries.join(' '))).to.eql([
      'submit,hi note,a\nb city,Ani terms,on size,m tag,x tag,y volume,30 stars,4',
    ]);
  });

  it('stops at what is wrong, says why under each field, and goes to the first', async () => {
    const sent = await showForm(() => {
      FormField({ name: 'ok' }, () => TextInput());
      FormField({ name: 'terms', label: 'Terms', required: true }, () => Checkbox().id('terms'));
      FormField(
        { name: 'mail', label: 'Email', helpText: 'For the receipt', required: true, autocomplete: 'email' },
        () => TextInput().id('mail').type(InputType.Email),
      );
    });
    const top = rect('send')[1];
    expect([errors(), input('mail').autocomplete, textOf('mail', 'aria-labelledby')]).to.eql([
      [],
      'email',
      ['Email'],
    ]);
    await click('send');
    await calm();
    const missing = nativeMessage({ required: true });
    expect(errors()).to.eql([nativeMessage({ type: 'checkbox', required: true }), missing]);
    expect(document.activeElement).to.equal(byId('terms'));
    expect([input('mail').ariaInvalid, textOf('mail', 'aria-describedby')]).to.eql([
      'true',
      [missing, 'For the receipt'],
    ]);
    expect(rect('send')[1]).to.be.above(top + 30);
    await press('Space', 'Tab');
    await type('ann');
    expect(errors()).to.eql([nativeMessage({ type: 'email', value: 'ann' })]);
    await type('@example.org');
    await press('Enter');
    expect([errors(), sent.length]).to.eql([[], 1]);
  });

  it('shows a fault when an edit ends, and not before', async () => {
    await showForm(() => {
      FormField({ required: true }, () => TextInput().id('skipped'));
      FormField({ type: 'number', max: 5 }, () => TextInput().id('number'));
    });
    await click('skipped');
    await press('Tab');
    await type('7');
    expect(errors()).to.eql([]);
    await press('Tab');
    expect(errors()).to.eql([nativeMessage({ type: 'number', max: 5, value: 7 })]);
  });

  it("follows `validate`, and shows the server's error without stopping the form", async () => {
    const [first, server] = [signal('a'), signal('')];
    const sent = await showForm(() => {
      const validate = (value) => (value === first.value ? undefined : 'They differ.');
      FormField({ validate, errorText: server }, () => TextInput({ text: 'b' }));
    });
    await click('send');
    expect([errors(), sent.length]).to.eql([['They differ.'], 0]);
    first.value = 'b';
    server.value = '<b>Taken</b>';
    await click('send');
    expect([errors(), sent.length]).to.eql([['<b>Taken</b>'], 1]);
  });

  it('is sent once while its promise is pending, and is not wrong for being cleared', async () => {
    const text = signal('a');
    const pending = Promise.withResolvers();
    const sent = await showForm(
      () => FormField({ name: 'a', required: true }, () => TextInput({ text: twoWay(text) })),
      () => pending.promise,
    );
    await click('send');
    await click('send');
    text.value = '';
    pending.reject(new Error('Offline'));
    await calm();
    expect([sent.length, errors()]).to.eql([1, []]);
    expect(takeProblems().join()).to.contain('Offline');
    await click('send');
    expect(errors()).to.have.length(1);
  });

  it('is submitted by its controller, with the state of that moment and the controls that are shown', async () => {
    const [controller, text, isLong] = [new ark.FormController(), signal('old'), signal(false)];
    let sent;
    await show(() => {
      Form({ controller }, () => {
        FormField({ name: 'a', label: 'A' }, () => {
          If(
            isLong,
            () => ark.TextArea({ text }).id('area'),
            () => TextInput(),
          );
        });
      }).onSubmit((data) => (sent = [...data]));
    });
    isLong.value = true;
    await settled();
    text.value = 'new';
    controller.submit();
    expect([sent, textOf('area', 'aria-labelledby')]).to.eql([[['a', 'new']], ['A']]);
  });

  it('takes what the browser fills in', async () => {
    const city = signal('');
    await showForm(() => FormField({ name: 'city' }, () => TextInput({ text: twoWay(city) }).id('city')));
    input('city').value = 'Van';
    input('city').dispatchEvent(new Event('input', { bubbles: true }));
    expect([city.value, input('city').form.localName]).to.eql(['Van', 'form']);
  });

  it('names what it cannot do', async () => {
    await show(() => {
      Form({ action: 'javascript:alert(1)' }, () => {
        FormField({ pattern: 'a' }, () => Checkbox());
        FormField({ label: 'Nothing' }, () => ark.Text('a'));
        SubmitButton('Send').id('send');
      });
    });
    await click('send');
    expect(takeProblems().map((text) => text.split(' (at')[0])).to.have.members([
      '"javascript:alert(1)" is not a web address.',
      "FormField's pattern for a Checkbox is not supported.",
      'The FormField has no control in it.',
      'The Form was submitted, but has nowhere to go.',
    ]);
  });
});
