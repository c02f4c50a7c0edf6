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

/** What was last copied here, for a browser that keeps its clipboard from the page. */
let copied: string | undefined;

/** Returns the text for the clipboard, if any parts are selected. */
function copyParts(cut: boolean): string | undefined {
  const clipping = String(getSelection()) ? undefined : editor.copySelection();
  if (!clipping) return undefined;
  copied = JSON.stringify({ varignonParts: { ...clipping, file: withoutPictures(clipping.file) } });
  if (cut) editor.removeSelection();
  return copied;
}

function pasteParts(text: string | undefined): void {
  if (text) loadLateParts().then(() => editor.paste(clippingIn(text)));
}

/** Safari sends no clipboard event unless text is selected, so the keys act for themselves if none comes in this time. */
const EVENT_WAIT_MS = 200;
let standIn: ReturnType<typeof setTimeout> | undefined;

function onKeyDown({ key, ctrlKey, metaKey, shiftKey, altKey, target }: KeyboardEvent): void {
  const letter = key.toLowerCase();
  if (!(ctrlKey || metaKey) || shiftKey || altKey || !/^[cxv]$/.test(letter) || isTyping(target)) return;
  standIn = setTimeout(() => {
    if (letter === 'v') return pasteParts(copied);
    const text = copyParts(letter === 'x');
    if (text) navigator.clipboard?.writeText(text).catch(() => undefined);
  }, EVENT_WAIT_MS);
}

function onCopy(event: ClipboardEvent): void {
  clearTimeout(standIn);
  const text = isTyping(event.target) ? undefined : copyParts(event.type === 'cut');
  if (!text) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', text);
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  clearTimeout(standIn);
  if (!isTyping(target))
    pasteParts(clipboardData?.getData('text/plain') || (clipboardData?.files.length ? undefined : copied));
}

/** Parts travel as text on the system's clipboard, so they can be pasted into another problem or tab. */
export function useClipboard(): void {
  useListener('keydown', onKeyDown);
  useListener('copy', onCopy);
  useListener('cut', onCopy);
  useListener('paste', onPaste);
}
