import { type KeyboardEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { describeImpending } from '../../motion/words';
import { soughtIn } from '../../problem/question';
import { Diagrams } from '../canvas/Diagrams';
import { isTyping, isWithin } from '../keys';
import { titleOf } from '../opening';
import { Slider } from '../panel/Givens';
import { RangeBar } from '../panel/RangeBar';
import { useApp, useEditor } from '../store';
import { useAppFields } from '../useAppFields';
import { useListener } from '../useListener';
import { useView } from '../view-model';
import { Caption } from './Caption';
import { Controls, type Shows } from './Controls';
import { Ink } from './Ink';
import { Motion } from './Motion';
import { MotionControls } from './MotionControls';
import { SlidingRuler } from './SlidingRuler';
import { useImpending } from './useImpending';
import '../styles/present.css';

/** A ring that follows the pointer, large enough to be seen from the back. */
function Highlight(): ReactNode {
  const ring = useRef<HTMLDivElement>(null);
  const follow = ({ clientX, clientY }: PointerEvent): void =>
    ring.current?.style.setProperty('translate', `${clientX}px ${clientY}px`);
  useListener('pointermove', follow, true);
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
  const { steps, scene, givens, analysis } = useView();
  const { talk, embedded, revealed, reverse, answer } = useAppFields(
    'talk',
    'embedded',
    'revealed',
    'reverse',
    'answer',
  );
  const title = useEditor(({ file }) => titleOf(file));
  const [shows, setShows] = useState<Shows>({ sliders: true, highlight: false, pen: false, blank: false });
  const toggle = (key: keyof Shows) => (): void => setShows({ ...shows, [key]: !shows[key] });
  const [count, { impending, moving, toggleMotion }] = [steps.length, useImpending(scene)];

  // Read once for each step, because the ruler puts it off.
  const began = useMemo(() => useApp.getState().stepBegan, [scene.step]);

  const sliders = givens.filter(({ primary, path }) => primary && path[1] !== soughtIn(analysis.problem));
  const underWay = scene.step < count ? `Step ${scene.step + 1} of ${count}` : 'Finished';
  const place = scene.step < 0 ? `Press → for ${count} steps` : underWay;
  return (
    <main
      className={`present ${embedded ? 'embedded' : ''} ${shows.pen ? 'inking' : ''}`}
      onPointerUp={releaseFocus}
      onKeyUp={releaseField}
    >
      <title>{`${title} · Varignon`}</title>
      <header>
        <h1>{title}</h1>
        {!revealed && scene.step >= 0 && scene.step < count && (
          <span className="hiding">? is hidden until you press R</span>
        )}
        <span className="progress">
          {talk && `Problem ${talk.slide + 1} of ${talk.lecture.problems.length} · `}
          {place}
        </span>
        <Controls count={count} shows={shows} toggle={toggle} stopMotion={moving ? toggleMotion : undefined} />
      </header>
      <Diagrams />
      <div className="telling">
        <Caption motion={impending && describeImpending(scene.problem, impending)} moving={moving} />
        {shows.sliders && revealed && <RangeBar />}
        <MotionControls toggleMotion={toggleMotion} moving={moving} />
      </div>
      {shows.sliders && sliders.length > 0 && (
        <section className="sliders" aria-label="Givens">
          {sliders.map((given) => (
            <Slider key={given.key} given={given} />
          ))}
        </section>
      )}
      {moving && impending && <Motion key={`${reverse} ${answer}`} scene={scene} impending={impending} />}
      <Ink drawing={shows.pen} sheet={scene.sheet} />
      <SlidingRuler trigger={began} />
      {shows.highlight && <Highlight />}
      {shows.blank && (
        <button type="button" className="blank" aria-label="Show the screen again" onClick={toggle('blank')} />
      )}
    </main>
  );
}
