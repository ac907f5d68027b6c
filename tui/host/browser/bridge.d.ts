// The names that bridge.js finds in the code that Emscripten generates.
declare function mergeInto(library: unknown, functions: Record<string, (...numbers: number[]) => unknown>): void;
declare function UTF8ToString(pointer: number): string;
declare function allocateUTF8(text: string): number;
declare const LibraryManager: { library: unknown };
declare const Asyncify: { handleSleep(start: (wake: () => void) => void): void };
declare const Module: { host: typeof import("./host.js").host };
