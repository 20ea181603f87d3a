/** Every diagnostic's wording. docs/diagnostics.md lists the codes; a test keeps the two in step. */
import type { Lack } from './analyse/members/catalogue.ts';

const say = (cause: string, remedy: string) => ({ cause, remedy });

export interface Field {
  decorator: string;
  struct: string;
  field: string;
}

export const errors = {
  syntax_error: ({ detail }: { detail: string }) =>
    say(`${detail}.`, 'Correct the syntax here, or look for an unclosed bracket or quote before it.'),
  syntax_unsupported: ({ syntax }: { syntax: string }) =>
    say(`${syntax} is not part of ArkTS.`, 'Rewrite the code without it.'),
  source_too_large: ({ limit }: { limit: number }) =>
    say(`The file has more than ${limit} characters.`, 'Split it, or move its data into a resource.'),
  source_too_deep: () =>
    say('The code is nested or chained too deeply.', 'Move the inner part into a function or a @Builder.'),
  name_declared_twice: ({ name }: { name: string }) =>
    say(`'${name}' is declared twice.`, 'Rename or remove one of the declarations.'),
  export_declared_twice: ({ name }: { name: string }) =>
    say(`'${name}' is exported twice.`, 'Rename or remove one of the exports.'),
  export_not_declared: ({ name }: { name: string }) =>
    say(`'${name}' is exported, but this file does not declare it.`, 'Declare or import it first.'),

  decorator_misplaced: ({ decorator, target, allowed }: Record<'decorator' | 'target' | 'allowed', string>) =>
    say(`@${decorator} cannot decorate a ${target}.`, `Remove it, or move it to a ${allowed}.`),
  decorator_repeated: ({ decorator }: { decorator: string }) =>
    say(`@${decorator} is written twice.`, 'Remove one.'),
  decorator_conflict: ({ first, second }: { first: string; second: string }) =>
    say(`@${first} and @${second} cannot be used together.`, 'Keep one of them.'),
  decorator_needs_argument: ({ decorator }: { decorator: string }) =>
    say(`@${decorator} needs an argument.`, `Write @${decorator}(...) with the name it applies to.`),
  decorator_needs_another: ({ decorator, needed }: { decorator: string; needed: string }) =>
    say(`@${decorator} works only together with ${needed}.`, `Add ${needed}, or remove @${decorator}.`),
  decorator_wrong_version: ({
    decorator,
    struct,
    needed,
  }: Record<'decorator' | 'struct' | 'needed', string>) =>
    say(
      `@${decorator} works only in a @${needed} struct, and ${struct} is not one.`,
      `Make ${struct} a @${needed}, or use the decorators of its own version of state management.`,
    ),
  computed_needs_getter: ({ name }: { name: string }) =>
    say(`@Computed '${name}' is not a getter.`, `Write it as 'get ${name}() { ... }'.`),
  link_has_initializer: ({ decorator, struct, field }: Field) =>
    say(
      `@${decorator} '${field}' in ${struct} has an initial value, but its value comes from the parent.`,
      `Remove the value and pass a state variable as '${field}', or use @State to own it here.`,
    ),
  link_needs_state: ({ struct, field }: Omit<Field, 'decorator'>) =>
    say(
      `@Link '${field}' of ${struct} is given a constant, which it cannot write back to.`,
      `Pass a state variable, such as this.${field}, or make '${field}' a @Prop.`,
    ),
  state_needs_initializer: ({ decorator, struct, field }: Field) =>
    say(
      `@${decorator} '${field}' in ${struct} has no initial value.`,
      'Give it one, or add @Require if the parent always passes it.',
    ),
  watch_needs_method: ({ struct, method }: { struct: string; method: string }) =>
    say(`@Watch names '${method}', but ${struct} has no such method.`, 'Add the method or correct the name.'),
  argument_missing: ({ decorator, struct, field }: Field) =>
    say(`${struct} is not given its @${decorator} '${field}'.`, `Pass it: ${struct}({ ${field}: ... }).`),
  entry_repeated: ({ first, second }: { first: string; second: string }) =>
    say(
      `Both ${first} and ${second} are marked @Entry.`,
      'A page has one entry: remove @Entry from the other.',
    ),
  struct_needs_build: ({ struct }: { struct: string }) =>
    say(`${struct} has no build() method.`, 'Add build() { ... } to describe what it shows.'),
  struct_inherits: ({ struct }: { struct: string }) =>
    say(
      `${struct} has an 'extends' clause, but a struct cannot inherit.`,
      'Use the other component in build().',
    ),
  build_has_several_roots: ({ struct }: { struct: string }) =>
    say(`build() of ${struct} has more than one root.`, 'Put them in a container, such as Column() { ... }.'),

  ui_statement_invalid: () =>
    say(
      'Only components, builders, if and ForEach can be written where UI is described.',
      'Move this into a method, an event handler or aboutToAppear().',
    ),
  ui_call_not_builder: ({ name }: { name: string }) =>
    say(
      `'${name}' is called where UI is described, but is not a component or a builder.`,
      'Mark it @Builder if it describes UI; otherwise call it from a handler or aboutToAppear().',
    ),
  ui_outside_builder: () =>
    say(
      'A component with a block is written outside build() or a builder.',
      "Mark the enclosing function @Builder. If this is meant as a method, a '}' is missing before it.",
    ),
  ui_is_asynchronous: () =>
    say(
      'UI is described at once, so it cannot await or yield.',
      'Load the value first and keep it in state.',
    ),
  attribute_without_component: () =>
    say(
      'This attribute follows no component.',
      "Remove the ';' before it, or mark the enclosing function @Styles or @Extend.",
    ),
  styles_has_parameters: ({ name }: { name: string }) =>
    say(
      `@Styles '${name}' has parameters.`,
      'Read state through this, or use @Extend, which takes parameters.',
    ),
  styles_attribute_not_universal: ({ name }: { name: string }) =>
    say(
      `@Styles can set only universal attributes, and '${name}' is not one.`,
      'Set it on the component itself, or use @Extend for that component.',
    ),
  styles_statement_invalid: () =>
    say(
      'A style can hold only a chain of attributes.',
      'Put a condition inside the argument, as in .width(wide ? 200 : 100).',
    ),
  extend_not_global: ({ name }: { name: string }) =>
    say(`@Extend '${name}' is not at the top level of the file.`, 'Move it there, as a function.'),
  extend_needs_component: ({ name }: { name: string }) =>
    say(
      `The argument of @Extend on '${name}' is not a built-in component.`,
      'Name one, as in @Extend(Text).',
    ),
};

