import {
  ChevronLeft,
  ChevronRight,
  Eye,
  Fullscreen,
  Link,
  ListOrdered,
  LogOut,
  SlidersHorizontal,
  Target,
} from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Diagrams } from '../canvas/Diagrams';
import { Button } from '../controls';
import { type Actions, isTyping, isWithin, useKeys } from '../keys';
import { setMode } from '../opening';
import { Slider } from '../panel/Givens';
import { goToStep } from '../playback';
import { update, useApp, useEditor } from '../store';
import { useView } from '../view-model';
import { Caption } from './Caption';
import { SlidingRuler } from './SlidingRuler';
import { back, forward, goToSlide, setFullScreen } from './talk';
import '../styles/present.css';

/** A ring that follows the pointer, large enough to be seen from the back. */
function Highlight(): ReactNode {
  const ring = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const follow = ({ clientX, clientY }: PointerEvent): void =>
      ring.current?.style.setProperty('translate', `${clientX}px ${clientY}px`);
    addEventListener('pointermove', follow, true);
    return () => removeEventListener('pointermove', follow, true);
  }, []);
  return <div ref={ring} className="highlight" />;
}

/** Gives the keys back to the talk once the pointer has done with a slider, a handle or a button. */
function releaseFocus(): void {
  const { activeElement } = document;
  if (activeElement instanceof HTMLElement && !isTyping(activeElement)) activeElement.blur();
}

/** And once a value has been entered, or given up. */
function releaseField({ key, target }: KeyboardEvent): void {
  const isSettled = isWithin(target, '.sliders input[aria-invalid=false]');
  if ((key === 'Enter' || key === 'Escape') && isSettled && target instanceof HTMLElement) target.blur();
}

export default function Present(): ReactNode {
  const { steps, scene, givens } = useView();
  const [talk, embedded, revealed] = [
    useApp((state) => state.talk),
    useApp((state) => state.embedded),
    useApp((state) => state.revealed),
  ];
  const title = useEditor(({ file }) => file.title) || 'Untitled problem';
  const [shows, setShows] = useState({ sliders: true, highlight: false, blank: false });
  const toggle = (key: keyof typeof shows) => (): void => setShows({ ...shows, [key]: !shows[key] });
  const count = steps.length;
  const toggleResults = (): void => update({ revealed: !revealed });
  const toggleFullScreen = (): void => setFullScreen(!document.fullscreenElement);
  const leave = (): void => {
    setFullScreen(false);
    if (!embedded) setMode('build');
  };
  const [next, previous] = [() => forward(count), () => back(count)];
  // Read once for each step, because the ruler puts it off.
  const began = useMemo(() => useApp.getState().stepBegan, [scene.step]);

  useKeys((event): Actions => {
    const within = (selector: string): boolean => isWithin(event.target, selector);
    if (event.ctrlKey || event.metaKey || within('dialog')) return {};
    // The page around an embedded view scrolls with these.
    const paging = embedded ? {} : { PageDown: next, PageUp: previous };
    if (isTyping(event.target)) return paging as Actions;
    const vertical = {
      ArrowDown: next,
      ArrowUp: previous,
      Home: () => goToStep(-1, count),
      End: () => goToStep(count, count),
    };
    return {
      ...(paging as Actions),
      ...(!within('input') && { ArrowRight: next, ArrowLeft: previous, ...(!embedded && vertical) }),
      ...(!within('button') && !embedded && { ' ': event.shiftKey ? previous : next }),
      ']': () => goToSlide(1),
      '[': () => goToSlide(-1),
      r: toggleResults,
      s: toggle('sliders'),
      h: toggle('highlight'),
      b: toggle('blank'),
      '.': toggle('blank'),
      f: toggleFullScreen,
      Escape: leave,
    };
  });

  const sliders = givens.filter(({ primary, path }) => primary && path[1] !== scene.problem.find?.param);
  const place =
    scene.step < 0
      ? `Press → for ${count} steps`
      : scene.step < count
        ? `Step ${scene.step + 1} of ${count}`
        : 'Finished';
  return (
    <main className={`present ${embedded ? 'embedded' : ''}`} onPointerUp={releaseFocus} onKeyUp={releaseField}>
      <title>{`${title} · Varignon`}</title>
      <header>
        <h1>{title}</h1>
        <span className="progress">
          {talk && `Problem ${talk.slide + 1} of ${talk.lecture.problems.length} · `}
          {place}
        </span>
        <nav aria-label="Presentation">
          <Button label="Back" icon={ChevronLeft} bare hint="Back (←, Page Up)" onClick={previous} />
          <Button label="Forward" icon={ChevronRight} bare hint="Forward (→, space, Page Down)" onClick={next} />
          <Button
            label="Reveal the results"
            icon={Eye}
            bare
            hint="Reveal the results, as the steps find them (R)"
            pressed={revealed}
            onClick={toggleResults}
          />
          <Button
            label="Sliders"
            icon={SlidersHorizontal}
            bare
            hint="Sliders (S)"
            pressed={shows.sliders}
            onClick={toggle('sliders')}
          />
          {!embedded && (
            <>
              <Button
                label="Highlight the pointer"
                icon={Target}
                bare
                hint="Highlight the pointer (H)"
                pressed={shows.highlight}
                onClick={toggle('highlight')}
              />
              <Button
                label="Lectures"
                icon={ListOrdered}
                bare
                hint="Put problems together as a lecture"
                onClick={() => update({ dialog: 'lectures' })}
              />
              <Button label="Link to this step" icon={Link} bare onClick={() => update({ dialog: 'share' })} />
            </>
          )}
          <Button label="Full screen" icon={Fullscreen} bare hint="Full screen (F)" onClick={toggleFullScreen} />
          {!embedded && <Button label="Leave" icon={LogOut} bare hint="Leave (Esc)" onClick={leave} />}
        </nav>
      </header>
      <Diagrams />
      <Caption />
      {shows.sliders && sliders.length > 0 && (
        <section className="sliders" aria-label="Givens">
          {sliders.map((given) => (
            <Slider key={given.key} given={given} />
          ))}
        </section>
      )}
      <SlidingRuler trigger={began} />
      {shows.highlight && <Highlight />}
      {shows.blank && (
        <button type="button" className="blank" aria-label="Show the screen again" onClick={toggle('blank')} />
      )}
    </main>
  );
}
