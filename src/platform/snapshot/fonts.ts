// A picture cannot fetch anything, so its fonts go inside it. The library's own way of finding them misses those
// of `registerFont`, and throws under a content security policy.
import { cssString } from '../../values/parse.ts';
import { registered } from '../text/registered-fonts.ts';

interface Face {
  readonly family: string;
  readonly rule: string;
  /** What its URLs count from. */
  readonly base: string;
}

function facesIn(sheet: CSSStyleSheet | null): Face[] {
  try {
    return [...(sheet?.cssRules ?? [])].flatMap((rule) => {
      if (rule instanceof CSSImportRule) return facesIn(rule.styleSheet);
      if (!(rule instanceof CSSFontFaceRule)) return [];
      const family = rule.style.getPropertyValue('font-family').replaceAll('"', '');
      return { family, rule: rule.cssText, base: sheet?.href ?? document.baseURI };
    });
  } catch {
    // Another origin's sheet cannot be read.
    return [];
  }
}

async function dataUrlOf(url: URL): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(await (await fetch(url)).blob());
  await new Promise((resolve) => (reader.onloadend = resolve));
  return String(reader.result);
}

async function inlined({ rule, base }: Face): Promise<string> {
  for (const [whole, url] of rule.matchAll(/url\("(?!data:)([^"]+)"\)/g)) {
    const data = await dataUrlOf(new URL(url, base)).catch(() => '');
    rule = rule.replace(whole, () => `url("${data}")`);
  }
  return rule;
}

export async function embedFonts(svg: SVGSVGElement): Promise<void> {
  const used = [...svg.querySelectorAll<HTMLElement>('[style]')].map(({ style }) => style.fontFamily).join();
  const own = [...registered].map(([family, { url }]) => ({
    family,
    rule: `@font-face{font-family:${cssString(family)};src:url(${cssString(url)})}`,
    base: document.baseURI,
  }));
  const faces = [...[...document.styleSheets].flatMap(facesIn), ...own].filter(({ family }) =>
    used.includes(family),
  );
  const rules = await Promise.all(faces.map(inlined));
  if (rules.length > 0)
    svg.appendChild(document.createElementNS(svg.namespaceURI, 'style')).textContent = rules.join('');
}
