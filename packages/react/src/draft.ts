// When typed text stands, and when the field goes back to showing its `value` or `defaultValue`.
import type { Entries, Entry } from "./entries.js";

/** A field that has been edited. */
export interface Draft {
  readonly entry: Entry;
  /** What the field showed before. Typing the same again gives back its value, with its own unit and exponent. */
  readonly origin: Entry;
  /** The unit that others are converted into. A typed one counts once the field is left, as `5 mi` starts with `5 m`. */
  readonly chosen: string;
  /** Those with which the draft was begun or last rewritten. */
  readonly entries: Entries;
  /** The `value` prop as last rendered, or undefined in an uncontrolled field. */
  readonly prop: string | undefined;
  /** True until the render that follows an edit, whose `value` is the owner's answer and not a new value. */
  readonly awaitsAnswer: boolean;
  /** The values that `onChange` has given and that have not come back yet, as with a debounced owner. */
  readonly inFlight: readonly string[];
  /** Whether the field has lost focus since the last edit. */
  readonly isLeft: boolean;
}

const MAX_IN_FLIGHT = 100;

export function begin(entry: Entry, prop: string | undefined, entries: Entries): Draft {
  return { entry, origin: entry, chosen: entry.unit, entries, prop, awaitsAnswer: false, inFlight: [], isLeft: false };
}

export function edit(draft: Draft, typed: Entry, chosen: string): Draft {
  const { origin } = draft;
  const entry = typed.text === origin.text && typed.unit === origin.unit && !origin.error ? origin : typed;
  const edited = { ...draft, entry, chosen, isLeft: false };
  if (entry.value === draft.entry.value) return edited;
  return { ...edited, awaitsAnswer: true, inFlight: [...draft.inFlight, entry.value].slice(-MAX_IN_FLIGHT) };
}

/** Brings a draft in line with the props. It returns the same object if nothing has changed. */
export function follow(draft: Draft | undefined, prop: string | undefined, entries: Entries): Draft | undefined {
  const current = draft && followValue(draft, prop);
  return current && current.entries !== entries ? followEntries(current, entries) : current;
}

/**
 * Keeps the values, and writes their text again where it no longer stands for them. An inline `units` makes new entries
 * on every render, so a draft that still holds must stay the same object, or storing it would render without end.
 */
function followEntries(draft: Draft, entries: Entries): Draft {
  const isSameNotation = draft.entries.notation === entries.notation;
  const rewrite = (entry: Entry): Entry =>
    isSameNotation && entries.agreesWith(entry, draft.chosen) ? entry : entries.show(entry.value, entry.unit);
  const [entry, origin] = [rewrite(draft.entry), rewrite(draft.origin)];
  if (entry === draft.entry && origin === draft.origin) return draft;
  return { ...draft, entry, origin, entries, chosen: entry === draft.entry ? draft.chosen : entry.unit };
}

function followValue(draft: Draft, prop: string | undefined): Draft | undefined {
  if (prop === draft.prop && !draft.awaitsAnswer) return draft;
  if (prop === undefined) return draft.awaitsAnswer ? { ...draft, prop, awaitsAnswer: false } : undefined;
  const echo = draft.inFlight.indexOf(prop);
  if (echo < 0 && prop !== draft.entry.value && !draft.awaitsAnswer) return undefined;
  // An answer that is none of ours shows that the owner is not merely late.
  const inFlight = echo < 0 && prop !== draft.prop ? [] : draft.inFlight.slice(echo + 1);
  return { ...draft, prop, awaitsAnswer: false, inFlight };
}

/** How long an owner that has not answered is taken to be late, and not to have refused. */
export const PATIENCE_MS = 1000;

export function leave(draft: Draft | undefined): Draft | undefined {
  const left = draft && { ...draft, chosen: draft.entry.unit, isLeft: true };
  return left?.inFlight.length ? left : settle(left);
}

/** Once the field is left, an owner that has refused or changed the value has its way. An error stays to be mended. */
export function settle(draft: Draft | undefined): Draft | undefined {
  return draft?.prop === undefined || draft.entry.error || draft.entry.value === draft.prop ? draft : undefined;
}
