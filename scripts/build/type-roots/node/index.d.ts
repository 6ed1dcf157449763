// Replaces Node's types where a library's own types ask for them, so that src/ sees only the browser's globals.
export {};