const OUTCOMES = {
  property: 'It is undefined.',
  class: 'The page runs, but code that uses it does not work.',
  service: 'Calling it fails with error 801.',
  ui: 'It has no effect; the rest runs.',
};

export const warnings = {
  struct_needs_component: ({ struct }: { struct: string }) =>
    say(`${struct} is not marked as a component.`, 'Add @Component or @ComponentV2.'),
  resource_missing: ({ name }: { name: string }) =>
    say(`The resource '${name}' was not found.`, 'Add it to the resources folder, or correct the name.'),
  component_unsupported: ({ api }: { api: string }) =>
    say(`The component ${api} is not supported.`, 'The rest of the page runs without it.'),
  component_unknown: ({ api }: { api: string }) =>
    say(
      `${api} is not an ArkUI component, and is not declared or imported.`,
      'Import it or correct the name.',
    ),
  attribute_unsupported: ({ api }: { api: string }) =>
    say(`The attribute ${api} is unknown or not supported.`, 'It has no effect; the other attributes apply.'),
  argument_unsupported: ({ cause, remedy }: { api: string; cause: string; remedy: string }) =>
    say(cause, remedy),
  decorator_unsupported: ({ api }: { api: string }) =>
    say(`${api} is not supported here.`, 'It has no effect; the rest of the page runs.'),
  import_unsupported: ({ api }: { api: string }) =>
    say(`${api} is not supported.`, 'The page runs, but code that uses it does not work.'),
  member_unsupported: ({ api, lack }: { api: string; lack: Exclude<Lack, 'hook'> }) =>
    say(`${api} is not supported.`, OUTCOMES[lack]),
  member_unknown: ({ api }: { api: string }) =>
    say(`${api} is unknown or not supported.`, 'It is undefined. Correct the name, or use another member.'),
  hook_unsupported: ({ api }: { api: string }) =>
    say(`${api} is not supported.`, 'It is never called; the rest runs.'),
  global_unsupported: ({ api }: { api: string }) =>
    say(
      `${api} is not declared or imported, and is not a supported ArkUI global.`,
      'The page runs, but code that uses it does not work.',
    ),
};
