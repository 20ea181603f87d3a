/** The name under which missing.generated.ts exports a section of members.txt: `window_Window`. */
export function exportNameOf(section: string): string {
  return section.replace(/^@/, '').replace(/\W/g, '_');
}
