/** Recursive readers and writers stay well inside the stack at this depth, whatever `maxDepth` says. */
export const DEEPEST = 1024;
