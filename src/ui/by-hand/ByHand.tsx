import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { angleOf, length } from '../../../geometry/vec';
import { isFinished } from '../../by-hand/check';
import type { Desk } from '../../by-hand/desk';
import { type FreeBody, knownVector, strokesOf } from '../../by-hand/free-bodies';
import { bodyInHand, handFor, nextBody, typedSide } from '../../by-hand/guide';
import { layoutOf } from '../../figure/space/layout';
import { arrowNamed } from '../../practice/attempt';
import { type Hand, place } from '../../practice/instruments';
import { showAmount } from '../../problem/units';
import { formatAngle, type Phrase, say } from '../../text';
import { Button, Choice } from '../controls';
import { HandBar } from '../instruments/HandBar';
import { Rack } from '../instruments/Rack';
import { saveFile, setByHand } from '../opening';
import { editor, useApp, useEditor } from '../store';
import { BuildBar } from '../TopBar';
import { Boards } from './Boards';
import { CheckPanel, titleOf } from './CheckPanel';
import { useDesk } from './useDesk';
import { type HandControl, useHand } from './useHand';
import '../styles/practice.css';
import '../styles/by-hand.css';

const COMMANDS = { z: () => editor.undo(), Z: () => editor.redo(), y: () => editor.redo(), s: () => saveFile() };

/** What is known of the force in hand, from the givens or from the user's own earlier polygon. */
function remarkOn(desk: Desk, hand: Hand): Phrase | undefined {
  const body = bodyInHand(desk, hand);
  const side = body?.sides.find(({ name }) => name === hand.name);
  const known = body && side && hand.instrument === 'arrow' && knownVector(side, body, desk.strokes);
  if (!known) return undefined;
  const amount = `${showAmount(length(known), 'force', desk.scene.problem.units)} at ${formatAngle(angleOf(known))}`;
  return side.given ? say`It is ${amount}.` : say`By your other polygon, it is ${amount} here.`;
}

function InHand({ desk, control }: { desk: Desk; control: HandControl }): ReactNode {
  const [{ hand, turn, take, change, work }, file] = [control, useEditor((state) => state.file)];
  const [{ problem }, body, arrow] = [desk.scene, bodyInHand(desk, hand), typedSide(desk, hand)];
  const own = { strokes: body ? strokesOf(body, desk.strokes) : [] };
  const forces = (body?.sides ?? []).map(({ name, label }) => ({ name, label, drawn: Boolean(arrowNamed(own, name)) }));
  const turnTo = (next: FreeBody | undefined): void => next && take(handFor(next, desk.strokes));
  const isDone = desk.check.polygons.some((polygon) => polygon.body === body && isFinished(polygon));
  const next = isDone && desk.check.status === 'unfinished' ? nextBody(desk) : undefined;
  return (
    <HandBar
      file={file}
      hand={hand}
      forces={[...forces, { label: ['Other'], drawn: false }]}
      length={{ label: 'Size', unit: problem.units.force, kind: 'force' }}
      radius={
        layoutOf(problem).toScale ? { label: 'or radius', unit: problem.units.length, kind: 'length' } : undefined
      }
      remark={remarkOn(desk, hand)}
      turn={turn}
      change={change}
      layOff={arrow && (() => work((now, sought) => place(now, arrow, sought)))}
    >
      {desk.bodies.length > 1 && (
        <Choice
          label="Polygon of"
          room={1}
          options={desk.bodies.map((each) => [each, titleOf(each)] as const)}
          value={body}
          onChange={turnTo}
        />
      )}
      {next && <Button label={`Next polygon: ${titleOf(next)}`} className="primary" onClick={() => turnTo(next)} />}
    </HandBar>
  );
}

function Drawing(): ReactNode {
  const desk = useDesk();
  const control = useHand(desk);
  const { instrument, name, on } = control.hand;
  const back = (
    <Button
      label="Back to building"
      hint="Put the instruments down, and show the answer. Your drawing is kept"
      icon={ArrowLeft}
      className="by-hand-button"
      onClick={() => setByHand(false)}
    />
  );
  return (
    <div className="app practice by-hand">
      <BuildBar />
      <Rack inHand={instrument} takeUp={(next) => control.take({ instrument: next, name, on })} commands={COMMANDS} />
      <main>
        <Boards desk={desk} control={control} controls={back} />
        <InHand desk={desk} control={control} />
      </main>
      <CheckPanel desk={desk} />
    </div>
  );
}

/** Build with ruler and compass in place of the tools. Nothing that tells the answer is on the page until it is asked for. */
export default function ByHand(): ReactNode {
  return <Drawing key={useApp((state) => state.opened)} />;
}
