import { fileURLToPath } from "node:url";

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The folders that have each end of the peer range installed. Their clients are generated beside them. */
export const HOMES = { newest: folder("../../"), lowest: folder("../../../../tooling/prisma-6/") };
