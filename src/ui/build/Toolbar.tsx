import { Cog } from 'lucide-react';
import type { ReactNode } from 'react';
import { TOOLS } from '../../editor/tools';
import { chooseTool, update, useEditor } from '../store';

const SELECT = { label: 'Select', key: 'v', icon: 'M6 3v16l4.5-4 3 6 2.5-1.2-3-5.8h6z' };
const GROUPS = [
  ['select'],
  ...['loads', 'bodies', 'supports'].map((group) => Object.keys(TOOLS).filter((name) => TOOLS[name]?.group === group)),
];

export const describeTool = (name: string): typeof SELECT => TOOLS[name] ?? SELECT;

export const TOOL_NAMES = GROUPS.flat();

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
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={icon} />
      </svg>
      {label}
    </button>
  );
}

export function Toolbar(): ReactNode {
  const tool = useEditor((state) => state.tool);
  return (
    <nav className="tools" aria-label="Tools">
      {GROUPS.map((group) => (
        <div key={group[0]}>
          {group.map((name) => {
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
          })}
        </div>
      ))}
      <div>
        <button
          type="button"
          title="Add a screw, belt, pivot, gear drive or bolt (A)"
          onClick={() => update({ dialog: 'machines' })}
        >
          <Cog aria-hidden />
          Machine
        </button>
      </div>
    </nav>
  );
}
