// Serves a React app from memory, rendered on the server and hydrated in a browser.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { type BuildOptions, build } from "esbuild";
import type { Page } from "playwright-core";
import { watchComplaints } from "./browser.js";

const ORIGIN = "http://app.test";

/** An app that exports components by name, bundled for both sides with React's warnings on. */
export interface ReactApp {
  readonly render: (name: string, props: object) => string;
  readonly script: string;
}

/** An open page, with everything that it has warned of or thrown. */
export interface ReactPage {
  readonly page: Page;
  readonly complaints: string[];
  /** The body of each form that it has posted. */
  readonly posts: string[];
  /** Resolves when the page is interactive. Until it is called, the page is the server's markup. */
  readonly hydrate: (props?: object) => Promise<void>;
}

/** `alias` maps packages to other folders, as esbuild's does. */
export async function bundleApp(entry: string, alias: Record<string, string> = {}): Promise<ReactApp> {
  const bundle = async (code: string, options: BuildOptions): Promise<string> => {
    const head = `import * as app from ${JSON.stringify(entry)}; import React from "react";
      const element = (name, props) => React.createElement(React.StrictMode, null, React.createElement(app[name], props));`;
    const { outputFiles } = await build({
      stdin: { contents: head + code, resolveDir: dirname(entry) },
      define: { "process.env.NODE_ENV": '"development"' },
      ...{ bundle: true, jsx: "automatic", alias, ...options },
      write: false,
    });
    return outputFiles[0]?.text ?? "";
  };
  const server = await bundle(
    `import { renderToString } from "react-dom/server"; export const render = (...args) => renderToString(element(...args));`,
    { platform: "node", format: "cjs" },
  );
  const module = { exports: {} as Pick<ReactApp, "render"> };
  new Function("module", "require", server)(module, createRequire(import.meta.url));
  const script = await bundle(
    `import { hydrateRoot } from "react-dom/client";
    function Ready({ children, resolve }) { React.useEffect(() => void setTimeout(resolve), []); return children; }
    globalThis.reactVersion = React.version;
    globalThis.hydrate = (name, props) => new Promise((resolve) => {
      const root = hydrateRoot(document.querySelector("main"), React.createElement(Ready, { resolve }, element(name, props)));
      globalThis.rerender = (more) => root.render(React.createElement(Ready, { resolve }, element(name, { ...props, ...more })));
    });`,
    { minifyWhitespace: true },
  );
  return { render: module.exports.render, script };
}

/**
 * Loads an app in `page`, in place of any earlier one. Tests take turns on a page, as a new one takes longer to open
 * than most of them take to run. No request leaves the browser: each is answered with the app's markup.
 */
export async function openApp(page: Page, app: ReactApp, name: string, props: object): Promise<ReactPage> {
  await page.unrouteAll();
  const complaints = watchComplaints(page);
  const posts: string[] = [];
  const body = `<!doctype html><meta charset="utf-8"><main>${app.render(name, props)}</main>`;
  await page.route("**", (route) => {
    const post = route.request().postData();
    if (post !== null) posts.push(post);
    return route.fulfill({ contentType: "text/html", body });
  });
  await page.goto(ORIGIN);
  const hydrate = async (own: object = props): Promise<void> => {
    await page.addScriptTag({ content: app.script });
    await page.evaluate(`hydrate(${JSON.stringify(name)}, ${JSON.stringify(own)})`);
  };
  return { page, complaints, posts, hydrate };
}
