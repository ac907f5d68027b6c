// Starts the compiled program: once for the screen, and anew for each command.
import { fromBase64 } from "./bytes.js";
import { byId } from "./elements.js";
import { putFile } from "./files.js";

/** @type {(options: object) => Promise<any>} */
const startProgram = /** @type {any} */ (window).startProgram;

async function compile() {
  const packed = new Blob([fromBase64(byId("program").textContent || "")]).stream();
  const unpacked = packed.pipeThrough(new (/** @type {any} */ (window).DecompressionStream)("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** @type {Promise<WebAssembly.Module>|undefined} */
let compiled;

/**
 * It is ready for callMain(), in an empty working folder.
 * @param {object} options Emscripten's
 */
export async function newProgram(options) {
  const code = await (compiled = compiled || compile());
  const program = await startProgram({
    ...options,
    preRun: [(/** @type {any} */ { ENV }) => { ENV.LANG = "C.UTF-8"; }],
    /** @param {WebAssembly.Imports} imports @param {(instance: WebAssembly.Instance) => void} done */
    instantiateWasm: (imports, done) => {
      WebAssembly.instantiate(code, imports).then(done);
      return {};
    },
  });
  const { FS } = program, { rename } = FS;
  FS.chdir("/home/web_user");
  // Emscripten 3.1.6 keeps a file that a rename replaces, and finds it again once the new one is removed.
  FS.rename = (/** @type {string} */ from, /** @type {string} */ to) => {
    if (FS.analyzePath(to).exists) FS.unlink(to);
    rename(from, to);
  };
  return program;
}

/**
 * As on a command line. The files are by name, in Base64.
 * @param {string[]} words @param {Record<string, string>} files
 */
export async function command(words, files = {}) {
  /** @type {number[][]} */
  const [output, messages] = [[], []];
  let status = 0;
  const program = await newProgram({
    stdin: () => null,
    stdout: (/** @type {number} */ byte) => output.push(byte),
    stderr: (/** @type {number} */ byte) => messages.push(byte),
    quit: (/** @type {number} */ code, /** @type {unknown} */ reason) => { status = code; throw reason; },
  });
  for (const [name, text] of Object.entries(files)) putFile(program.FS, name, fromBase64(text));
  try {
    program.callMain([...words]);
  } catch (error) {
    if (/** @type {Error} */ (error).name !== "ExitStatus") throw error;
  }
  const decode = (/** @type {number[]} */ bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return { status, output: decode(output), messages: decode(messages) };
}
