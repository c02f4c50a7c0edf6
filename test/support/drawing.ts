import { expect } from 'vitest';
import { Editor } from '../../src/editor/editor';
import { blankFile } from '../../src/editor/sketch';

/** Draws with the tools: each stroke is a tool, its points, and what is typed. */
export function drawn(...strokes) {
  const editor = new Editor(blankFile());
  for (const [tool, points, entry = {}] of strokes) {
    editor.chooseTool(tool);
    editor.sketching.type(entry);
    for (const [x, y] of points) {
      const pointer = { diagram: 'space', at: { x, y }, reach: 9, free: tool === 'bar' };
      editor.gesture.down(pointer);
      editor.gesture.up(pointer);
    }
    editor.sketching.enter();
    expect(editor.state.refusal).toBeUndefined();
  }
  return editor.state.file;
}
