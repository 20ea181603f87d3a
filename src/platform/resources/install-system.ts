// Imported for its effect by code that names a `sys.color` or `sys.float` resource.
import { SYSTEM_COLORS, SYSTEM_FLOATS } from './system-values.ts';
import { addResources } from './table.ts';

for (const [name, [base, dark]] of Object.entries(SYSTEM_COLORS)) {
  addResources({ [`sys.color.${name}`]: dark ? { base, dark } : { base } });
}
for (const [name, base] of Object.entries(SYSTEM_FLOATS)) addResources({ [`sys.float.${name}`]: { base } });
