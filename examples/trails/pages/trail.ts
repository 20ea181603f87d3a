import { AlertDialog, Button, ButtonRole, ButtonStyleMode, ButtonType, Column, computed, createResource } from 'ararat';
import { FontWeight, GridCol, GridRow, HorizontalAlign, If, NavDestination, Row, Text } from 'ararat';
import { account, deleteTrail, edits, getTrail } from '../api.ts';
import type { Trail } from '../model.ts';
import { GradeTag, kilometres, metres } from '../parts/facts.ts';
import { BackLink, Body } from '../parts/frame.ts';
import { card, MUTED, page, title } from '../parts/look.ts';
import { ProfileChart } from '../parts/profile-chart.ts';
import { Loaded, toast, toastError } from '../parts/states.ts';
import { routes } from '../routes.ts';

/** Naismith's rule: an hour for each 5 km, and another for each 600 m up. */
function walkingTime({ distance, ascent }: Trail): string {
  const minutes = Math.round((distance / 5 + ascent / 600) * 12) * 5;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function Figure(label: string, value: () => string): void {
  GridCol(() => {
    Column({ space: 4 }, () => {
      Text(label).fontSize(13).fontColor(MUTED);
      Text(value).fontSize(22).fontWeight(FontWeight.Bold);
    })
      .use(card)
      .width('100%')
      .padding(16)
      .alignItems(HorizontalAlign.Start);
  });
}

function Section(heading: string, content: () => void): void {
  Column({ space: 12 }, () => {
    Text(heading).fontSize(18).fontWeight(FontWeight.Medium).heading(2);
    content();
  })
    .use(card)
    .width('100%')
    .padding(16)
    .alignItems(HorizontalAlign.Start);
}

function askToDelete({ id, name }: Trail): void {
  async function remove(): Promise<void> {
    await deleteTrail(id);
    await routes.go('trails', routes.paramsOf('trails'), { replace: true });
    edits.value++;
    toast(`Deleted ${name}.`);
  }

  AlertDialog.show({
    title: 'Delete this trail?',
    message: `${name} will be gone for everyone.`,
    primaryButton: { value: 'Keep', defaultFocus: true, action() {} },
    secondaryButton: {
      value: 'Delete',
      fontColor: 'var(--hard)',
      action: () => void remove().catch(toastError),
    },
  });
}

function Details(trail: () => Trail): void {
  Text(() => trail().name).use(title);
  Row({ space: 12 }, () => {
    GradeTag(() => trail().grade);
    Text(() => trail().region).fontColor(MUTED);
  });
  GridRow({ columns: { xs: 2, sm: 2, md: 4 }, gutter: 12 }, () => {
    Figure('Distance', () => kilometres(trail().distance));
    Figure('Ascent', () => metres(trail().ascent));
    Figure('Highest point', () => metres(Math.max(...trail().profile)));
    Figure('Walking time', () => walkingTime(trail()));
  });
  Section('Profile', () => ProfileChart(trail));
  If(
    () => trail().notes,
    () => Section('Notes', () => Text(() => trail().notes).lineHeight(24)),
  );
  Row({ space: 12 }, () => {
    Button('Edit', { type: ButtonType.Capsule }).link(() => routes.href('edit', { id: trail().id }));
    If(account, () =>
      Button('Delete', {
        type: ButtonType.Capsule,
        buttonStyle: ButtonStyleMode.NORMAL,
        role: ButtonRole.ERROR,
      }).onClick(() => askToDelete(trail())),
    );
  });
}

export default function TrailPage({ id }: { id: number }): void {
  const trail = createResource(
    () => ({ edits: edits.value }),
    (_, { signal }) => getTrail(id, signal),
  );

  NavDestination(() => {
    Body(() => {
      BackLink('← All trails', () => routes.href('trails', routes.paramsOf('trails')));
      Loaded(trail, Details);
    });
  })
    .use(page)
    .title(computed(() => trail.value?.name ?? 'Trail'));
}
