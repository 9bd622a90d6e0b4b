// The type checker reads this in place of a package that no test needs.
export {};
