import cyrillicItalic from '@fontsource/stix-two-text/files/stix-two-text-cyrillic-400-italic.woff?inline';
import cyrillicNormal from '@fontsource/stix-two-text/files/stix-two-text-cyrillic-400-normal.woff?inline';
import greekItalic from '@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff?inline';
import greekNormal from '@fontsource/stix-two-text/files/stix-two-text-greek-400-normal.woff?inline';
import latinItalic from '@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff?inline';
import latinNormal from '@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff?inline';
import extendedItalic from '@fontsource/stix-two-text/files/stix-two-text-latin-ext-400-italic.woff?inline';
import extendedNormal from '@fontsource/stix-two-text/files/stix-two-text-latin-ext-400-normal.woff?inline';

const lettersIn = (range: string): RegExp =>
  new RegExp(`[${range.replace(/U\+(\w+)-(\w+),?/g, '\\u{$1}-\\u{$2}')}]`, 'u');

/** The label font comes in a file for each script, here as data: addresses. `range` is as CSS takes it. */
const SCRIPTS = [
  { range: 'U+20-ff,U+131-131,U+152-153,U+2010-2044,U+2212-2212', normal: latinNormal, italic: latinItalic },
  { range: 'U+370-3ff', normal: greekNormal, italic: greekItalic },
  { range: 'U+100-2ba,U+1e00-1e9f', normal: extendedNormal, italic: extendedItalic },
  { range: 'U+400-45f', normal: cyrillicNormal, italic: cyrillicItalic },
].map((script) => ({ ...script, letters: lettersIn(script.range) }));

export function scriptOf(letter: string): (typeof SCRIPTS)[number] | undefined {
  return SCRIPTS.find(({ letters }) => letters.test(letter));
}

/** CSS that brings the font along, for the scripts that `text` uses. */
export function fontFaces(text: string): string {
  const used = new Set([...new Set(text)].flatMap((letter) => scriptOf(letter) ?? []));
  const faces = [...used].flatMap((script) =>
    (['normal', 'italic'] as const).map(
      (style) =>
        `@font-face{font-family:"STIX Two Text";font-style:${style};unicode-range:${script.range};src:url(${script[style]})}`,
    ),
  );
  return faces.join('\n');
}
