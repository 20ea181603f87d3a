// The lists in this folder have a line for each thing and its names: `ararat Color: White Black`.

/** `[subject, names]` for each line. A subject is a path of words. */
export function parseList(text) {
  return text
    .trim()
    .split('\n')
    .map((line) => line.split(': ').map((part) => part.split(' ')));
}

export function formatList(rows) {
  const lines = rows.filter(([, names]) => names.length > 0);
  return lines.map(([subject, names]) => `${subject.join(' ')}: ${names.join(' ')}\n`).join('');
}

/** Each name of `rows` that `has(subject, name)` denies, with its subject. */
export function missingFrom(rows, has) {
  return rows.flatMap(([subject, names]) =>
    names.filter((name) => !has(subject, name)).map((name) => `${subject.join(' ')}: ${name}`),
  );
}
