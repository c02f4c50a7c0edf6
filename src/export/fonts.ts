import cyrillicItalic from '@fontsource/stix-two-text/files/stix-two-text-cyrillic-400-italic.woff?inline';
import cyrillicNormal from '@fontsource/stix-two-text/files/stix-two-text-cyrillic-400-normal.woff?inline';
import greekItalic from '@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff?inline';
import greekNormal from '@fontsource/stix-two-text/files/stix-two-text-greek-400-normal.woff?inline';
import latinItalic from '@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff?inline';
import latinNormal from '@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff?inline';
import extendedItalic from '@fontsource/stix-two-text/files/stix-two-text-latin-ext-400-italic.woff?inline';
import extendedNormal from '@fontsource/stix-two-text/files/stix-two-text-latin-ext-400-normal.woff?inline';

type Span = readonly [from: number, to: number];

/** The label font comes in a file for each script, here as data: addresses. */
const SCRIPTS: { spans: Span[]; normal: string; italic: string }[] = [
  {
    spans: [
      [0x20, 0xff],
      [0x131, 0x131],
      [0x152, 0x153],
      [0x2010, 0x2044],
      [0x2212, 0x2212],
    ],
    normal: latinNormal,
    italic: latinItalic,
  },
  { spans: [[0x370, 0x3ff]], normal: greekNormal, italic: greekItalic },
  {
    spans: [
      [0x100, 0x2ba],
      [0x1e00, 0x1e9f],
    ],
    normal: extendedNormal,
    italic: extendedItalic,
  },
  { spans: [[0x400, 0x45f]], normal: cyrillicNormal, italic: cyrillicItalic },
];

export function scriptOf(letter: string): (typeof SCRIPTS)[number] | undefined {
  const code = letter.codePointAt(0) ?? 0;
  return SCRIPTS.find(({ spans }) => spans.some(([from, to]) => code >= from && code <= to));
}

/** CSS that brings the font along, for the scripts that `text` uses. */
export function fontFaces(text: string): string {
  const used = new Set([...new Set(text)].flatMap((letter) => scriptOf(letter) ?? []));
  const faces = [...used].flatMap((script) => {
    const range = script.spans.map(([from, to]) => `U+${from.toString(16)}-${to.toString(16)}`).join(',');
    return (['normal', 'italic'] as const).map(
      (style) =>
        `@font-face{font-family:"STIX Two Text";font-style:${style};unicode-range:${range};src:url(${script[style]})}`,
    );
  });
  return faces.join('\n');
}
