// As in the SDK, an enum's declaration is not its value at run time. Programs that were written against the
// declared numbers, such as `let weight: number = FontWeight.Bold`, must go on type-checking.

const CHANGED = `BarMode BlurStyle ButtonType CancelButtonStyle Curve Direction FlexAlign FontWeight
  HorizontalAlign HoverEffect ImageFit ImageSize ImageSpanAlignment InputType ItemAlign KeySource LayoutDirection
  MouseAction MouseButton NavigationType PlayMode ProgressStatus SheetSize SourceTool TextAlign TextInputStyle
  TitleHeight TransitionType VerticalAlign`.split(/\s+/);

/** Rewrites a .d.ts file. A member with no value is some number, so any number may stand for it. */
export function withDeclaredEnums(declarations: string): string {
  return declarations.replace(/\benum (\w+) \{[^}]*\}/g, (declaration, name: string) => {
    const members = /^(\s+)(\w+) = [^,\n]+/gm;
    // The one enum that is declared with strings and has numbers.
    if (name === 'ControlSize')
      return declaration.replace(
        members,
        (_, indent, member: string) => `${indent}${member} = "${member.toLowerCase()}"`,
      );
    return CHANGED.includes(name) ? declaration.replace(members, '$1$2') : declaration;
  });
}
