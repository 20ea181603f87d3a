import {
  Button,
  ButtonType,
  createResource,
  Form,
  FormField,
  NavDestination,
  Row,
  Select,
  signal,
} from 'ararat';
import { focusControl, SubmitButton, Text, TextArea, TextInput, twoWay } from 'ararat';
import { account, ApiError, getTrail, saveTrail } from '../api.ts';
import { GRADES, type Draft } from '../model.ts';
import { GRADE_NAMES } from '../parts/facts.ts';
import { Body } from '../parts/frame.ts';
import { card, page, quiet, title } from '../parts/look.ts';
import { Loaded, toast, toastError } from '../parts/states.ts';
import { routes } from '../routes.ts';

function TrailForm(id: number | undefined, start?: Draft): void {
  const name = signal(start?.name ?? '');
  const distance = signal(String(start?.distance ?? ''));
  const grade = signal(GRADES.indexOf(start?.grade ?? 'easy'));
  const notes = signal(start?.notes ?? '');
  /** A name that the server has turned down, and why. */
  const refused = signal<{ name: string; reason: string } | undefined>(undefined);

  const draft = (): Draft => ({
    name: name.value,
    distance: Number(distance.value),
    grade: GRADES[grade.value],
    notes: notes.value,
  });
  let saved = JSON.stringify(draft());
  routes.beforeLeave(
    (url) =>
      !account.value ||
      JSON.stringify(draft()) === saved ||
      (url !== undefined && confirm('Discard your changes?')),
  );

  async function save(): Promise<void> {
    const sent = draft();
    try {
      const trail = await saveTrail(id, sent);
      saved = JSON.stringify(sent);
      await routes.go('trail', { id: trail.id }, { replace: true });
      toast('Saved.');
    } catch (error) {
      if (!(error instanceof ApiError) || error.field !== 'name') return toastError(error as Error);
      refused.value = { name: sent.name, reason: error.message };
      focusControl.requestFocus('name');
    }
  }

  Form({ space: 16 }, () => {
    FormField(
      {
        name: 'name',
        label: 'Name',
        required: true,
        minLength: 3,
        errorText: () => (refused.value?.name === name.value ? refused.value.reason : ''),
      },
      () =>
        TextInput({ text: twoWay(name) })
          .id('name')
          .maxLength(60),
    );
    FormField(
      {
        name: 'distance',
        label: 'Distance',
        helpText: 'In kilometres, there and back.',
        required: true,
        type: 'number',
        min: 0.1,
        max: 200,
        step: 0.1,
      },
      () => TextInput({ text: twoWay(distance) }),
    );
    FormField({ name: 'grade', label: 'Grade' }, () =>
      Select(GRADES.map((each) => ({ value: GRADE_NAMES[each] })))
        .selected(twoWay(grade))
        .value(() => GRADE_NAMES[GRADES[grade.value]]),
    );
    FormField({ name: 'notes', label: 'Notes' }, () => TextArea({ text: twoWay(notes) }).height(120));
    Row({ space: 12 }, () => {
      SubmitButton('Save', { type: ButtonType.Capsule });
      Button('Cancel')
        .use(quiet)
        .link(id ? routes.href('trail', { id }) : routes.href('trails'));
    });
  })
    .use(card)
    .width('100%')
    .padding(20)
    .onSubmit(save);
}

/** With no `id`, it adds a trail. */
export default function EditPage({ id }: { id?: number }): void {
  const heading = id ? 'Edit a trail' : 'Add a trail';
  const trail = createResource(id, (id, { signal }) => getTrail(id, signal));

  NavDestination(() => {
    Body(() => {
      Text(heading).use(title);
      if (id) Loaded(trail, (loaded) => TrailForm(id, loaded()));
      else TrailForm(undefined);
    });
  })
    .use(page)
    .title(heading);
}
