import { type ReactNode, type RefObject, useEffect, useMemo, useRef, useState } from 'react';
import { distance, type ScreenVec } from '../../../geometry/vec';
import type { Handle } from '../../figure/handles';
import { givenAt } from '../../figure/hit';
import type { Picture } from '../../figure/picture';
import { Sentence } from '../Sentence';
import { useView } from '../view-model';
import { nearestAlong } from './along';
import { Carried, Lines, WholeCone } from './Ghosts';
import { type HandleSet, useHand } from './hold';
import { meaningOf } from './meaning';
import { CLICK_SLOP, pixelOf } from './usePanZoom';
import '../styles/hints.css';

interface Props extends HandleSet {
  canvas: RefObject<HTMLElement | null>;
  picture: Picture;
}

/** A handle that is pointed at or has the keys, and how a tangent would be taken from there. */
interface Aim {
  key: string;
  verb: string;
}

const TAP = 'Tap again';

function tangentAt({ handles, picture }: Props, pixel: ScreenVec, pointerType: string): Handle | undefined {
  const tangents = handles.filter(({ grip }) => grip.kind === 'tangent' && !grip.crowded);
  const nearest = nearestAlong(tangents, pixel);
  const isNear = nearest && distance(nearest.at, pixel) <= (pointerType === 'touch' ? 14 : 5);
  return isNear && !givenAt(picture, pixel, 2) ? nearest : undefined;
}

/** Follows the tangents, which take no events themselves, and the focus. A finger cannot point, so its first tap only tells. */
function useAim(props: Props, take: (handle: Handle) => void): Aim | undefined {
  const [aim, setAim] = useState<Aim>();
  const latest = useRef({ props, take, aim });
  latest.current = { props, take, aim };
  useEffect(() => {
    const [element, stop] = [props.canvas.current, new AbortController()];
    if (!element) return;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type]) => void,
    ): void => element.addEventListener(type, handle, { signal: stop.signal });
    const aimAt = (handle: Handle | undefined, verb: string): void =>
      setAim((old) => (old?.key === handle?.key && old?.verb === verb ? old : handle && { key: handle.key, verb }));
    const under = (event: PointerEvent): Handle | undefined =>
      tangentAt(latest.current.props, pixelOf(event, element), event.pointerType);
    const ofButton = ({ target }: Event): Handle | undefined =>
      target instanceof HTMLButtonElement
        ? latest.current.props.handles.find(({ key }) => key === target.name)
        : undefined;
    let pressed: ScreenVec | undefined;
    on('pointerdown', (event) => {
      pressed = event.isPrimary && event.button === 0 ? pixelOf(event, element) : undefined;
    });
    on('pointermove', (event) => {
      if (pressed && distance(pressed, pixelOf(event, element)) > CLICK_SLOP) pressed = undefined;
      if (event.pointerType !== 'touch') aimAt(event.buttons && !pressed ? undefined : under(event), 'Click');
    });
    on('pointerup', (event) => {
      const [tangent, isTouch] = [pressed && under(event), event.pointerType === 'touch'];
      pressed = undefined;
      const { aim: told } = latest.current;
      const takes = tangent && (!isTouch || (tangent.key === told?.key && told.verb === TAP));
      if (takes) latest.current.take(tangent);
      aimAt(takes ? undefined : tangent, isTouch ? TAP : 'Click');
    });
    on('pointerleave', ({ pointerType }) => pointerType !== 'touch' && setAim(undefined));
    on('focusin', (event) => element.querySelector('.handle:focus-visible') && aimAt(ofButton(event), 'Press Enter'));
    on('focusout', (event) => ofButton(event) && setAim(undefined));
    on('click', (event) => {
      const handle = ofButton(event);
      if (handle) latest.current.take(handle);
    });
    return () => stop.abort();
  }, [props.canvas]);
  return aim;
}

/** Lights the line that is pointed at, says what it is for, and shows where a carried arrow can go. */
export default function Hints(props: Props): ReactNode {
  const [{ handles, view }, model, { aimed, held, carried }] = [props, useView(), useHand()];
  const aim = useAim(props, (handle) => handle.grip.kind === 'tangent' && meaningOf(model, handle, '')?.take?.());
  const key = held?.key ?? aimed ?? aim?.key;
  const handle = handles.find((each) => each.key === key);
  const verb = aim?.verb ?? '';
  const meaning = useMemo(
    () => (handle && !held ? meaningOf(model, handle, verb) : undefined),
    [model, handle, held, verb],
  );
  if (!handle) return null;
  const { grip, along = [], force, at } = handle;
  const rivals = handles.flatMap((other) =>
    grip.kind === 'tangent' && other.grip.kind === 'tangent' && String(other.grip.pins) === String(grip.pins)
      ? (other.along ?? [])
      : [],
  );
  return (
    <>
      <svg className="ghosts" viewBox={`0 0 ${view.width} ${view.height}`} aria-hidden>
        <Lines lines={rivals} look="rival" />
        {held?.grip.kind === 'order' && carried ? (
          <Carried grip={held.grip} by={carried} inkOf={model.inkOf} />
        ) : (
          <Lines lines={along} look="glow" />
        )}
        <WholeCone handle={handle} ink={model.inkOf(force)} />
      </svg>
      {meaning && (
        <p
          className={`hint-line ${at.y > view.height / 2 ? 'low' : 'high'} ${meaning.take ? 'takes' : ''}`}
          role="tooltip"
          aria-live="polite"
        >
          <Sentence phrase={meaning.text} />
        </p>
      )}
    </>
  );
}
