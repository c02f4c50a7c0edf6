import { ChevronRight } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { create } from 'zustand';
import { quietly } from '../../storage/quietly';

const STORAGE_KEY = 'varignon.unfolded';

const TITLES = {
  givens: 'Givens and sliders',
  efficiency: 'What friction costs',
  circles: 'Friction circles',
  printed: 'In the book',
  parts: 'Outline of the problem',
};
type Name = keyof typeof TITLES;

const useOpen = create<{ names: string[] }>(() => ({
  names: quietly(() => localStorage.getItem(STORAGE_KEY)?.split(' ')) ?? [],
}));

export function unfold(name: Name, open = true): void {
  const names = [...useOpen.getState().names.filter((each) => each && each !== name), ...(open ? [name] : [])];
  useOpen.setState({ names });
  quietly(() => localStorage.setItem(STORAGE_KEY, names.join(' ')));
}

/** A part of the panel that is a heading until it is opened, and costs nothing until then. It stays as it was left. */
export function Fold({ name, children }: { name: Name; children: ReactNode }): ReactNode {
  const open = useOpen(({ names }) => names.includes(name));
  return (
    <section className="fold" aria-label={TITLES[name]}>
      <h2 className="fold-title">
        <button type="button" aria-expanded={open} onClick={() => unfold(name, !open)}>
          <ChevronRight size={14} aria-hidden />
          {TITLES[name]}
        </button>
      </h2>
      {open && <Suspense>{children}</Suspense>}
    </section>
  );
}
