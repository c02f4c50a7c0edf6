import { type RefObject, useEffect, useLayoutEffect, useRef } from 'react';

/** The sizes that are tried in turn, as shares of the usual one. */
const SIZES = [1, 0.92, 0.85, 0.78, 0.72];

function fit(box: HTMLElement | null): void {
  for (const size of SIZES) {
    box?.style.setProperty('--fit', String(size));
    if (!box || box.scrollHeight <= box.clientHeight) return;
  }
}

/** Sets the text of a box of fixed size as large as will fit, by its `--fit`. `words` stands for that text. */
export function useFittedText(words: string): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => fit(box.current), [words]);
  useEffect(() => {
    const refit = (): void => fit(box.current);
    const observer = new ResizeObserver(refit);
    if (box.current) observer.observe(box.current);
    void document.fonts.ready.then(refit);
    return () => observer.disconnect();
  }, []);
  return box;
}
