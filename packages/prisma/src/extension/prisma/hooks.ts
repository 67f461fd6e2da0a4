// Prisma runs query hooks in the order in which their extensions were applied. Ours must keep their places whatever is
// applied later, so the client gets a list of extensions that adds them each time it is asked for its hooks.
import { type Client, type HookCall, originOf, required } from "./internals.js";

export type Hook = (call: HookCall) => PromiseLike<unknown>;

export interface Hooks<State> {
  /** What a later `withQuantities` carries on from. Its hooks then take the place of these. */
  readonly state: State;
  /** Wraps the hook of each other extension. */
  around(hook: Hook): Hook;
  /** Runs after all of those. It sees the filter that they made, and none of them runs while it holds locks. */
  readonly last: Hook;
}

interface ExtensionList {
  append(extension: object): ExtensionList;
  getAllQueryCallbacks(model: string, operation: string): Hook[];
}

/** What is behind each list that was made here. */
const installed = new WeakMap<ExtensionList, { readonly plain: ExtensionList; readonly state: unknown }>();

export function installedState<State>(client: Client): State | undefined {
  return installed.get(listOf(client))?.state as State | undefined;
}

export function extendWithHooks<State>(client: Client, extension: object, hooks: Hooks<State>): Client {
  const list = listOf(client);
  return extend(client, withHooks(installed.get(list)?.plain ?? list, hooks), extension);
}

/**
 * A new client with this extension alone. The base client itself will not do, as NestJS apps copy the models of the
 * extended one onto it.
 */
export function bareClient(client: Client, extension: object = {}): Client {
  const origin = originOf(client);
  const empty = (listOf(origin).constructor as { empty?(): ExtensionList }).empty?.();
  return extend(origin, required(empty, "empty list of extensions"), extension);
}

function withHooks<State>(plain: ExtensionList, hooks: Hooks<State>): ExtensionList {
  const list: ExtensionList = Object.create(plain);
  list.append = (extension) => withHooks(plain.append(extension), hooks);
  list.getAllQueryCallbacks = (model, operation) => [
    ...plain.getAllQueryCallbacks(model, operation).map(hooks.around),
    hooks.last,
  ];
  installed.set(list, { plain, state: hooks.state });
  return list;
}

function listOf(client: Client): ExtensionList {
  const list = required((client as { _extensions?: Partial<ExtensionList> })._extensions, "_extensions");
  required(list.getAllQueryCallbacks, "getAllQueryCallbacks");
  return list as ExtensionList;
}

function extend(parent: Client, list: ExtensionList, extension: object): Client {
  return originOf(parent).$extends.call(Object.create(parent, { _extensions: { value: list } }), extension);
}
