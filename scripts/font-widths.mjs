// Measures the label font once, so that labels can be placed without a browser. Run it after changing the font.
import { readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './browser.mjs';

const span = (from, to) => String.fromCodePoint(...Array.from({ length: to - from + 1 }, (_, i) => from + i));
const characters = `${span(0x20, 0x7e)}\u00a0°·×÷−′″’${span(0x391, 0x3a1)}${span(0x3a3, 0x3a9)}${span(0x3b1, 0x3c9)}`;

const browser = await chromium.launch(await launchOptions());
const page = await browser.newPage();
const widths = {};
for (const style of ['normal', 'italic']) {
  const fonts = ['latin', 'greek'].map((subset) =>
    readFileSync(`node_modules/@fontsource/stix-two-text/files/stix-two-text-${subset}-400-${style}.woff2`, 'base64'),
  );
  widths[style] = await page.evaluate(
    async ({ fonts, style, characters }) => {
      for (const [i, font] of fonts.entries()) {
        document.fonts.add(await new FontFace(style + i, `url(data:font/woff2;base64,${font})`).load());
      }
      const context = document.createElement('canvas').getContext('2d');
      context.font = `1000px ${style}0, ${style}1`;
      return [...characters].map((character) => Math.round(context.measureText(character).width));
    },
    { fonts, style, characters },
  );
}
await browser.close();
writeFileSync('src/figure/font-widths.json', JSON.stringify({ characters, ...widths }));
