import { type ReactNode, useId, useRef } from 'react';

export interface GroupedTool {
  label: string;
  key: string;
  /** A path on a 24 × 24 grid. */
  icon: string;
  /** What it is for, in a few words. */
  purpose?: string;
  inHand?: boolean;
  pick: () => void;
}

export const ToolIcon = ({ icon }: { icon: string }): ReactNode => (
  <svg viewBox="0 0 24 24" aria-hidden="true">
    <path d={icon} />
  </svg>
);

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** One button of the toolbar that opens a list of tools, and shows the one of them that is in hand. */
export function ToolGroup({ label, tools }: { label: string; tools: GroupedTool[] }): ReactNode {
  const [id, opener, list] = [useId(), useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const held = tools.find(({ inHand }) => inHand);
  const place = (): void => {
    const box = opener.current?.getBoundingClientRect();
    for (const side of ['top', 'right', 'bottom', 'left'] as const)
      list.current?.style.setProperty(`--${side}`, `${box?.[side]}px`);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys are those of the buttons within.
    <span
      className="tool-group"
      onKeyDown={(event) => {
        if (!list.current?.matches(':popover-open')) return;
        const [buttons, step] = [[...list.current.querySelectorAll('button')], STEPS[event.key]];
        const at = buttons.indexOf(event.target as HTMLButtonElement);
        if (step) buttons.at((at < 0 && step < 0 ? -1 : at + step) % buttons.length)?.focus();
        else if (event.key === 'Escape') list.current.hidePopover();
        else return;
        event.preventDefault();
      }}
      // A shortcut or a Tab takes the focus away, and the list goes with it.
      onBlur={({ currentTarget, relatedTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget) && list.current?.togglePopover(false)
      }
    >
      <button
        ref={opener}
        type="button"
        className={held && 'in-hand'}
        popoverTarget={id}
        aria-label={held ? `${label}: ${held.label}` : label}
        title={tools.map((tool) => tool.label).join(', ')}
      >
        {held && <ToolIcon icon={held.icon} />}
        {held?.label ?? label}
      </button>
      <div ref={list} id={id} popover="auto" style={{ '--rows': tools.length } as object} onBeforeToggle={place}>
        {tools.map(({ label, key, icon, purpose, inHand, pick }) => (
          <button
            key={label}
            type="button"
            aria-description={purpose}
            aria-pressed={inHand}
            aria-keyshortcuts={key}
            onClick={() => {
              list.current?.hidePopover();
              pick();
            }}
          >
            <ToolIcon icon={icon} />
            <span>
              {label} <small aria-hidden>{purpose}</small>
            </span>
            <kbd aria-hidden>{key.toUpperCase()}</kbd>
          </button>
        ))}
      </div>
    </span>
  );
}
