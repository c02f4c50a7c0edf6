import { expect } from 'vitest';
import { Editor } from '../../src/editor/editor';
import { blankFile } from '../../src/editor/sketch';

const pointer = ([x, y], more = {}) => ({ diagram: 'space', at: { x, y }, reach: 9, ...more });

/** An editor, and a hand that uses it as the canvas does. */
export function handOn(file = blankFile()) {
  const editor = new Editor(file);
  const click = (place) => {
    editor.gesture.down(pointer(place));
    editor.gesture.up(pointer(place));
  };
  const finish = (entry) => {
    if (entry) editor.sketching.type(entry);
    if (entry) editor.sketching.enter();
    expect(editor.state.refusal).toBeUndefined();
    editor.chooseTool('select');
  };
  return {
    editor,
    get file() {
      return editor.state.file;
    },
    /** Clicks alone, as a finger's taps. */
    draw(tool, places, entry) {
      editor.chooseTool(tool);
      places.forEach(click);
      finish(entry);
    },
    /** A click at the first place and at the last, and a sweep through the rest. */
    sweep(places, entry) {
      editor.chooseTool('cord');
      click(places[0]);
      for (const place of places.slice(1)) editor.gesture.move(pointer(place));
      click(places.at(-1));
      finish(entry);
    },
    drag(part, by, more) {
      editor.gesture.down(pointer([0, 0], { part, ...more }));
      editor.gesture.move(pointer(by, more));
      editor.gesture.up(pointer(by, more));
    },
    apply(change) {
      expect(editor.apply(change)).toBeUndefined();
    },
  };
}
