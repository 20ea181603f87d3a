/** Read as a browser would, which ignores case, tabs and leading control characters. */
function schemeOf(url: string): string {
  try {
    return new URL(url, 'https://relative.invalid').protocol;
  } catch {
    return '';
  }
}

export const isSafeLink = (url: string): boolean => /^(https?|mailto|tel|sms):$/.test(schemeOf(url));

export const isSafePicture = (url: string): boolean =>
  /^(https?|blob):$/.test(schemeOf(url)) || /^\s*data:image\//i.test(url);
