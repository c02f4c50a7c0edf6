import { Cog } from 'lucide-react';
import type { ReactNode } from 'react';
import { TOOLS, type ToolName } from '../../editor/tools';
import { chooseTool, update, useEditor } from '../store';

const ICONS: Record<ToolName, string> = {
  select: 'M6 3v16l4.5-4 3 6 2.5-1.2-3-5.8h6z',
  force: 'M4 20L19 5M19 5l-7 1.5M19 5l-1.5 7',
  weight: 'M8 9h8l3 11H5zM12 9V6.5M12 6.5a1.8 1.8 0 1 0-.01 0',
  cord: 'M6 18L18 6M4.5 19.5a2 2 0 1 0 .01 0M14.5 2.5l7 7',
  couple: 'M19 13a7 7 0 1 0-7 7M19 13l-3.5-3M19 13l2.5-4',
  block: 'M4 7h16v11H4z',
  wedge: 'M3 18h18V8z',
  disc: 'M12 4a8 8 0 1 0 .01 0M12 11.5v1',
  bar: 'M4.5 16.5l12-12a2.1 2.1 0 0 1 3 3l-12 12a2.1 2.1 0 0 1-3-3z',
  outline: 'M4 10l7-6 9 4-2 11-11 1z',
  knot: 'M12 10a2 2 0 1 0 .01 0M10.5 10.5L4 5M13.5 10.5L20 5M12 14v7',
  ground: 'M3 11h18M7 11l-4 5M12 11l-4 5M17 11l-4 5M21 12l-3 4',
  pin: 'M12 4a3.5 3.5 0 1 0 .01 0M10 10.5L6.5 19h11L14 10.5M4 19h16',
  contact: 'M5 6h14M12 6.5a4.5 4.5 0 1 0 .01 0M4 16h16M8 16l-3 4M13 16l-3 4M18 16l-3 4',
  member: 'M2 18h20L17 7H7zM7 7l5 11 5-11',
  cable: 'M3 5l5 10 8 2 5-10M8 15v6M16 17v5',
  spread: 'M3 5h18M3 19h18M5 5v11M12 5v11M19 5v11M3 13l2 3 2-3M10 13l2 3 2-3M17 13l2 3 2-3',
  motion: 'M3 8h9v9H3zM15 12.5h7M22 12.5l-3-3M22 12.5l-3 3',
};

const GROUPS: ToolName[][] = [
  ['select'],
  ['force', 'weight', 'spread', 'cord', 'couple'],
  ['block', 'wedge', 'disc', 'bar', 'outline', 'knot', 'member', 'cable'],
  ['ground', 'pin', 'contact', 'motion'],
];

export const describeTool = (name: ToolName): { label: string; key: string } =>
  name === 'select' ? { label: 'Select', key: 'v' } : TOOLS[name];
export const TOOL_NAMES = GROUPS.flat();

export const focusCanvas = (): void =>
  document.querySelector<HTMLElement>('.diagram.space .canvas')?.focus({ preventScroll: true });

export function pickTool(name: ToolName): void {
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
            const { label, key } = describeTool(name);
            return (
              <ToolButton
                key={name}
                label={label}
                shortcut={key}
                icon={ICONS[name]}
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
