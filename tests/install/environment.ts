import { delimiter, dirname } from 'node:path';
import { SYSTEM_NODE } from '../main/cli/harness.ts';

const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|(node_)?execpath|config_(local_)?prefix)|INIT_CWD|NODE$)/.test(name),
);
const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));

/** Without what `npm test` adds to it. */
export const userEnvironment = {
  ...Object.fromEntries(inherited),
  PATH: [dirname(SYSTEM_NODE), ...path].join(delimiter),
};
