/**
 * Lets the arrow keys, Home and End move among the buttons in `group`, as in VS Code's toolbars and tabs.
 * Fields and menus keep those keys for themselves.
 */
export function moveByArrows(group: HTMLElement, onMove?: (target: HTMLButtonElement) => void): void {
  group.addEventListener("keydown", (event) => {
    if (!(event.target instanceof HTMLButtonElement) || event.altKey) return;
    const buttons = [...group.querySelectorAll("button")].filter(
      (candidate) => !candidate.disabled && candidate.offsetParent !== null,
    );
    const at = buttons.indexOf(event.target);
    const moves: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const move = moves[event.key];
    const target = move === undefined ? undefined : buttons.at(move % buttons.length);
    if (!target) return;
    event.preventDefault();
    target.focus();
    onMove?.(target);
  });
}
