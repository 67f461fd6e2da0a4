import { type Ref, useMemo } from "react";

/**
 * One ref that fills both the field's own and the caller's. React calls it, so the caller's is called just as on a plain
 * element: when the element comes or goes, or when the ref itself is another.
 */
export function useBothRefs<T>(own: Ref<T> | undefined, given: Ref<T> | undefined): Ref<T> | undefined {
  return useMemo(() => {
    if (!given) return own;
    return (element: T | null): (() => void) | undefined => {
      assign(own, element);
      const cleanUp = assign(given, element);
      if (typeof cleanUp !== "function") return undefined;
      // React 19 calls this in place of calling the ref with null.
      return () => {
        assign(own, null);
        cleanUp();
      };
    };
  }, [own, given]);
}

function assign<T>(ref: Ref<T> | undefined, element: T | null): unknown {
  if (typeof ref === "function") return ref(element);
  if (ref) ref.current = element;
  return undefined;
}
