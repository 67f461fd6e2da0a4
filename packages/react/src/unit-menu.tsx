import type { ComponentPropsWithRef, ReactElement } from "react";
import { useBothRefs } from "./refs.js";
import type { UnitOption } from "./types.js";

interface UnitMenuProps {
  readonly options: readonly UnitOption[];
  /** What the field needs of its `select`. */
  readonly own: ComponentPropsWithRef<"select">;
  /** The caller's `selectProps`. The types leave out `ref`, `value` and `onChange`, but JavaScript may still pass them. */
  readonly given: ComponentPropsWithRef<"select"> | undefined;
}

/** The menu of units. A caller's props add to the field's own, and cannot take away one that keeps its value right. */
export function UnitMenu({ options, own, given }: UnitMenuProps): ReactElement {
  const ref = useBothRefs(own.ref, given?.ref);
  return (
    <select
      {...given}
      {...own}
      ref={ref}
      defaultValue={undefined}
      disabled={own.disabled || given?.disabled}
      form={given?.form ?? own.form}
      autoComplete={given?.autoComplete ?? own.autoComplete}
      aria-label={given?.["aria-label"] ?? own["aria-label"]}
      onChange={(event) => {
        own.onChange?.(event);
        given?.onChange?.(event);
      }}
      onBlur={(event) => {
        own.onBlur?.(event);
        given?.onBlur?.(event);
      }}
    >
      {options.map(({ unit, label }) => (
        <option key={unit} value={unit} suppressHydrationWarning>
          {label}
        </option>
      ))}
    </select>
  );
}
