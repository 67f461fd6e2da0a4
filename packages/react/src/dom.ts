// What the browser does to a field behind React's back.
import { type ComponentProps, type RefObject, useEffect, useRef, useSyncExternalStore } from "react";

type ElementRef<T> = RefObject<T | null>;

const neverChanges = (): (() => void) => () => {};

/** False on the server and while hydrating. */
export function useIsLive(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}

/** Until the script runs, the hidden input cannot follow the text. So the browser is told to submit no other text. */
export function pinText(text: string): ComponentProps<"input"> {
  const pattern = Array.from(text, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`).join("");
  return text === "" ? { pattern } : { pattern, required: true };
}

/**
 * Listens at the root, where an event has passed React's own handlers. It subscribes only once: a form may render in
 * the middle of an event, and a listener that was added then would miss it.
 */
function useRootListener(
  input: ElementRef<HTMLInputElement>,
  type: string,
  target: () => EventTarget | null | undefined,
  listener: (event: Event) => void,
): void {
  const latest = useRef({ target, listener });
  useEffect(() => {
    latest.current = { target, listener };
  });
  useEffect(() => {
    const root = input.current?.getRootNode?.() ?? globalThis.document;
    const capture = (event: Event): void => {
      if (event.target !== latest.current.target()) return;
      const finish = (other?: Event): void => {
        if (other && other !== event) return;
        root.removeEventListener(type, finish);
        clearTimeout(timer);
        latest.current.listener(event);
      };
      // For an event whose propagation is stopped.
      const timer = setTimeout(finish);
      root.addEventListener(type, finish);
    };
    root?.addEventListener(type, capture, true);
    return () => root?.removeEventListener(type, capture, true);
  }, [input, type]);
}

/** Reports text that React has not seen: typed before hydration, or assigned by a script such as a scanner's. */
export function useUnseenText(input: ElementRef<HTMLInputElement>, text: string, onType: (text: string) => void): void {
  const check = (): void => {
    const typed = input.current?.value;
    if (typed !== undefined && typed !== text) onType(typed);
  };
  const isMounted = useRef(false);
  useEffect(() => {
    if (!isMounted.current) check();
    isMounted.current = true;
  });
  useRootListener(input, "input", () => input.current, check);
  useRootListener(input, "change", () => input.current, check);
}

export function useFormReset(
  input: ElementRef<HTMLInputElement>,
  hidden: ElementRef<HTMLInputElement>,
  onReset: () => void,
): void {
  const form = (): HTMLFormElement | null | undefined => (input.current ?? hidden.current)?.form;
  useRootListener(input, "reset", form, ({ defaultPrevented }) => {
    if (!defaultPrevented) onReset();
  });
}

/** A reset moves a controlled `select` to its default option without telling React, so that must be the chosen one. */
export function useChoiceAsDefault(select: ElementRef<HTMLSelectElement>, unit: string): void {
  useEffect(() => {
    for (const option of select.current?.options ?? []) option.defaultSelected = option.value === unit;
  });
}
