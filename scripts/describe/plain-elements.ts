// The manifest's entry for an element that has no node behind it, read from its class and the tags in its comment.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { kebabCase } from '../../src/element/values.ts';
import { filesUnder } from '../../src/tooling/files.ts';

const classes = new Map<string, ts.ClassDeclaration>();

function classNamed(name: string): ts.ClassDeclaration | undefined {
  if (classes.size > 0) return classes.get(name);
  for (const folder of ['components', 'src/element/overlay']) {
    for (const file of filesUnder(folder)) {
      const text = readFileSync(`${folder}/${file}`, 'utf8');
      for (const statement of ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements)
        if (ts.isClassDeclaration(statement) && statement.name) classes.set(statement.name.text, statement);
    }
  }
  return classes.get(name);
}

function lineage(name: string | undefined): ts.ClassDeclaration[] {
  const found = name === undefined ? undefined : classNamed(name);
  return found ? [found, ...lineage(found.heritageClauses?.[0].types[0].expression.getText())] : [];
}

const docOf = (node: ts.Node): string | undefined =>
  ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment);

export function describePlainElement(className: string, tagName: string): object {
  const chain = lineage(className);
  /** From lines such as `@slot footer - Buttons.` */
  const tagged = (kind: string): object[] =>
    chain
      .flatMap((each) => ts.getJSDocTags(each).filter((tag) => tag.tagName.text === kind))
      .map((tag) => /^(\S*?) ?- (.*)$/s.exec(ts.getTextOfJSDocComment(tag.comment) ?? '') ?? [])
      .map(([, name, description]) => ({ name, description }));
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static;
  const members = chain
    .flatMap((each) => [...each.members])
    .filter((member) => member.name && docOf(member) && !(ts.getCombinedModifierFlags(member) & hidden))
    .map((member) => {
      const name = member.name?.getText() ?? '';
      const description = docOf(member);
      if (!ts.isPropertyDeclaration(member)) return { kind: 'method', name, description };
      // Lit's reactive properties are `declare`d, and those are the ones with an attribute.
      const isReactive = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Ambient;
      const attribute = isReactive ? kebabCase(name) : undefined;
      return { kind: 'field', name, description, attribute, type: { text: member.type?.getText() } };
    });
  return {
    kind: 'class',
    name: className,
    customElement: true,
    tagName,
    description: docOf(chain[0]),
    members,
    attributes: members.flatMap(({ attribute, name, description, type }) =>
      attribute ? { name: attribute, fieldName: name, description, type } : [],
    ),
    events: tagged('fires').map((event) => ({ ...event, type: { text: 'CustomEvent' } })),
    slots: tagged('slot'),
    cssParts: tagged('csspart'),
  };
}
