import { hydrateRoot } from "react-dom/client";
import { Page } from "./page/page.js";

const { documentElement, body } = document;
hydrateRoot(document, <Page initialTag={documentElement.lang} initialLines={body.dataset.lines ?? "[]"} />);
