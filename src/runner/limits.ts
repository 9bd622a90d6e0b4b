export const limits = {
  seconds: 5,
  heapMegabytes: 512,
  outputBytes: 64 * 1024,
  files: 500,
  fileBytes: 1024 * 1024,
} as const;
