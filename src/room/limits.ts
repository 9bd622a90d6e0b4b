// These are apart from the protocol, so that a page can use them without loading its schemas.
export const roomLimits = {
  learners: 500,
  requestBytes: 256 * 1024,
  requestsPerSecond: 20,
  eventsPerRequest: 10,
  nameLength: 40,
  textLength: 400,
  adviceItems: 10,
  kataFiles: 5000,
  kataBytes: 10 * 1024 * 1024,
  sharedFilesBytes: 1024 * 1024,
  sharedHistoryBytes: 16 * 1024 * 1024,
} as const;
