import {
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { UseQuantityFieldOptions } from "./types.js";
import { useQuantityField } from "./use-quantity-field.js";

/** Props of {@link QuantityInput}. Any other prop of an `input` goes to the visible one. */
export interface QuantityInputProps
  extends Omit<UseQuantityFieldOptions, "ref">,
    Omit<ComponentPropsWithoutRef<"input">, keyof UseQuantityFieldOptions | "type" | "children"> {
  /** Further props of the menu of units, such as its class or its label. */
  readonly selectProps?: Omit<ComponentPropsWithoutRef<"select">, "value" | "defaultValue" | "onChange"> | undefined;
}

function Input(props: QuantityInputProps, ref: ForwardedRef<HTMLInputElement>): ReactElement {
  const { locale, unit, only, units, names, name, value, defaultValue, onChange, selectProps, ...rest } = props;
  const { onBlur, disabled, readOnly, form } = rest;
  const field = useQuantityField({
    ...{ locale, unit, only, units, names },
    ...{ name, value, defaultValue, onChange, onBlur, disabled, readOnly, form, ref },
  });
  const { autoComplete, autoCapitalize, autoCorrect, spellCheck, ...own } = field.inputProps;
  return (
    <>
      <input
        {...{ autoComplete, autoCapitalize, autoCorrect, spellCheck }}
        {...rest}
        {...own}
        aria-invalid={own["aria-invalid"] ?? rest["aria-invalid"]}
      />
      {field.selectProps && (
        <select {...field.selectProps} {...selectProps}>
          {field.options.map((option) => (
            <option key={option.unit} value={option.unit} suppressHydrationWarning>
              {option.label}
            </option>
          ))}
        </select>
      )}
      {name !== undefined && <input {...field.hiddenProps} />}
    </>
  );
}

/**
 * A text input that shows a quantity in a language and gives back canonical text. It renders no wrapper: the visible
 * input, a `select` if there are several units, and a hidden input under `name`.
 */
export const QuantityInput: ForwardRefExoticComponent<QuantityInputProps & RefAttributes<HTMLInputElement>> =
  forwardRef(Input);
