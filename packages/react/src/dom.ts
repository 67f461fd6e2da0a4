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

/** Reports text that was typed into the server's markup before it was hydrated. */
export function useEarlyTyping(
  input: ElementRef<HTMLInputElement>,
  text: string,
  onType: (text: string) => void,
): void {
  const isChecked = useRef(false);
  useEffect(() => {
    const typed = isChecked.current ? undefined : input.current?.value;
    isChecked.current = true;
    if (typed !== undefined && typed !== text) onType(typed);
  });
}

/** `onReset` must be stable: a form may render in the middle of the event, and a listener added then would miss it. */
export function useFormReset(input: ElementRef<HTMLInputElement>, onReset: () => void): void {
  useEffect(() => {
    // At the root, the form's own handlers have had their chance to prevent it.
    const root = input.current?.getRootNode?.() ?? globalThis.document;
    const listener = (event: Event): void => {
      if (event.target === input.current?.form && !event.defaultPrevented) onReset();
    };
    root?.addEventListener("reset", listener);
    return () => root?.removeEventListener("reset", listener);
  }, [input, onReset]);
}

/** A reset moves a controlled `select` to its default option without telling React, so that must be the chosen one. */
export function useChoiceAsDefault(select: ElementRef<HTMLSelectElement>, unit: string): void {
  useEffect(() => {
    for (const option of select.current?.options ?? []) option.defaultSelected = option.value === unit;
  });
}
