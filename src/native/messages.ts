import { message, type Message } from '../values/report.ts';

export const foreignNode = (name: string, doing: string): Message =>
  message(
    'native_foreign_node',
    `This ${name} belongs to ArkTS, so native code cannot ${doing}.`,
    'Change it in ArkTS, as with ComponentContent.update(), or allow this with setCrossLanguageOptions().',
  );

export const unknownAttribute = (type: string, name: string): Message =>
  message(
    'native_unknown_attribute',
    `${type} has no attribute or option called '${name}'.`,
    'Use its ArkTS name.',
  );

export const unknownKind = (given: unknown, kinds: readonly string[]): Message =>
  message('native_unknown_kind', `'${String(given)}' is not known here.`, `Use one of: ${kinds.join(', ')}.`);

export const emptyContent = (): Message =>
  message(
    'native_empty_content',
    'The ComponentContent built nothing.',
    'Give its builder a component to show.',
  );
