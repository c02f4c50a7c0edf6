import * as z from 'zod/mini';
import { validated } from '../../check/printed';
import type { Clipping } from '../../editor/edits/clipboard';
import { checkFile } from '../../file/read';
import { attempt } from '../../problem/errors';
import { withoutPictures } from '../../storage/link';
import { quietly } from '../../storage/quietly';
import { isTyping } from '../keys';
import { editor } from '../store';

const clippingSchema = z.object({ varignonParts: z.object({ file: z.unknown(), bodies: z.array(z.string()) }) });

function clippingIn(text: string): Clipping | undefined {
  const parts = quietly(() => clippingSchema.parse(JSON.parse(text)).varignonParts);
  return parts && attempt(() => ({ bodies: parts.bodies, file: validated(checkFile(parts.file)) }));
}

/** Parts travel as text on the system's clipboard, so they can be pasted into another problem or tab. */
export function listenToClipboard(options: AddEventListenerOptions): void {
  const onCopy = (event: ClipboardEvent): void => {
    const clipping = isTyping(event.target) || String(getSelection()) ? undefined : editor.copySelection();
    if (!clipping) return;
    event.preventDefault();
    event.clipboardData?.setData(
      'text/plain',
      JSON.stringify({ varignonParts: { ...clipping, file: withoutPictures(clipping.file) } }),
    );
    if (event.type === 'cut') editor.removeSelection();
  };
  document.addEventListener('copy', onCopy, options);
  document.addEventListener('cut', onCopy, options);
  document.addEventListener(
    'paste',
    (event) => isTyping(event.target) || editor.paste(clippingIn(event.clipboardData?.getData('text/plain') ?? '')),
    options,
  );
}
