export const limits = {
  seconds: 5,
  heapMegabytes: 512,
  outputBytes: 64 * 1024,
  /** Source and tests, and the other files that come along. */
  files: 20_000,
  otherFiles: 500,
  fileBytes: 1024 * 1024,
} as const;
