import * as z from 'zod/mini';
import { validated } from '../../check/printed';
import type { Clipping } from '../../editor/clipboard';
import { checkFile } from '../../file/read';
import { attempt } from '../../problem/errors';
import { withoutPictures } from '../../storage/link';
import { quietly } from '../../storage/quietly';
import { isTyping } from '../keys';
import { loadLateParts } from '../late-parts';
import { editor } from '../store';
import { useListener } from '../useListener';

const clippingSchema = z.object({ varignonParts: z.object({ file: z.unknown(), bodies: z.array(z.string()) }) });

function clippingIn(text: string): Clipping | undefined {
  const parts = quietly(() => clippingSchema.parse(JSON.parse(text)).varignonParts);
  return parts && attempt(() => ({ bodies: parts.bodies, file: validated(checkFile(parts.file)) }));
}

function onCopy(event: ClipboardEvent): void {
  const clipping = isTyping(event.target) || String(getSelection()) ? undefined : editor.copySelection();
  if (!clipping) return;
  event.preventDefault();
  const varignonParts = { ...clipping, file: withoutPictures(clipping.file) };
  event.clipboardData?.setData('text/plain', JSON.stringify({ varignonParts }));
  if (event.type === 'cut') editor.removeSelection();
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const text = isTyping(target) ? undefined : clipboardData?.getData('text/plain');
  if (text) loadLateParts().then(() => editor.paste(clippingIn(text)));
}

/** Parts travel as text on the system's clipboard, so they can be pasted into another problem or tab. */
export function useClipboard(): void {
  useListener('copy', onCopy);
  useListener('cut', onCopy);
  useListener('paste', onPaste);
}
