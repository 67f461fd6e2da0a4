import type { QuantityError, UnitName } from "@qty/core";
import type { QuantityFieldOptions, QuantityLocale } from "@qty/intl";
import type { ComponentPropsWithRef, FocusEventHandler, Ref } from "react";
import type { FieldValue } from "./value.js";

/** Options of `useQuantityField`. */
export interface UseQuantityFieldOptions extends QuantityFieldOptions<UnitName> {
  /** The language in which text is written and read. */
  readonly locale: QuantityLocale;
  /** The name of the hidden input, which holds the value. */
  readonly name?: string | undefined;
  /** The value of a controlled field. */
  readonly value?: FieldValue;
  /** The value of an uncontrolled field, until it is edited and after a form reset. */
  readonly defaultValue?: FieldValue;
  /** Gets canonical text, `""` for a blank, or text that every schema refuses if the field is unreadable. */
  readonly onChange?: ((value: string) => void) | undefined;
  /** Called when the visible input loses focus. */
  readonly onBlur?: FocusEventHandler<HTMLInputElement> | undefined;
  /** A disabled field is not submitted. */
  readonly disabled?: boolean | undefined;
  /** Neither the text nor the unit can be changed. */
  readonly readOnly?: boolean | undefined;
  /** The id of the form, for a field that stands outside it. */
  readonly form?: string | undefined;
  /** Reaches the visible input. */
  readonly ref?: Ref<HTMLInputElement> | undefined;
}

/** A choice in the menu of units. */
export interface UnitOption {
  /** Canonical. */
  readonly unit: string;
  /** Its name in the locale. */
  readonly label: string;
}

/** What `useQuantityField` gives. */
export interface QuantityFieldState {
  /** For the visible input, which must get no `name`. */
  readonly inputProps: ComponentPropsWithRef<"input">;
  /** For the hidden input. */
  readonly hiddenProps: ComponentPropsWithRef<"input">;
  /** For a `select` of `options`. Undefined unless there are several units. */
  readonly selectProps: ComponentPropsWithRef<"select"> | undefined;
  /** The field's units. */
  readonly options: readonly UnitOption[];
  /** The chosen unit, or `""` in a field of any unit. */
  readonly unit: string;
  /** Chooses one of the field's units, for a menu that is no `select`. */
  readonly setUnit: (unit: string) => void;
  /** What the hidden input holds. */
  readonly value: string;
  /** Why the text is unreadable, or why the given value does not fit the field. */
  readonly error: QuantityError | undefined;
}
