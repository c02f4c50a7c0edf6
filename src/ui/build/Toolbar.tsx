import type { ReactNode } from 'react';
import { TOOLS } from '../../editor/tools';
import { chooseTool, update, useEditor } from '../store';
import { type GroupedTool, ToolGroup, ToolIcon } from './ToolGroup';

const SELECT = { label: 'Select', key: 'v', icon: 'M6 3v16l4.5-4 3 6 2.5-1.2-3-5.8h6z' };
const MACHINE: GroupedTool = {
  label: 'Machine',
  key: 'a',
  icon: 'M6 3h12v4H6zM9 7v14h6V7M9 12l6-2M9 16l6-2M9 20l6-2',
  purpose: 'A screw, belt, pivot, gear drive or bolt',
  pick: () => update({ dialog: 'machines' }),
};

/** What most problems need, in the order that they are drawn. The rest of each group is behind one button. */
const GROUPS = Object.entries({
  bodies: ['ground', 'block', 'wedge', 'disc', 'bar'],
  loads: ['weight', 'force', 'cord'],
  supports: ['pin'],
}).map(([group, inView]) => ({
  group,
  inView,
  rest: Object.keys(TOOLS).filter((name) => TOOLS[name]?.group === group && !inView.includes(name)),
}));

export const describeTool = (name: string): typeof SELECT => TOOLS[name] ?? SELECT;

export const TOOL_NAMES = ['select', ...GROUPS.flatMap(({ inView, rest }) => [...inView, ...rest])];

export const focusCanvas = (): void =>
  document.querySelector<HTMLElement>('.diagram.space .canvas')?.focus({ preventScroll: true });

export function pickTool(name: string): void {
  chooseTool(name);
  focusCanvas();
}

interface ToolButtonProps {
  label: string;
  shortcut: string;
  /** A path on a 24 × 24 grid. */
  icon: string;
  pressed: boolean;
  disabled?: boolean;
  onClick: () => void;
}

export function ToolButton({ label, shortcut, icon, pressed, disabled, onClick }: ToolButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      aria-keyshortcuts={shortcut}
      title={`${label} (${shortcut.toUpperCase()})`}
      disabled={disabled}
      onClick={onClick}
    >
      <ToolIcon icon={icon} />
      {label}
    </button>
  );
}

export function Toolbar(): ReactNode {
  const tool = useEditor((state) => state.tool);
  const button = (name: string): ReactNode => {
    const { label, key, icon } = describeTool(name);
    return (
      <ToolButton
        key={name}
        label={label}
        shortcut={key}
        icon={icon}
        pressed={name === tool}
        onClick={() => pickTool(name)}
      />
    );
  };
  const listed = (name: string): GroupedTool => ({
    ...describeTool(name),
    inHand: name === tool,
    pick: () => pickTool(name),
  });
  return (
    <nav className="tools grouped" aria-label="Tools">
      <div>{button('select')}</div>
      {GROUPS.map(({ group, inView, rest }) => (
        <div key={group}>
          {inView.map(button)}
          <ToolGroup label={`More ${group}`} tools={[...rest.map(listed), ...(group === 'bodies' ? [MACHINE] : [])]} />
        </div>
      ))}
    </nav>
  );
}
